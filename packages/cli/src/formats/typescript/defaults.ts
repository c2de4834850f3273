// A default value as a TypeScript expression of its type.
import type { Json } from "@sigline/spec";
import {
  choicesOf,
  isJsonObject,
  itemType,
  propertyType,
  type Shape,
  tupleLength,
  type ValueType,
} from "@sigline/spec/model";
import { keyText } from "./syntax.js";
import { choiceCode, enumMembersOf, type TypeSite } from "./types.js";

/** An expression that the extractor reads as this default. There is none for a Date, a Set and similar types. */
export function literalCode(value: Json, type: ValueType, site: TypeSite): string | undefined {
  for (const shape of type.shapes) {
    const text = literalOfShape(value, shape, site);
    if (text !== undefined) return text;
  }
  return undefined;
}

function literalOfShape(value: Json, shape: Shape, site: TypeSite): string | undefined {
  const { kind, schema } = shape;
  if (kind === "bigint") return typeof value === "string" && /^-?\d+$/.test(value) ? `${BigInt(value)}n` : undefined;
  if (schema["x-revive"]) return undefined;
  if (kind === "choice") {
    const index = choicesOf(shape).indexOf(value);
    const member = enumMembersOf(shape, () => {})?.[index];
    if (!member) return index < 0 ? undefined : JSON.stringify(value);
    const name = choiceCode(shape, site);
    const isDotted = keyText(member.name) === member.name;
    return isDotted ? `${name}.${member.name}` : `${JSON.stringify(member.initializer ?? index)} as ${name}`;
  }
  if (kind === "any")
    return site.isData || schema["x-json"] || typeof value === "string" ? JSON.stringify(value) : undefined;
  if (Array.isArray(value)) {
    const { min, max } = kind === "tuple" ? tupleLength(shape) : { min: 0, max: kind === "list" ? value.length : -1 };
    if (value.length < min || value.length > max) return undefined;
    const items = value.map((item, index) => literalCode(item, itemType(shape, index, value.length), site));
    return items.includes(undefined) ? undefined : `[${items.join(", ")}]`;
  }
  if (!isJsonObject(value))
    return kind === (value === null ? "null" : typeof value) ? JSON.stringify(value) : undefined;
  if (kind !== "object" || schema.required?.some((key) => !Object.hasOwn(value, key))) return undefined;
  const entries = Object.entries(value).map(([key, inner]) => {
    // In an object literal, `__proto__` would set the prototype.
    const type = key === "__proto__" ? undefined : propertyType(shape, key);
    const text = type && literalCode(inner, type, { ...site, isData: true });
    return text && `${keyText(key)}: ${text}`;
  });
  if (entries.includes(undefined)) return undefined;
  return entries.length > 0 ? `{ ${entries.join(", ")} }` : "{}";
}
