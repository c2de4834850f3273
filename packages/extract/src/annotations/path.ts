import type { Schema } from "@sigline/spec";
import { mapSubschemas } from "@sigline/spec/model";
import type ts from "typescript";
import { type ExtractContext, isOwn } from "../compiler/context.js";
import { report } from "../diagnostics/report.js";
import { aboutTag } from "../diagnostics/tag-wording.js";

const holdsItems = ["items", "additionalItems", "additionalProperties", "patternProperties"];

/**
 * Removes `@path` from properties that have no flag: those inside a list's or a record's items, and with `isData`,
 * every property.
 */
export function withoutIdlePaths(
  context: ExtractContext,
  { name, at }: { name: string; at: ts.Node },
  schema: Schema,
  isData = false,
): Schema {
  let hasIdle = false;
  const visit = (one: Schema, isIdle: boolean): Schema => {
    const mapped = mapSubschemas(one, (child, [keyword]) =>
      visit(child, isIdle || holdsItems.includes(String(keyword))),
    );
    const { "x-parameter": { file, ...options } = {}, ...bare } = mapped;
    if (!isIdle || !file) return mapped;
    hasIdle = true;
    return Object.keys(options).length > 0 ? { ...bare, "x-parameter": options } : bare;
  };
  const result = visit(schema, isData);
  if (hasIdle && isOwn(context, at)) report(context, "note", at, aboutTag.pathInData(name));
  return hasIdle ? result : schema;
}
