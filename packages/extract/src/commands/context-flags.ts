// The input is one object, so the flags of providers and hooks must not clash with a call's other parameters.
import type { Argument, Parameter, Signature } from "@sigline/spec";
import { argumentsIn, canonicalJson, needsOfCall } from "@sigline/spec/model";
import type { Tag } from "../comments/comment.js";
import { aboutProvider } from "../diagnostics/context-wording.js";
import { warn } from "../diagnostics/report.js";
import { flagOf } from "../parameters/flags.js";
import { type CallInputs, mapParameters, withoutPosition } from "../parameters/inputs.js";
import { exclusiveLists } from "./finish.js";
import { contextFlags, type Level, providedIn } from "./level.js";
import type { CommandScope } from "./scope.js";
import { settingsIn } from "./settings.js";

/** Resolves clashes between a function's inputs and the flags of its hooks and of the providers in `taken`. */
export function apartFromContext(
  scope: CommandScope,
  inputs: CallInputs,
  taken: Argument[] = inputs.arguments,
): CallInputs {
  return apartFrom(scope, inputs, flagsNeededBy(scope, providedIn(taken)));
}

/** Like `apartFromContext`, for code that runs with commands not yet read, which may use any provider in scope. */
export function apartFromAnyContext(scope: CommandScope, inputs: CallInputs, shared: Parameter[] = []): CallInputs {
  const inScope = [...(scope.providers?.values() ?? [])].map(({ name }) => ({ provider: name }));
  return apartFrom(scope, inputs, [...flagsNeededBy(scope, inScope), ...shared]);
}

/** The flags that a command has from its hooks and from the providers that it needs. */
export function flagsOfCall(scope: CommandScope, { handler }: Signature): Parameter[] {
  return flagsNeededBy(scope, providedIn(argumentsIn(handler)));
}

/** The flags in scope that none of a command's signatures needs. */
export function idleFlagsOf(scope: CommandScope, taken: Argument[]): Parameter[] {
  const needed = flagsNeededBy(scope, providedIn(taken));
  return contextFlags(scope.levels).filter((one) => !needed.includes(one));
}

/** Adds the flags of a provider or a hook to the current level. Returns its arguments. */
export function addFlags(scope: CommandScope, own: CallInputs, tags: Tag[]): Argument[] {
  const { flags, exclusive } = scope.levels.at(-1) as Level;
  const inputs = apartFromAnyContext(scope, mapParameters(own, withoutPosition), scope.shared);
  const settings = settingsIn(scope, tags);
  for (const { parameter } of inputs.drafts) Object.assign(parameter, settings);
  flags.drafts.push(...inputs.drafts);
  flags.unions.push(...inputs.unions);
  exclusive.push(...exclusiveLists(scope, tags, [inputs]));
  return inputs.arguments;
}

function flagsNeededBy(scope: CommandScope, provided: Argument[]): Parameter[] {
  const all = contextFlags(scope.levels);
  if (all.length === 0) return all;
  const { construction, levels } = scope;
  const list = [...provided, ...(construction && "arguments" in construction ? construction.arguments : [])];
  const needed = needsOfCall(levels, { handler: { module: "", arguments: list } }).parameters;
  return all.filter((one) => needed.has(one.name) || isOfThisLevel(scope, one));
}

function isOfThisLevel({ levels }: CommandScope, flag: Parameter): boolean {
  return levels.at(-1)?.flags.drafts.some(({ parameter }) => parameter === flag) ?? false;
}

/** A parameter that matches a member of `others` is merged with it. If only the names match, it is renamed. */
function apartFrom(scope: CommandScope, inputs: CallInputs, others: Parameter[]): CallInputs {
  if (others.length === 0) return inputs;
  const namesakeOf = ({ name }: Parameter): Parameter | undefined => others.find((one) => one.name === name);
  const inUnions = inputs.unions.flatMap((one) => [one.discriminant, ...one.members.flatMap((it) => it.parameters)]);
  const drafts = inputs.drafts.filter(({ parameter }) => {
    const namesake = namesakeOf(parameter);
    return !namesake || inUnions.includes(parameter.name) || !standsFor(namesake, parameter);
  });
  const all = [...contextFlags(scope.levels), ...scope.shared, ...drafts.map(({ parameter }) => parameter)];
  const names = new Set(all.map(({ name }) => name));
  return mapParameters({ ...inputs, drafts }, (parameter, { at }) => {
    const hidden = others.find((one) => flagOf(one) === flagOf(parameter));
    if (hidden && !isOfThisLevel(scope, hidden)) warn(scope, at, aboutProvider.hiddenFlag(flagOf(parameter)));
    if (!namesakeOf(parameter)) return parameter;
    let number = 2;
    while (names.has(`${parameter.name}${number}`)) number++;
    return { ...parameter, name: `${parameter.name}${number}`, flag: flagOf(parameter) };
  });
}

/** Whether `flag` has the type of `parameter`, and everything else that `parameter` declares. */
function standsFor(flag: Parameter, parameter: Parameter): boolean {
  const facts = ({
    description: _,
    defaultSecrets: ___,
    schema = {},
    required,
    ...options
  }: Parameter): Record<string, unknown> => {
    const { default: value, description: __, ...type } = schema;
    return { ...options, type, value, isNeverAbsent: required || value !== undefined || undefined };
  };
  const given = facts(flag);
  return Object.entries(facts(parameter)).every(
    ([key, value]) => value === undefined || canonicalJson(value) === canonicalJson(given[key] ?? null),
  );
}
