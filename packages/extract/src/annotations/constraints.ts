import type { Json, Schema } from "@sigline/spec";
import { subschemasOf } from "@sigline/spec/model";
import type { Tag } from "../comments/comment.js";
import type { ConstrainedKind } from "../comments/tag-values.js";
import { firstLine, rejectTag, rejectValue, rowOfTag } from "../comments/tags.js";
import type { ExtractContext } from "../compiler/context.js";

/** Whether tags have added limits to a schema, so that a value of the right type may still be invalid. */
export function isConstrained(schema: Schema): boolean {
  const fromType = [
    ...(schema["x-label"] || schema["x-revive"] === "bigint" ? ["pattern"] : []),
    ...(Array.isArray(schema.items) ? ["minItems", "maxItems"] : []),
  ];
  const isTagged = (keyword: string): boolean =>
    rowOfTag(keyword)?.constraint !== undefined && !fromType.includes(keyword);
  if (schema.type === "integer" || schema.propertyNames !== undefined || Object.keys(schema).some(isTagged))
    return true;
  return subschemasOf(schema).some(([child]) => isConstrained(child));
}

/**
 * Applies JSON Schema's keyword tags to a schema. On a list, a tag for numbers or strings applies to the items. An
 * inherited tag comes from an alias, which may be wider than this type.
 */
export function constrain(context: ExtractContext, schema: Schema, tags: Tag[], { isInherited = false } = {}): Schema {
  let result = schema;
  for (const tag of tags) {
    const constraint = rowOfTag(tag.name)?.constraint;
    if (!constraint) continue;
    const value = constraint.parse(firstLine(tag));
    const changed = value === undefined ? undefined : withKeyword(result, constraint.appliesTo, tag.name, value);
    if (value === undefined) rejectValue(context, tag, constraint.expected);
    else if (!changed && !isInherited) rejectTag(context, tag, constraint.appliesTo);
    result = changed ?? result;
    if (changed && leavesNothing(changed)) rejectTag(context, tag, "emptyRange");
  }
  return result;
}

function leavesNothing(schema: Schema): boolean {
  const pairs = [
    [schema.minimum, schema.maximum],
    [schema.minLength, schema.maxLength],
    [schema.minItems, schema.maxItems],
  ];
  return pairs.some(([low, high]) => low !== undefined && high !== undefined && low > high);
}

function withKeyword(schema: Schema, kind: ConstrainedKind, keyword: string, value: Json): Schema | undefined {
  const inner = (child: Schema): Schema | undefined => withKeyword(child, kind, keyword, value);
  const inEach = (children: Schema[]): Schema[] | undefined => {
    const changed = children.map(inner);
    return changed.some(Boolean) ? changed.map((child, index) => child ?? (children[index] as Schema)) : undefined;
  };
  if (isOfKind(schema, kind)) {
    if (keyword === "integer") return schema.type === "number" ? { ...schema, type: "integer" } : schema;
    // A template literal keeps its own pattern.
    if (keyword === "pattern" && schema["x-label"]) return { ...schema, allOf: [{ pattern: value as string }] };
    return { ...schema, [keyword]: value };
  }
  for (const key of ["anyOf", "items", "additionalProperties"] as const) {
    const child = schema[key];
    const changed = Array.isArray(child) ? inEach(child) : typeof child === "object" && inner(child);
    if (changed) return { ...schema, [key]: changed };
  }
  return undefined;
}

function isOfKind(schema: Schema, kind: ConstrainedKind): boolean {
  const { type } = schema;
  const isBigint = schema["x-revive"] === "bigint";
  if (kind === "numbers") return type === "number" || type === "integer" || isBigint;
  if (kind === "strings") return type === "string" && !isBigint;
  return schema.$ref !== undefined || type === (kind === "lists" ? "array" : "object");
}
