import type { Schema } from "../format/json-schema.js";
import { mapSubschemas, resolveReference } from "../model/references.js";
import { type Validator, wholeCheckOf } from "./check.js";
import { expectationOf } from "./expectation.js";
import type { Path, Report } from "./report.js";

export interface SchemaContext {
  report: Report;
  compile(check: string): Validator;
}

/** Checks that a schema's references resolve, that its patterns compile, and that each default fits where it stands. */
export function checkSchema(root: Schema, path: Path, { report, compile }: SchemaContext): void {
  const defaults: [Schema, Path][] = [];
  let isSound = true;
  const fail: Report = (...error) => {
    isSound = false;
    report(...error);
  };
  const visit = (schema: Schema, at: Path): Schema => {
    checkReference(schema, root, at, fail);
    if (schema.pattern !== undefined) checkPattern(schema.pattern, [...at, "pattern"], fail);
    for (const keys of Object.keys(schema.patternProperties ?? {}))
      checkPattern(keys, [...at, "patternProperties", keys], fail);
    if (schema.default !== undefined) defaults.push([schema, at]);
    return mapSubschemas(schema, (child, inner) => visit(child, [...at, ...inner]));
  };
  visit(root, path);
  if (!isSound) return;
  for (const [schema, at] of defaults) {
    const validator = compile(wholeCheckOf(schema, root));
    const violation = validator(schema.default) ? undefined : validator.errors?.[0];
    if (!violation) continue;
    const expected = `expected ${expectationOf(violation)}${violation.instancePath && ` at ${violation.instancePath}`}`;
    report("invalid-default", [...at, "default"], `The default does not fit its own schema: ${expected}.`);
  }
}

function checkReference(schema: Schema, root: Schema, at: Path, report: Report): void {
  if (schema.$ref === undefined) return;
  const target = resolveReference(schema.$ref, root);
  if (!target) {
    const hint = 'A "$ref" points into the schema that holds it, such as "#/definitions/Name".';
    report("dangling-ref", [...at, "$ref"], `"${schema.$ref}" points at nothing.`, hint);
    return;
  }
  const sameValue = new Set([target]);
  for (const { $ref, anyOf = [], oneOf = [], allOf = [], not } of sameValue)
    for (const next of [$ref && resolveReference($ref, root), not, ...anyOf, ...oneOf, ...allOf])
      if (next) sameValue.add(next);
  if (sameValue.has(schema)) {
    const hint = "A schema can hold itself only inside a property or an item.";
    report("circular-ref", [...at, "$ref"], `"${schema.$ref}" leads back to itself.`, hint);
  }
}

function checkPattern(pattern: string, at: Path, report: Report): void {
  try {
    new RegExp(pattern, "u");
  } catch (error) {
    report("invalid-pattern", at, `${(error as Error).message}.`);
  }
}
