// An annotation, an override or an overload can hide a function's own parameter declarations. Help reads only the
// visible declarations, but a `@noMcp` on the hidden declarations must apply too.
import type { Parameter } from "@sigline/spec";
import { canonicalJson, parametersIn, turnsOn } from "@sigline/spec/model";
import type ts from "typescript";
import type { ExtractContext } from "../compiler/context.js";
import { commentsOn } from "../exports/value.js";
import { attempt, Unsupported } from "../types/unsupported.js";
import type { CallInputs } from "./inputs.js";
import { readInputs } from "./signature.js";

/** Marks each input whose argument has `@noMcp` in one of the `hidden` functions. */
export function applyHiddenNoMcp(context: ExtractContext, inputs: CallInputs, hidden: ts.SignatureDeclaration[]): void {
  // Skip declarations that were already read: a wrapper may shift the arguments, but reuses the wrapped function's.
  const isRead = (one: ts.Node): boolean => inputs.drafts.some(({ at }) => at.parent === one);
  for (const declaration of hidden.filter((one) => !isRead(one))) {
    const signature = context.checker.getSignatureFromDeclaration(declaration);
    if (!signature) continue;
    const quiet: ExtractContext = { ...context, diagnostics: [], places: [] };
    const behind = attempt(quiet, () => readInputs(quiet, signature, commentsOn([declaration]), declaration));
    if (!(behind instanceof Unsupported)) copyMarks(behind, inputs);
    else if (hasMarkInside(declaration)) for (const { parameter } of inputs.drafts) parameter.noMcp = true;
    context.diagnostics.push(...quiet.diagnostics.filter(({ code }) => code === "unknown-tag"));
  }
}

function hasMarkInside(declaration: ts.SignatureDeclaration): boolean {
  const comments = commentsOn([declaration, ...declaration.parameters]);
  const tags = comments.flatMap((one) => [one, ...one.parameters.values()]).flatMap((one) => one.tags);
  return tags.some(({ name }) => name === "noMcp");
}

/** A parameter, and the keys that lead to it from the list of arguments. A rest parameter covers all later indexes. */
interface PlacedParameter {
  parameter: Parameter;
  index: number;
  isRest: boolean;
  keys: string[];
}

function placedIn({ drafts, arguments: list }: CallInputs): PlacedParameter[] {
  return list.flatMap((argument, index) => {
    const rest = typeof argument === "object" && argument && "spread" in argument ? argument.spread : undefined;
    return parametersIn(rest ?? argument).flatMap(({ name, keys }) =>
      drafts
        .filter(({ parameter }) => parameter.name === name)
        .map(({ parameter }) => ({ parameter, index, isRest: rest !== undefined, keys })),
    );
  });
}

function overlap(one: PlacedParameter, other: PlacedParameter): boolean {
  const covers = (rest: PlacedParameter, { index }: PlacedParameter): boolean => rest.isRest && rest.index <= index;
  if (covers(one, other) || covers(other, one)) return true;
  return one.index === other.index && one.keys.every((key, depth) => (other.keys[depth] ?? key) === key);
}

function copyMarks(behind: CallInputs, front: CallInputs): void {
  const typeOf = ({ schema, file }: Parameter): string => canonicalJson([schema?.properties ?? schema, file ?? null]);
  for (const marked of placedIn(behind).filter(({ parameter }) => turnsOn(parameter, "noMcp")))
    for (const { parameter } of placedIn(front).filter((one) => overlap(one, marked)))
      if (marked.parameter.noMcp || typeOf(marked.parameter) !== typeOf(parameter)) parameter.noMcp = true;
}
