import type { Schema } from "@sigline/spec";
import { type Revival, temporalKindOf, temporalKinds } from "@sigline/spec/model";
import ts from "typescript";
import type { ExtractContext } from "../compiler/context.js";
import { declarationOf } from "../compiler/syntax.js";
import { builtinNameOf } from "../types/kinds.js";
import type { SchemaRule } from "./rule.js";
import { integerPattern } from "./templates.js";

const bytes: Revival[] = ["Uint8Array", "Buffer", "ArrayBuffer"];
const formats: Partial<Record<Revival, string>> = {
  Date: "date-time",
  URL: "uri",
  RegExp: "regex",
  "Temporal.Instant": "date-time",
  "Temporal.PlainDate": "date",
};

/** Values that are a string in JSON, and that the runtime revives: bigint, Date, URL, RegExp, bytes and Temporal's. */
export const revivedRule: SchemaRule = ({ type }, { context, purpose }) => {
  const revival = revivalOf(context, type);
  if (!revival) return undefined;
  const schema: Schema = { type: "string" };
  if (type.flags & ts.TypeFlags.BigIntLiteral) {
    const { negative, base10Value } = (type as ts.BigIntLiteralType).value;
    const digits = `${negative ? "-" : ""}${base10Value}`;
    Object.assign(schema, { pattern: `^${digits}$`, "x-label": digits });
  } else if (revival === "bigint") schema.pattern = `^${integerPattern}$`;
  if (formats[revival]) schema.format = formats[revival];
  // Most Temporal types have no JSON Schema format, so an example helps other readers of the schema.
  const temporal = temporalKindOf(revival);
  if (temporal) schema.examples = [temporalKinds[temporal].example];
  if (purpose === "input") schema["x-revive"] = revival;
  else if (bytes.includes(revival)) schema.contentEncoding = "base64";
  return schema;
};

export function isRevived(context: ExtractContext, type: ts.Type): boolean {
  return revivalOf(context, type) !== undefined;
}

function revivalOf(context: ExtractContext, type: ts.Type): Revival | undefined {
  if (type.flags & ts.TypeFlags.BigIntLike) return "bigint";
  const name = builtinNameOf(context, type) as Revival | "ArrayBufferView" | undefined;
  if (name === "ArrayBufferView") return "Uint8Array";
  if (name && isInTemporal(type)) return temporalKindOf(`Temporal.${name}`) && (`Temporal.${name}` as Revival);
  return name && (bytes.includes(name) || Object.hasOwn(formats, name)) ? name : undefined;
}

function isInTemporal(type: ts.Type): boolean {
  return ts.findAncestor(declarationOf(type.getSymbol()), ts.isModuleDeclaration)?.name.text === "Temporal";
}
