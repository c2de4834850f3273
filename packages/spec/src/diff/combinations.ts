import type { Signature } from "../format/command.js";
import type { Parameter, Union, UnionMember } from "../format/parameter.js";
import { type Field, fieldOf } from "../model/fields.js";
import { own } from "../model/json.js";
import { memoize } from "../model/memoize.js";
import { isSame, labelOf, type Note } from "./change.js";
import type { Pairing, Side } from "./pairing.js";
import { hasSetting } from "./settings.js";
import { compareInputs } from "./values/inputs.js";
import { fallbackOf } from "./values/walk.js";

// A rule does not only refuse input: it also drops environment and config values that conflict with the command line.
// So removing a rule can give the same line a value that it did not have before.

function listIn({ before, after }: Pairing, names: string[], joiner = ", "): string {
  const parameters = names.map((name) => (after.parameters.get(name) ?? before.parameters.get(name)) as Parameter);
  return parameters.map((parameter) => labelOf(fieldOf(parameter))).join(joiner);
}

/** A group's rules also apply to its commands. */
const rulesOf = ({ route }: Side, signature: Signature): Signature[] => [signature, ...route.groups];

/** Checks that parameters which could be given together still can. */
export function compareExclusive(pairing: Pairing, old: Signature, next: Signature): void {
  const { before, after } = pairing;
  const isKept = (name: string): boolean => before.parameters.has(name) && after.parameters.has(name);
  const [olds, news] = [rulesOf(before, old), rulesOf(after, next)].map((rules) =>
    rules.flatMap(({ exclusive = [] }) => exclusive).map((list) => list.filter(isKept)),
  ) as [string[][], string[][]];
  const pairsOnlyIn = (lists: string[][], others: string[][]): [string, string][] =>
    lists
      .filter((list) => !others.some((other) => isSame(list, other)))
      .flatMap((list) => list.flatMap((a, index) => list.slice(index + 1).map((b): [string, string] => [a, b])))
      .filter((pair) => !others.some((list) => pair.every((name) => list.includes(name))));

  for (const pair of pairsOnlyIn(news, olds))
    pairing.noteOn(...pair)(
      "major",
      "exclusive-added",
      `${listIn(pairing, pair, " and ")} can no longer be given together.`,
    );
  for (const pair of pairsOnlyIn(olds, news)) {
    const [note, both] = [pairing.noteOn(...pair), listIn(pairing, pair, " and ")];
    if (pair.some((name) => hasSetting(before, name)))
      note(
        "major",
        "exclusive-removed",
        `One of ${both} no longer overrules the other in the environment or a config file.`,
      );
    else note("minor", "exclusive-removed", `${both} can now be given together.`);
  }
}

const namesOf = /* @__PURE__ */ memoize(
  ({ discriminant, members }: Union): Set<string> =>
    new Set([discriminant ?? [], ...members.map(({ parameters }) => parameters)].flat()),
);

const namesIn = (union: Union): string[] => [...namesOf(union)];

function unionsOf(side: Side, signature: Signature): Union[] {
  const unions = rulesOf(side, signature).flatMap((one) => one.unions ?? []);
  return unions.filter((union) => namesIn(union).every((name) => side.parameters.has(name)));
}

/** Checks that each union member still accepts the same parameters, and requires no more. */
export function compareUnions(pairing: Pairing, old: Signature, next: Signature): void {
  const unmatched = new Set(unionsOf(pairing.after, next));
  for (const union of unionsOf(pairing.before, old)) {
    const names = namesIn(union);
    const successor = [...unmatched].find(
      (one) => one.discriminant === union.discriminant && namesIn(one).some((name) => namesOf(union).has(name)),
    );
    if (successor) unmatched.delete(successor);
    compareUnion(pairing, union, successor ?? { members: [{ parameters: names }], optional: true });
  }
  for (const union of unmatched) {
    const names = namesIn(union);
    const asksNothing = union.optional || union.members.every((member) => !member.required?.length);
    if (!asksNothing || names.some((name) => pairing.before.parameters.has(name)))
      pairing.note("major", "union-added", `${listIn(pairing, names)} now work only in certain combinations.`);
  }
}

type MemberOfUnion = [union: Union, member: UnionMember];

function fieldIn({ parameters }: Side, member: UnionMember | undefined, name: string): Field {
  const [parameter, schema] = [parameters.get(name) as Parameter, own(member?.schemas, name)];
  return fieldOf(schema ? { ...parameter, schema } : parameter);
}

