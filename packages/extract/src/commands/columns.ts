import type { Command } from "@sigline/spec";
import { itemType, own, presentShapes, signaturesOf, type ValueType, valueType } from "@sigline/spec/model";
import { nearest } from "@sigline/spec/wording";
import type { Tag } from "../comments/comment.js";
import { findTag, noteOfTag, wordsOf } from "../comments/tags.js";
import type { ExtractContext } from "../compiler/context.js";
import { aboutTag } from "../diagnostics/tag-wording.js";

/** Reads `@columns`. A name that the result's type lacks gets a note but is kept, since the type may be incomplete. */
export function columnsOf(context: ExtractContext, tags: Tag[], command: Command): Pick<Command, "columns"> {
  const tag = findTag(tags, "columns");
  if (!tag || command.unavailable) return {};
  if (!command.handler) return noteOfTag(context, tag, aboutTag.misused(tag.name, "result")) ?? {};
  const columns = [...new Set(wordsOf(tag))];
  const rows = signaturesOf(command).flatMap(({ returns = {} }) => rowTypesOf(valueType(returns)));
  const known = rows.flatMap(presentShapes).flatMap(({ schema }) => Object.keys(schema.properties ?? {}));
  for (const name of columns.filter((one) => !known.includes(one) && !rows.some((row) => mayHave(row, one.split(".")))))
    noteOfTag(context, tag, aboutTag.noField(name, nearest(name, known)));
  return { columns };
}

function rowTypesOf(result: ValueType): ValueType[] {
  const lists = result.shapes.filter(({ kind }) => kind === "list" || kind === "tuple");
  const items = lists.map((list) => (list.kind === "list" ? itemType(list) : valueType({})));
  return [result, ...items];
}

function mayHave(type: ValueType, [key, ...rest]: string[]): boolean {
  if (key === undefined) return true;
  return presentShapes(type).some(({ kind, schema }) => {
    const property = own(schema.properties, key);
    if (property) return mayHave(valueType(property, type.root), rest);
    if (kind === "list" || kind === "tuple") return /^\d+$/.test(key);
    return kind === "any" || (kind === "object" && (!schema.properties || Boolean(schema.additionalProperties)));
  });
}
