import type { Schema } from "@sigline/spec";
import ts from "typescript";
import type { ExtractContext } from "../compiler/context.js";
import { builtinNameOf, isFunction } from "../types/kinds.js";
import { isWaived, type Typed } from "../types/members.js";
import { requireResolved } from "../types/unresolved.js";
import { type WrittenType, writtenAs, writtenInside } from "../types/written.js";
import { unbranded } from "./brands.js";
import { entriesSchema, isCollection } from "./collections.js";
import type { SchemaGenerator } from "./generator.js";
import { isOptional, readProperty } from "./properties.js";
import { behaviourOf } from "./refusals.js";
import { isRevived } from "./revived.js";
import type { SchemaRule } from "./rule.js";

/** Interfaces, object literals, mapped types, intersections and records. */
export const objectRule: SchemaRule = (typed, generator) => {
  const { type } = typed;
  const { context, purpose } = generator;
  if (type.flags & ts.TypeFlags.NonPrimitive || builtinNameOf(context, type) === "Object") return { type: "object" };
  if (!(type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection))) return undefined;
  const properties = context.checker.getPropertiesOfType(type);

  generator.objectDepth++;
  const schema = libraryCanRead(context, type)
    ? generator.getClassDefinition(type, {})
    : assemble(properties, generator);
  generator.objectDepth--;

  const isNeeded = (one: ts.Symbol): boolean =>
    !isOptional(context, one) && !(purpose === "input" && isWaived(context, context.checker.getTypeOfSymbol(one)));
  const required = properties.filter((one) => Object.hasOwn(schema.properties ?? {}, one.name) && isNeeded(one));
  if (required.length > 0) schema.required = required.map(({ name }) => name);
  const entries = indexSchema(typed, generator);
  const isClosed = purpose === "input" && properties.length > 0;
  return { ...schema, ...(entries ?? (isClosed && { additionalProperties: false })) };
};

/** Whether a type is an object with properties to set, and nothing but data. */
export function isPlainObject(context: ExtractContext, type: ts.Type): boolean {
  const { checker } = context;
  if (!(type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection)) || checker.isTupleType(type)) return false;
  if (isCollection(context, type) || isRevived(context, type) || unbranded(context, type)) return false;
  return !isFunction(context, type) && builtinNameOf(context, type) !== "Object" && !behaviourOf(context, type);
}

/** The library needs a declaration, misreads index signatures, and loses the key `__proto__`. */
function libraryCanRead({ checker }: ExtractContext, type: ts.Type): boolean {
  const isDeclared = type.getSymbol()?.declarations !== undefined;
  return isDeclared && checker.getIndexInfosOfType(type).length === 0 && !type.getProperty("__proto__");
}

function assemble(properties: ts.Symbol[], generator: SchemaGenerator): Schema {
  const entries = properties.flatMap((property) => {
    const schema = readProperty(property, generator);
    return schema ? [[property.name, schema]] : [];
  });
  return { type: "object", ...(entries.length > 0 && { properties: Object.fromEntries(entries) }) };
}

function indexSchema({ type, written }: Typed, generator: SchemaGenerator): Schema | undefined {
  const { context } = generator;
  const infos = context.checker
    .getIndexInfosOfType(type)
    .filter(({ keyType }) => !(keyType.flags & ts.TypeFlags.ESSymbol));
  const index = infos.find(({ keyType }) => keyType.flags & ts.TypeFlags.String) ?? infos[0];
  if (!index) return undefined;
  if (index.type.flags & ts.TypeFlags.Never) return { additionalProperties: false };
  const declared = index.declaration?.type;
  if (generator.purpose === "input") requireResolved(context, declared);
  const value = { type: index.type, written: declared ? writtenAs(declared) : writtenInside(written, 1) };
  const key = {
    type: index.keyType,
    written: writtenAs(index.declaration?.parameters[0]?.type) ?? writtenKey(written),
  };
  const { propertyNames, additionalProperties } = entriesSchema(key, value, generator);
  // `propertyNames` would refuse the declared properties too.
  if (propertyNames?.pattern && type.getProperties().length > 0)
    return {
      patternProperties: { [propertyNames.pattern]: additionalProperties as Schema },
      additionalProperties: false,
    };
  return { ...(propertyNames && { propertyNames }), additionalProperties };
}

/** The `K` of `Record<K, V>` and of `{ [key in K]: V }`, whose aliases may have limits. */
function writtenKey(written: WrittenType | undefined): WrittenType | undefined {
  if (!written) return undefined;
  const { node } = written;
  const constraint = ts.isMappedTypeNode(node) && !node.nameType && node.typeParameter.constraint;
  if (constraint) return { ...written, node: constraint, aliases: [] };
  return ts.isTypeReferenceNode(node) && node.typeName.getText() === "Record" ? writtenInside(written, 0) : undefined;
}
