import { shapesOfKind, type ValueType } from "@sigline/spec/model";
import ts from "typescript";
import type { ExtractContext } from "../compiler/context.js";
import { forEachNode } from "../compiler/syntax.js";
import { aboutLoss } from "../diagnostics/loss-wording.js";
import { warn } from "../diagnostics/report.js";
import { builtinNameOf } from "../types/kinds.js";
import { evaluate, valueBehind } from "./constants.js";

function isDate(text: string): boolean {
  const day = /^\d{4}-\d\d-\d\d/.exec(text)?.[0];
  // Check the day, since JavaScript turns 30 February into March.
  return !Number.isNaN(Date.parse(text)) && (!day || new Date(day).toJSON()?.startsWith(day) === true);
}

function isRegExp(text: string): boolean {
  try {
    return Boolean(new RegExp(text));
  } catch {
    return false;
  }
}

const accepts = new Map<string, (text: string) => boolean>([
  ["Date", isDate],
  ["URL", (text) => URL.canParse(text)],
  ["RegExp", isRegExp],
]);

/** Warns of a computed default that is certainly invalid, such as `new Date("2024-13-01")`. */
export function checkMadeDefault(
  context: ExtractContext,
  name: string,
  type: ValueType,
  initializer: ts.Expression,
): void {
  const { checker } = context;
  const value = valueBehind(checker, initializer);
  const isOnlyDate = shapesOfKind(type, "date").length > 0 && shapesOfKind(type, "string", "any").length === 0;
  if (isOnlyDate && ts.isStringLiteralLike(value) && !isDate(value.text))
    warn(context, initializer, aboutLoss.impossibleDefault(name, "Date"));
  const check = (node: ts.Node): void => {
    if (!ts.isNewExpression(node) || node.arguments?.length !== 1) return;
    const text = evaluate(checker, node.arguments[0] as ts.Expression);
    const made = builtinNameOf(context, checker.getTypeAtLocation(node)) ?? "";
    if (typeof text === "string" && accepts.get(made)?.(text) === false)
      warn(context, node, aboutLoss.impossibleDefault(name, made));
  };
  check(value);
  forEachNode(value, check);
}
