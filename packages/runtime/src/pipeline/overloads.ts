// Chooses the overload of a command that fits a request.
import type { Signature } from "@sigline/spec";
import { type Field, fieldOf, itemType, type Route, type Shape, signaturesOf } from "@sigline/spec/model";
import { failed, type Target } from "../core/conversion.js";
import type { Call, Outcome, Refusal } from "../core/outcome.js";
import type { Program } from "../core/program.js";
import type { RawScalar } from "../core/raw.js";
import { convertShape } from "./convert/convert.js";
import { rankOf } from "./convert/union.js";
import { isBuiltin } from "./flags/builtins.js";
import type { Parsed } from "./parse/parse.js";

/** The penalty for a word that does not print back unchanged. It outweighs any difference in type. */
const inexact = 100;

/** The penalty for each further tuple member, so that a separate parameter of any type is preferred. */
const spread = 20;

/** The outcome for the first signature that fits, or else the refusal that comes closest. */
export function firstFit(route: Route, attempt: (signature: Signature) => Outcome): Outcome {
  const distance = ({ faults }: Refusal): number =>
    faults.reduce((sum, { code }) => sum + (code === "unknown-flag" || code === "extra-positional" ? 2 : 1), 0);
  let nearest: Refusal | undefined;
  for (const signature of signaturesOf(route.command)) {
    const outcome = attempt(signature);
    if (outcome.kind !== "refusal") return outcome;
    if (!nearest || distance(outcome) < distance(nearest)) nearest = outcome;
  }
  return nearest as Refusal;
}

/** Picks the narrowest call among the first fit and the later overloads that also fit. */
export function narrowestFit(
  first: Call,
  attempt: (signature: Signature) => Outcome,
  looseness: (signature: Signature) => number,
): Call {
  const signatures = signaturesOf(first.route.command);
  const later = signatures.slice(signatures.indexOf(first.signature) + 1).map(attempt);
  const calls = [first, ...later.filter((one) => one.kind === "call")];
  if (calls.length === 1) return first;
  const scores = calls.map(({ signature }) => looseness(signature));
  return calls[scores.indexOf(Math.min(...scores))] as Call;
}

/** Scores how loosely a signature fits a line's words, using the order of union members. Lowest is narrowest. */
export function loosenessOf({ positionals, flags }: Parsed, program: Program): number {
  const given: [Field, string[]][] = [...positionals].map(([parameter, words]) => [fieldOf(parameter), words]);
  for (const [field, uses] of flags)
    if (!isBuiltin(field.parameter)) given.push([field, uses.flatMap(({ values }) => values)]);
  let looseness = [...positionals.keys()].filter(({ spare }) => spare).length / 100;
  for (const [field, words] of given) {
    const { type } = field;
    const target: Target = { type, place: { field, rest: [] }, validatorFor: (check) => program.validatorFor(check) };
    for (const [index, text] of words.entries())
      looseness += loosenessOfWord({ kind: "scalar", origin: { kind: "argument" }, text }, target, {
        index,
        of: words.length,
      });
  }
  return looseness;
}

function loosenessOfWord(word: RawScalar, target: Target, share?: { index: number; of: number }): number {
  const asItem = (shape: Shape, index: number): number =>
    loosenessOfWord(word, { ...target, type: itemType(shape, index) }) +
    (shape.kind === "tuple" && index > 0 ? spread : 0.25);
  const loosenessIn = (shape: Shape): number => {
    const fits = (exact: boolean): boolean => !failed(convertShape([word], shape, { ...target, exact }));
    const mayBeItem = share && (shape.kind === "list" || shape.kind === "tuple");
    if (!(mayBeItem && share.of > 1) && fits(true)) return rankOf(shape);
    if (mayBeItem) return asItem(shape, share.index);
    return inexact + (fits(false) ? rankOf(shape) : inexact);
  };
  return Math.min(2 * inexact, ...target.type.shapes.map(loosenessIn));
}
