import { type Schema, type Signature, type Spec, stringifySpec } from "@sigline/spec";
import { mostPackageSpecBytes, rootRoute, routesFrom, signaturesOf, usesKey } from "@sigline/spec/model";

/** The longest that one schema may be as JSON, in each round. */
const rounds = [4000, 1500, 600, 250, 0];

const lengthOf = (value: unknown): number => JSON.stringify(value ?? "").length;

/**
 * Types are inlined, so a large type such as a syntax tree is repeated for each function that takes it. Until the spec
 * is small enough, the longest result types are dropped, and the longest parameters' inner objects become unchecked
 * JSON.
 */
export function withinSize(spec: Spec): Spec {
  const signatures = routesFrom(rootRoute(spec)).flatMap(({ command }) => signaturesOf(command));
  const fits = (): boolean => new TextEncoder().encode(stringifySpec(spec)).length < mostPackageSpecBytes;
  for (const most of rounds) {
    if (fits()) break;
    for (const signature of signatures) if (lengthOf(signature.returns) > most) delete signature.returns;
    if (fits()) break;
    for (const signature of signatures) shorten(signature, most);
  }
  return spec;
}

function shorten({ parameters = [], unions = [] }: Signature, most: number): void {
  const within = (schema: Schema): Schema =>
    [2, 1, 0].reduce((one, depth) => (lengthOf(one) > most ? shallow(one, depth) : one), schema);
  for (const parameter of parameters) parameter.schema &&= within(parameter.schema);
  for (const { schemas = {} } of unions.flatMap(({ members }) => members))
    for (const [name, schema] of Object.entries(schemas)) schemas[name] = within(schema);
}

/**
 * Cuts a schema to `depth` levels of objects. Below that, only values that the function cannot take as plain JSON
 * remain.
 */
function shallow(schema: Schema, depth: number): Schema {
  const { anyOf, items, properties, additionalProperties, definitions } = schema;
  const result = { ...schema };
  const inner = (one: Schema): Schema => shallow(one, depth - 1);
  const each = (entries: [string, Schema][]): Record<string, Schema> =>
    Object.fromEntries(entries.map(([key, one]) => [key, inner(one)]));
  if (anyOf) {
    const members = anyOf.map((one) => shallow(one, depth));
    result.anyOf = [...new Map(members.map((one) => [JSON.stringify(one), one])).values()];
  }
  if (items) result.items = Array.isArray(items) ? items.map(inner) : shallow(items, depth);
  if (typeof additionalProperties === "object") result.additionalProperties = inner(additionalProperties);
  if (definitions) result.definitions = each(Object.entries(definitions));
  if (!properties) return result;
  const kept = Object.entries(properties).filter(([, one]) => depth > 0 || isConverted(one));
  result.properties = each(kept);
  if (depth > 0) return result;
  if (kept.length === 0) delete result.properties;
  delete result.required;
  return { ...result, additionalProperties: { "x-json": true } };
}

function isConverted(schema: Schema): boolean {
  return usesKey(schema, "x-revive", "x-members");
}
