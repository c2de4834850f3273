import type { Json, Schema } from "@sigline/spec";
import { createCompiler } from "@sigline/spec/ajv";
import { checkOf, type Validator, type Violation } from "@sigline/spec/checks";
import {
  choicesOf,
  itemType,
  limits,
  matcherOf,
  propertyType,
  type Shape,
  tupleLength,
  type ValueType,
  valueType,
} from "@sigline/spec/model";
import { expectationOf } from "@sigline/spec/wording";
import ts from "typescript";
import { isConstrained } from "../annotations/constraints.js";
import type { ExtractContext } from "../compiler/context.js";
import { bareExpression, textOf } from "../compiler/syntax.js";
import { warn } from "../diagnostics/report.js";
import { aboutParameter } from "../diagnostics/wording.js";
import { type Constant, evaluate } from "./constants.js";
import { checkMadeDefault } from "./made-defaults.js";

let compile: ((check: string) => Validator) | undefined;

/** A default as `schema.default`. Undefined if only the function can compute it, or if it does not fit. */
export function literalDefault(
  context: ExtractContext,
  name: string,
  schema: Schema,
  at: ts.Expression,
): Json | undefined {
  const constant = evaluate(context.checker, at);
  const value = constant === undefined ? undefined : toInput(constant, valueType(schema), 0);
  if (value === undefined) checkMadeDefault(context, name, valueType(schema), at);
  const violation = value === undefined ? undefined : violationOf(value, schema, schema);
  return violation ? warn(context, at, aboutParameter.badDefault(name, expectationOf(violation))) : value;
}

/** A constant as the `default` of a schema inside `root`. Undefined if the constant does not fit. */
export function fittingDefault(constant: Constant, schema: Schema, root: Schema): Json | undefined {
  const value = toInput(constant, valueType(schema, root), 0);
  return value === undefined || violationOf(value, schema, root) ? undefined : value;
}

function violationOf(value: Json, schema: Schema, root: Schema): Violation | undefined {
  if (!isConstrained(root)) return undefined;
  compile ??= createCompiler();
  const validator = compile(checkOf(schema, root));
  return validator(value) ? undefined : validator.errors?.[0];
}

/** The help text for a default that the function applies itself. */
export function defaultTextOf({ checker }: ExtractContext, expression: ts.Expression): string | undefined {
  const constant = evaluate(checker, expression);
  const node = bareExpression(expression);
  const isPlain = constant !== undefined && typeof constant !== "object" && constant !== "";
  if (isPlain && !ts.isPropertyAccessExpression(node)) return String(constant);
  return ts.isIdentifier(node) && node.text === "undefined" ? undefined : textOf(node);
}

/** The input that gives the function this value: for an enum, the member's name. */
function toInput(value: Constant, type: ValueType, depth: number): Json | undefined {
  if (depth >= limits.depth) return undefined;
  for (const shape of type.shapes) {
    const input = toShape(value, shape, depth + 1);
    if (input !== undefined) return input;
  }
  return undefined;
}

function toShape(value: Constant, shape: Shape, depth: number): Json | undefined {
  const { kind, schema } = shape;
  if (kind === "choice") {
    const members = schema["x-members"];
    return members ? members.find((one) => one.value === value)?.choice : choicesOf(shape).find((one) => one === value);
  }
  if (schema.pattern && schema["x-label"] && !matcherOf(schema.pattern).test(String(value))) return undefined;
  if (typeof value === "bigint") return kind === "bigint" ? String(value) : undefined;
  // A revived default would give the function a Set or a Map instead of its own array or object.
  if (schema["x-revive"]) return undefined;
  if (Array.isArray(value)) {
    if (kind !== "list" && kind !== "tuple" && kind !== "any") return undefined;
    const { min, max } = kind === "tuple" ? tupleLength(shape) : { min: 0, max: value.length };
    if (value.length < min || value.length > max) return undefined;
    const items = value.map((item, index) => toInput(item, itemType(shape, index, value.length), depth));
    return items.includes(undefined) ? undefined : (items as Json[]);
  }
  if (value instanceof Map) {
    if ((kind !== "object" && kind !== "any") || schema.required?.some((key) => !value.has(key))) return undefined;
    const entries = [...value].map(([key, inner]) => {
      const type = propertyType(shape, key);
      return [key, type && toInput(inner, type, depth)];
    });
    return entries.some(([, input]) => input === undefined) ? undefined : Object.fromEntries(entries);
  }
  return kind === "any" || kind === (value === null ? "null" : typeof value) ? value : undefined;
}
