// The first release ignored stream parameters. Its command lines must keep their meaning, so a stream never takes a
// flag, a short flag, a word or an overload's priority away from another parameter.
import type { Parameter } from "@sigline/spec";
import { fieldsOf, isOpenedFile, isVariadic, kebabCase, longFlagsOf } from "@sigline/spec/model";
import ts from "typescript";
import { type CallInputs, type Draft, withoutPosition } from "../parameters/inputs.js";
import { Unsupported } from "../types/unsupported.js";
import type { CommandScope } from "./scope.js";

type InputsOrRefusal = { inputs: CallInputs } | Unsupported;

const builtinFlags = ["help", "version", "json", "completion", "config", "no-config"];

const draftsOf = (reading: InputsOrRefusal | undefined): Draft[] =>
  !reading || reading instanceof Unsupported ? [] : reading.inputs.drafts;
const isStream = ({ parameter }: Draft): boolean => isOpenedFile(parameter);

/** Reads a function's signatures, giving streams the lowest priority. */
export function readWithStreams<One extends InputsOrRefusal>(
  scope: CommandScope,
  read: (scope: CommandScope) => One[],
): One[] {
  const before = scope.diagnostics.length;
  const whole = read(scope);
  if (!whole.flatMap(draftsOf).some(isStream)) return whole;
  const readBarring = (barsStream: (at: ts.Node) => boolean): One[] => {
    scope.diagnostics.length = before;
    return read({ ...scope, barsStream });
  };
  const bare = readBarring(() => true);
  const taken = bare.flatMap(draftsOf).map(({ parameter }) => parameter);
  const barred = new Set(whole.flatMap((one, index) => clashingStreams(scope, draftsOf(one), bare[index], taken)));
  const readings = readBarring((at) => barred.has(at));

  for (const [index, reading] of readings.entries()) {
    const [drafts, old] = [draftsOf(reading), draftsOf(bare[index])];
    for (const draft of drafts) {
      if (!old.some(({ at }) => at === draft.at)) draft.lateness = isStream(draft) ? 2 : 1;
      if (isStream(draft) && !(bare[index] instanceof Unsupported) && takesWords(draft, drafts, readings.length > 1))
        draft.parameter = withoutPosition(draft.parameter);
    }
  }
  const needsStream = (one: One): number => Number(bare[readings.indexOf(one)] instanceof Unsupported);
  return readings.toSorted((one, other) => needsStream(one) - needsStream(other));
}

/** `bare` is the signature without streams, and `taken` the parameters of all signatures without them. */
function clashingStreams(
  scope: CommandScope,
  drafts: Draft[],
  bare: InputsOrRefusal | undefined,
  taken: Parameter[],
): ts.Node[] {
  const isNew = ({ at }: Draft): boolean => !draftsOf(bare).some((old) => old.at === at);
  return drafts.filter(isNew).flatMap((draft, index, added) => {
    const earlier = added.filter((one, at) => one !== draft && (at < index || !isStream(one)));
    const isOptional = !(bare instanceof Unsupported) || (isStream(draft) && !draft.parameter.required);
    if (!isOptional && !isStream(draft)) return [];
    const rivals = [...earlier.map(({ parameter }) => parameter), ...(isOptional ? [...taken, ...scope.shared] : [])];
    const flags = new Set([...rivals.flatMap(keysOf), ...(isOptional ? builtinFlags : [])]);
    const clashes = keysOf(draft.parameter).some((key) => flags.has(key) || flags.has(key.replace(/^no-/, "")));
    if (!clashes) return [];
    // A clashing parameter that is not a stream belongs to an optional object that needs a stream.
    const streams = isStream(draft) ? [draft] : added.filter((one) => isStream(one) && one.owner === draft.owner);
    return streams.map(({ at }) => at);
  });
}

/** A parameter's flags, plus its name with a leading space so that it cannot equal a flag. */
function keysOf(parameter: Parameter): string[] {
  const flags = fieldsOf({ ...parameter }).flatMap(longFlagsOf);
  return [...flags.map(kebabCase), ` ${parameter.name}`];
}

/** Whether an optional stream would take a word from another positional, although no tag asks for a position. */
function takesWords(stream: Draft, drafts: Draft[], hasOverloads: boolean): boolean {
  const { at, parameter } = stream;
  const isAsked = !ts.isParameter(at) || at.questionToken !== undefined || at.initializer !== undefined;
  if (!parameter.positional || parameter.required || isAsked) return false;
  const rivals = drafts.filter((one) => one.parameter.positional && !isStream(one));
  const comesLater = (one: Draft): boolean => drafts.indexOf(one) > drafts.indexOf(stream);
  return (
    hasOverloads ||
    rivals.some((one) => isVariadic({ ...one.parameter }) || (comesLater(one) && !one.parameter.required))
  );
}
