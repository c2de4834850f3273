import type { Json, Schema } from "../format/json-schema.js";
import { limits } from "../format/limits.js";
import { readDate } from "../model/date.js";
import { isJsonObject, nestsDeeperThan } from "../model/json.js";
import { findTangle, nestsTooDeep } from "../model/nesting.js";
import { matcherOf } from "../model/pattern.js";
import { anyValue, noValue, resolveReference, subschemasOf } from "../model/references.js";
import { itemType, propertyType, shapesOfKind } from "../model/structure.js";
import { type ValueType, valueType } from "../model/value-type.js";
import { expectationOf } from "../wording/expectation.js";
import { type Validator, wholeCheckOf } from "./check.js";
import type { ReportError, SpecPath } from "./report.js";

export interface SchemaContext {
  report: ReportError;
  compile(check: string): Validator;
}

/** Each schema inside a root, with its place in the spec. */
type Places = Map<Schema, SpecPath>;

/** Checks a schema's references, patterns, depth and defaults. Returns whether it can safely be read as a type. */
export function checkSchema(root: Schema, path: SpecPath, context: SchemaContext): boolean {
  const places: Places = new Map([[root, path]]);
  for (const [schema, at] of places)
    for (const [child, inner] of subschemasOf(schema)) places.set(child, [...at, ...inner]);

  let isSound = true;
  const fail: ReportError = (...error) => {
    isSound = false;
    context.report(...error);
  };
  for (const [schema, at] of places) {
    if (schema.$ref !== undefined) checkReference(schema.$ref, root, places, [...at, "$ref"], fail);
    if (schema.prefixItems && Array.isArray(schema.items))
      fail("invalid-value", [...at, "items"], 'Beside "prefixItems", "items" must be one schema.');
    if (schema.pattern !== undefined) checkPattern(schema.pattern, [...at, "pattern"], fail);
    for (const keys of Object.keys(schema.patternProperties ?? {}))
      checkPattern(keys, [...at, "patternProperties", keys], fail);
  }
  if (isSound) checkNesting(root, places, fail);
  if (isSound) for (const [schema, at] of places) checkDefault(schema, root, [...at, "default"], context);
  return isSound;
}

function checkReference(reference: string, root: Schema, places: Places, at: SpecPath, report: ReportError): void {
  const target = resolveReference(reference, root);
  if (target && (places.has(target) || target === anyValue || target === noValue)) return;
  const hint = 'A "$ref" points into the schema that holds it, such as "#/definitions/Name".';
  report("dangling-ref", at, `"${reference}" points at ${target ? "something that is no schema" : "nothing"}.`, hint);
}

function checkNesting(root: Schema, places: Places, report: ReportError): void {
  const tangle = findTangle([...places.keys()], root);
  const at = places.get(tangle?.schema ?? root) as SpecPath;
  if (tangle?.isCircular) {
    const hint = "A schema can hold itself only inside a property or an item.";
    report("circular-ref", [...at, "$ref"], `"${tangle.schema.$ref}" leads back to itself.`, hint);
  } else if (tangle) {
    report("too-deep", at, "Its references and combinations lead through too many schemas.", "Write it flatter.");
  } else if (nestsTooDeep(root)) {
    report("too-deep", at, `The type nests more than ${limits.depth} levels deep.`);
  }
}

function checkDefault(schema: Schema, root: Schema, at: SpecPath, context: SchemaContext): void {
  if (schema.default === undefined) return;
  if (nestsDeeperThan(schema.default, limits.depth)) {
    context.report("too-deep", at, `The default nests more than ${limits.depth} levels deep.`);
    return;
  }
  const expected = misfitOf(schema.default, schema, root, context);
  if (expected) context.report("invalid-default", at, `The default does not fit its own schema: ${expected}.`);
}

/** What a valid schema expects, if `value` does not fit it. */
export function misfitOf(value: Json, schema: Schema, root: Schema, { compile }: SchemaContext): string | undefined {
  const validator = compile(wholeCheckOf(schema, root));
  const violation = validator(value) ? undefined : validator.errors?.[0];
  if (!violation && holdsBadDate(value, valueType(schema, root))) return "expected a date, such as 2024-01-31";
  return (
    violation && `expected ${expectationOf(violation)}${violation.instancePath && ` at ${violation.instancePath}`}`
  );
}

function checkPattern(pattern: string, at: SpecPath, report: ReportError): void {
  try {
    matcherOf(pattern);
  } catch (error) {
    report("invalid-pattern", at, `${(error as Error).message}.`);
  }
}

/** Whether a value has text that should be a date but is not. ajv leaves revived values to the runtime. */
function holdsBadDate(value: Json, type: ValueType): boolean {
  if (shapesOfKind(type, "any").length > 0) return false;
  const inEvery = (verdicts: boolean[]): boolean => verdicts.length > 0 && verdicts.every(Boolean);
  if (Array.isArray(value))
    return inEvery(
      shapesOfKind(type, "list", "tuple").map((shape) =>
        value.some((item, index) => holdsBadDate(item, itemType(shape, index, value.length))),
      ),
    );
  if (isJsonObject(value))
    return inEvery(
      shapesOfKind(type, "object").map((shape) =>
        Object.entries(value).some(([key, inner]) => {
          const property = propertyType(shape, key);
          return property !== undefined && holdsBadDate(inner as Json, property);
        }),
      ),
    );
  if (typeof value !== "string") return false;
  const textual = type.shapes.filter(({ kind, schema }) => kind === "choice" || schema.type === "string");
  return inEvery(textual.map(({ kind }) => kind === "date")) && !(readDate(value) instanceof Date);
}
