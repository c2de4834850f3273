import type { Schema } from "@sigline/spec";
import { turnsOn } from "@sigline/spec/model";
import ts from "typescript";
import type { Tag } from "../comments/comment.js";
import { findTag } from "../comments/tags.js";
import { isErrorType } from "../compiler/checker.js";
import { isOwn } from "../compiler/context.js";
import { report } from "../diagnostics/report.js";
import { aboutTag } from "../diagnostics/tag-wording.js";
import { aboutParameter } from "../diagnostics/wording.js";
import type { SchemaGenerator } from "./generator.js";
import type { SchemaRule } from "./rule.js";

/** `any` and `unknown`: a string, with a warning. Inside an object, where JSON can say more, any value. */
export const untypedRule: SchemaRule = ({ type }, generator) => {
  const { context, purpose, path, objectDepth } = generator;
  // A default of `[]` is a list of `never`.
  if (!(type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown | ts.TypeFlags.Never))) return undefined;
  // Any mistake in a function's body can leave its result unresolved, so a result never triggers the last, slow tier.
  if (isErrorType(type) && (purpose === "input" || context.tier === "language")) context.loadMoreTypes();
  if (generator.readsJson) return { "x-json": true };
  if (purpose === "result" || objectDepth > 0) return {};
  generator.warn(aboutParameter.untyped(path.join(".")));
  return { type: "string" };
};

/** Reads a value's type, applying `@json` to each `any` and `unknown` in it. */
export function underJsonTag(generator: SchemaGenerator, tags: Tag[], read: () => Schema): Schema {
  const tag = findTag(tags, "json");
  if (!tag) return read();
  const { context, readsJson } = generator;
  generator.readsJson = true;
  const schema = read();
  generator.readsJson = readsJson;
  if (isOwn(context, tag.file) && !turnsOn(schema, "x-json"))
    report(context, "note", tag, aboutTag.misused("json", "untyped"));
  return schema;
}
