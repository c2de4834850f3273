import type { Signature } from "../format/command.js";
import type { Parameter, Union, UnionMember } from "../format/parameter.js";
import { fieldOf } from "../model/fields.js";
import { isSame, labelOf, type Note } from "./change.js";
import type { Pairing, Side } from "./pairing.js";
import { compareInputs } from "./values/inputs.js";

function labelIn({ before, after }: Pairing, name: string): string {
  return labelOf(fieldOf((after.parameters.get(name) ?? before.parameters.get(name)) as Parameter));
}

/** Checks that parameters which could be given together still can. */
export function compareExclusive(pairing: Pairing, old: Signature, next: Signature): void {
  const isKept = (name: string): boolean => pairing.before.parameters.has(name) && pairing.after.parameters.has(name);
  const pairsOnlyIn = (one: Signature, other: Signature): string[] =>
    (one.exclusive ?? [])
      .map((list) => list.filter(isKept))
      .flatMap((list) => list.flatMap((a, index) => list.slice(index + 1).map((b) => [a, b])))
      .filter((pair) => !other.exclusive?.some((list) => pair.every((name) => list.includes(name))))
      .map((pair) => pair.map((name) => labelIn(pairing, name)).join(" and "));
  for (const pair of pairsOnlyIn(next, old))
    pairing.note("major", "exclusive-added", `${pair} can no longer be given together.`);
  for (const pair of pairsOnlyIn(old, next))
    pairing.note("minor", "exclusive-removed", `${pair} can now be given together.`);
}

const namesIn = (union: Union): string[] => [
  ...new Set([...(union.discriminant ? [union.discriminant] : []), ...union.members.flatMap((one) => one.parameters)]),
];

/** Checks that each member of each union still allows what it allowed, and needs no more. */
export function compareUnions(pairing: Pairing, old: Signature, next: Signature): void {
  const unmatched = new Set(next.unions);
  for (const union of old.unions ?? []) {
    const names = namesIn(union);
    const successor = [...unmatched].find(
      (one) => one.discriminant === union.discriminant && namesIn(one).some((name) => names.includes(name)),
    );
    if (successor) unmatched.delete(successor);
    else pairing.note("minor", "union-removed", `${listIn(pairing, names)} can now be combined freely.`);
    compareUnion(pairing, union, successor ?? { members: [{ parameters: names }], optional: true });
  }
  for (const union of unmatched) {
    const names = namesIn(union);
    const asksNothing = union.optional || union.members.every((member) => !member.required?.length);
    if (!asksNothing || names.some((name) => pairing.before.parameters.has(name)))
      pairing.note("major", "union-added", `${listIn(pairing, names)} now work only in certain combinations.`);
  }
}

function listIn(pairing: Pairing, names: string[]): string {
  return names.map((name) => labelIn(pairing, name)).join(", ");
}

function compareUnion(pairing: Pairing, old: Union, next: Union): void {
  const all = listIn(pairing, namesIn(old));
  if (old.optional && !next.optional) pairing.note("major", "now-required", `One of ${all} is now required.`);
  if (!old.optional && next.optional) pairing.note("minor", "now-optional", `All of ${all} may now be left out.`);

  const kept = new Set<UnionMember>();
  old.members.forEach((member, index) => {
    const when = (value: unknown): string =>
      next.discriminant
        ? `With ${labelIn(pairing, next.discriminant)} ${value}`
        : `With ${listIn(pairing, member.parameters)}`;
    for (const value of next.discriminant ? (member.values ?? []) : [undefined]) {
      const successor = next.discriminant
        ? next.members.find((one) => one.values?.includes(value as string))
        : (next.members[index] ?? (old.discriminant || next.members.length === 1 ? next.members[0] : undefined));
      const note: Note = (level, code, message) => pairing.note(level, code, `${when(value)}: ${message}`);
      if (!successor) note("major", "member-removed", "this is no longer allowed.");
      else compareMembers(pairing, [old, member], [next, successor], note);
      if (successor) kept.add(successor);
    }
  });
  for (const member of next.members)
    if (!kept.has(member) && !next.discriminant)
      pairing.note("minor", "member-added", `${listIn(pairing, member.parameters)} is a new combination.`);

  // With no discriminant the first member that fits applies, and it decides the types and the defaults.
  const isOnlyLonger = old.members.slice(0, -1).every((member, index) => isSame(member, next.members[index]));
  const hasDefault = (name: string): boolean =>
    fieldOf(pairing.before.parameters.get(name) as Parameter).type.schema.default !== undefined;
  const membersDiffer = old.members.some((member) => member.schemas) || namesIn(old).some(hasDefault);
  if (!next.discriminant && !isOnlyLonger && membersDiffer)
    pairing.note("major", "undecided", `Cannot tell whether the same words still pick the same set of ${all}.`);
}

type Member = [union: Union, member: UnionMember];

function compareMembers(pairing: Pairing, old: Member, next: Member, note: Note): void {
  const allows = ([union, member]: Member, name: string): boolean =>
    name === union.discriminant || member.parameters.includes(name) || !namesIn(union).includes(name);
  const needs = ([, member]: Member, name: string): boolean => member.required?.includes(name) ?? false;
  const fieldIn = ({ parameters }: Side, [, { schemas }]: Member, name: string) => {
    const parameter = parameters.get(name) as Parameter;
    return fieldOf(schemas && Object.hasOwn(schemas, name) ? { ...parameter, schema: schemas[name] } : parameter);
  };

  for (const name of new Set([...namesIn(old[0]), ...namesIn(next[0])])) {
    if (!pairing.after.parameters.has(name)) continue;
    const label = labelIn(pairing, name);
    if (needs(next, name) && !needs(old, name)) note("major", "now-required", `${label} is now required.`);
    if (!pairing.before.parameters.has(name)) continue;
    if (needs(old, name) && !needs(next, name)) note("minor", "now-optional", `${label} is now optional.`);
    if (allows(old, name) && !allows(next, name)) note("major", "member-narrowed", `${label} is no longer allowed.`);
    if (!allows(old, name) && allows(next, name)) note("minor", "member-widened", `${label} is now allowed.`);
    const hasOwnSchema = [old, next].some(([, { schemas = {} }]) => Object.hasOwn(schemas, name));
    if (!hasOwnSchema || !allows(old, name) || !allows(next, name)) continue;
    const need = { wasNeeded: needs(old, name), isNeeded: needs(next, name) };
    compareInputs(fieldIn(pairing.before, old, name), fieldIn(pairing.after, next, name), need, note);
  }
}