/** Whether a parameter that the command line leaves out may still get a value. */
function fillsItself(side: Side, member: UnionMember | undefined, name: string): boolean {
  if (!side.parameters.has(name)) return false;
  const { type, required } = fieldIn(side, member, name);
  return (
    hasSetting(side, name) || fallbackOf(type, required || member?.required?.includes(name) === true) !== undefined
  );
}

function compareUnion(pairing: Pairing, old: Union, next: Union): void {
  const { note, before } = pairing;
  const [names, { discriminant }] = [namesIn(old), next];
  const all = listIn(pairing, names);
  const hasImpliedValues = names.some((name) => old.members.some((member) => fillsItself(before, member, name)));
  if (old.optional && !next.optional) note("major", "now-required", `One of ${all} is now required.`);
  if (!old.optional && next.optional)
    note(hasImpliedValues ? "major" : "minor", "now-optional", `All of ${all} may now be left out.`);
  if (old.optional && next.optional && hasImpliedValues && !old.whenGiven !== !next.whenGiven)
    note(
      "major",
      "default-changed",
      `The defaults of ${all} ${next.whenGiven ? "no longer" : "now"} apply when none is given.`,
    );

  const unmatched = new Set(next.members);
  old.members.forEach((member, index) => {
    const inPlace = next.members.length === 1 ? next.members[0] : next.members[index];
    const cases: [condition: string, successor: UnionMember | undefined][] = discriminant
      ? (member.values ?? []).map((value) => [
          `${listIn(pairing, [discriminant])} ${value}`,
          next.members.find((one) => one.values?.includes(value)),
        ])
      : [];
    if (cases.length === 0) cases.push([listIn(pairing, member.parameters) || "no flag", inPlace]);
    for (const [condition, successor] of cases) {
      const noteWith: Note = (level, code, message) => note(level, code, `With ${condition}: ${message}`);
      if (successor) compareMembers(pairing, [old, member], [next, successor], noteWith);
      else noteWith("major", "member-removed", "this is no longer allowed.");
      if (successor) unmatched.delete(successor);
    }
  });
  if (!discriminant)
    for (const { parameters } of unmatched)
      note("minor", "member-added", `${listIn(pairing, parameters)} is a new combination.`);

  // Without a discriminant, the first member that fits applies, and decides the types and the defaults.
  const openMembers = ({ members }: Union): UnionMember[] =>
    members.filter(({ required }) => !discriminant || !required?.includes(discriminant));
  const [olds, news] = [openMembers(old), openMembers(next)];
  const isOnlyLonger =
    olds.slice(0, -1).every((member, index) => isSame(member, news[index])) &&
    isSame(olds.at(-1)?.values, news[olds.length - 1]?.values);
  const hasOnlyMember = old.optional && (old.members.length === 1) !== (next.members.length === 1);
  const isAlwaysGiven =
    discriminant !== undefined && (olds.length === 0 || before.parameters.get(discriminant)?.required);
  if (
    ((!isOnlyLonger && !isAlwaysGiven) || hasOnlyMember) &&
    (hasImpliedValues || old.members.some(({ schemas }) => schemas))
  )
    note("major", "undecided", `Cannot tell whether the same words still pick the same set of ${all}.`);
}

function compareMembers(pairing: Pairing, old: MemberOfUnion, next: MemberOfUnion, note: Note): void {
  const { before, after } = pairing;
  const allows = ([union, member]: MemberOfUnion, name: string): boolean =>
    name === union.discriminant || member.parameters.includes(name) || !namesOf(union).has(name);
  const requires = ([, member]: MemberOfUnion, name: string): boolean => member.required?.includes(name) ?? false;

  for (const name of new Set([...namesIn(old[0]), ...namesIn(next[0])])) {
    if (!after.parameters.has(name)) continue;
    const label = listIn(pairing, [name]);
    if (requires(next, name) && !requires(old, name)) note("major", "now-required", `${label} is now required.`);
    if (!before.parameters.has(name)) continue;
    if (requires(old, name) && !requires(next, name)) note("minor", "now-optional", `${label} is now optional.`);
    const [was, is] = [allows(old, name), allows(next, name)];
    if (was && !is) note("major", "member-narrowed", `${label} is no longer allowed.`);
    const isFilled = hasSetting(before, name) || fillsItself(after, next[1], name);
    if (!was && is && isFilled)
      note("major", "member-widened", `${label} is now allowed, and may get a value unasked.`);
    else if (!was && is) note("minor", "member-widened", `${label} is now allowed.`);
    const differs =
      [old, next].some(([, member]) => own(member.schemas, name)) || requires(old, name) !== requires(next, name);
    if (was && is && differs)
      compareInputs(
        fieldIn(before, old[1], name),
        fieldIn(after, next[1], name),
        [requires(old, name), requires(next, name)],
        note,
      );
  }
}
