import type { Schema } from "../../format/json-schema.js";
import { memoize } from "../../model/memoize.js";
import { resolveReference } from "../../model/references.js";
import { areDisjoint } from "../../model/structure.js";
import type { Shape, ValueType } from "../../model/value-type.js";
import { checkOf } from "../../validate/check.js";
import { isSame } from "../change.js";

const opaqueKeywords = ["not", "if", "then", "else", "contains", "dependencies"];
/** These keywords do not imply a type, so a schema that allows any value may have them. */
const familyKeywords = [
  "multipleOf",
  "minItems",
  "maxItems",
  "uniqueItems",
  "required",
  "minProperties",
  "maxProperties",
  "propertyNames",
];

/** Whether two schemas hold the same checks, whatever their wording. */
export function checksAlike(a: Schema, aRoot: Schema, b: Schema, bRoot: Schema): boolean {
  return isSame(JSON.parse(checkOf(a, aRoot)), JSON.parse(checkOf(b, bRoot)));
}

/** A keyword of `other` that differs in `own`, and whose effect we do not analyse. */
export function opaqueKeyword(own: Shape, other: Shape): string | undefined {
  const [a, b] = [own.schema, other.schema];
  if (a.pattern !== undefined && b.pattern !== undefined && a.pattern !== b.pattern) return "pattern";
  if (!isSame(Object.keys(a.patternProperties ?? {}), Object.keys(b.patternProperties ?? {})))
    return "patternProperties";
  return [...opaqueKeywords, ...(own.kind === "any" ? familyKeywords : [])].find(
    (keyword) =>
      (b[keyword] !== undefined || (keyword === "if" && b.else !== undefined)) &&
      !checksAlike({ [keyword]: a[keyword] }, own.root, { [keyword]: b[keyword] }, other.root),
  );
}

/** The keyword that makes a type stricter than its flattened members. */
export const lostInFlattening: (type: ValueType) => "allOf" | "oneOf" | undefined = /* @__PURE__ */ memoize((type) => {
  const sameValue = new Set<Schema>([type.source]);
  for (const schema of sameValue) {
    if (typeof schema !== "object") continue;
    const { $ref, allOf = [], anyOf = [], oneOf = [], ...rest } = schema;
    const target = $ref === undefined ? [] : [resolveReference($ref, type.root) ?? {}];
    const members = [...anyOf, ...oneOf];
    if (oneOf.length > 0 && !areDisjoint(type.shapes)) return "oneOf";
    const parts = [rest, ...target, ...allOf].map((part) => withTarget(part, type.root));
    if (clash(parts) || members.some((member) => clash([rest, withTarget(member, type.root)]))) return "allOf";
    for (const next of [...target, ...allOf, ...members]) sameValue.add(next);
  }
  return undefined;
});

function withTarget(schema: Schema, root: Schema): Schema {
  return schema.$ref === undefined ? schema : { ...resolveReference(schema.$ref, root), ...schema, $ref: undefined };
}

/** Whether merging the parts of an intersection would drop a check. */
function clash(parts: Schema[]): boolean {
  const checks = parts.map((part) => {
    const { definitions: _definitions, $defs: _defs, $ref: _ref, ...own } = part;
    const { required: _required, properties = {}, ...rest } = JSON.parse(checkOf(own, own)) as Schema;
    return new Map([
      ...Object.entries(rest),
      ...Object.entries(properties).map(([key, one]) => [`/${key}`, one] as const),
    ]);
  });
  const withProperties = parts.filter(({ properties }) => properties).length;
  if (withProperties > 1 && parts.some(({ additionalProperties }) => additionalProperties !== undefined)) return true;
  return checks.some((one, index) =>
    checks
      .slice(0, index)
      .some((other) => [...one].some(([key, value]) => other.has(key) && !isSame(other.get(key), value))),
  );
}
