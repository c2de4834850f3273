import type { Parameter, Schema } from "@sigline/spec";
import { isList, isScalarSchema, own, presentShapes, valueType } from "@sigline/spec/model";
import ts from "typescript";
import type { Annotations } from "../annotations/annotations.js";
import { constrain } from "../annotations/constraints.js";
import { optionsFrom } from "../annotations/options.js";
import type { ParameterDoc, Tag } from "../comments/comment.js";
import { hasNoMcp } from "../comments/no-mcp.js";
import { adviceOf } from "../comments/tag-values.js";
import { findTag, rejectTag } from "../comments/tags.js";
import type { ExtractContext } from "../compiler/context.js";
import { helperNamedBy, helperSymbolOf } from "../exports/helpers.js";
import { isCollection } from "../schemas/collections.js";
import { SchemaGenerator } from "../schemas/generator.js";
import { underJsonTag } from "../schemas/untyped.js";
import { allowsUndefined, isAbsent, partsOf } from "../types/members.js";
import { requireResolved } from "../types/unresolved.js";
import { notTypable } from "../types/unsupported.js";
import { defaultTextOf, literalDefault } from "./defaults.js";
import { orFile } from "./files.js";
import { docsInside, type InputSlot } from "./slots.js";
import { givenSchemaOf } from "./standard/given.js";
import { wordTag } from "./words.js";

/** The parameter for a slot that is a single value. */
export function readParameter(context: ExtractContext, slot: InputSlot, annotations: Annotations): Parameter {
  const { name, initializer } = slot;
  const { tags, description = slot.checked?.literals.description } = annotations;
  const parseTag = findTag(tags, "parse");
  const parse = parseTag && helperNamedBy(context, parseTag);
  const { schema: plain, file } = orFile(context, slot, tags, () =>
    parse
      ? constrain(context, wordsFor(context, slot, parseTag), tags, { isInherited: true })
      : schemaOf(context, slot, annotations),
  );
  const options = { ...optionsFrom(context, tags, name, plain), ...(file && { file }) };
  const guarded = [...slot.innerDocs].filter(([, doc]) => hasNoMcp(context, doc.tags));
  if (guarded.some(([path]) => !hasProperty(plain, path))) options.noMcp = true;

  const mayBeAbsent = slot.isOptional || allowsUndefined(slot.type);
  const isSwitch = isBoolean(plain) || options.count === true;
  let value = initializer && !parse && !file ? literalDefault(context, name, plain, initializer) : undefined;
  if (!mayBeAbsent && isSwitch) value = implicitDefault(plain);
  if (value === undefined)
    options.defaultText ??= initializer ? defaultTextOf(context, initializer) : slot.doc?.defaultText;
  if (value !== undefined || options.defaultText === undefined) delete options.defaultText;

  const afterDashes = wordTag(tags, "afterDashes") !== undefined && isList(valueType(plain));
  const positional = afterDashes || isPositional(context, slot, tags, isSwitch);
  const passthrough = findTag(tags, "passthrough");
  const passes = passthrough && positional && !afterDashes && isList(valueType(plain));
  if (passthrough && !passes) rejectTag(context, passthrough, "positionalList");
  const prompt = findTag(tags, "prompt");
  return {
    name,
    ...(description && { description }),
    ...(positional && { positional }),
    ...(!mayBeAbsent && value === undefined && { required: true }),
    ...(passes && { passthrough: true }),
    ...(afterDashes && { afterDashes }),
    ...options,
    ...(prompt && { prompt: adviceOf(prompt) }),
    ...(parse && { parse }),
    schema: value === undefined ? plain : { ...plain, default: value },
  };
}

function schemaOf(context: ExtractContext, slot: InputSlot, { tags, ownTags }: Annotations): Schema {
  requireResolved(context, slot.written?.node);
  const generator = new SchemaGenerator(context, "input", slot.name, slot.at);
  const typed = slot.written ? slot : { type: inferredType(context, slot) };
  const generate = (): Schema => generator.generate(typed);
  const { checked } = slot;
  const generated = underJsonTag(
    generator,
    tags,
    checked ? () => givenSchemaOf(checked, slot, generator, generate) : generate,
  );
  const isAnyRest = slot.isRest && slot.type.flags & ts.TypeFlags.Any;
  const schema = isAnyRest ? { type: "array" as const, items: generated } : generated;
  if (slot.isRest && !isList(valueType(schema))) throw notTypable("oddRest");
  return withDocs(constrain(context, schema, ownTags), slot.innerDocs);
}

/** The type of a slot without a declared type. A generic wrapper loses the type, and `= null` does not reveal it. */
function inferredType({ checker }: ExtractContext, { type, initializer }: InputSlot): ts.Type {
  const isLost = initializer && type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown);
  const inferred = isLost ? checker.getBaseTypeOfLiteralType(checker.getTypeAtLocation(initializer)) : type;
  const isEmpty = partsOf(inferred).every((part) => isAbsent(part) || part.flags & ts.TypeFlags.Null);
  return isEmpty ? checker.getAnyType() : inferred;
}

/** The input of a `@parse` function: one word, or each word of a list if the function returns a single item. */
function wordsFor(context: ExtractContext, slot: InputSlot, tag: Tag): Schema {
  const { checker } = context;
  const parser = helperSymbolOf(context, tag);
  const result = parser && checker.getTypeOfSymbol(parser).getCallSignatures()[0]?.getReturnType();
  const isArray = (type: ts.Type): boolean => checker.isArrayType(checker.getNonNullableType(type));
  const givesItems = isArray(slot.type) && result && !isCollection(context, checker.getAwaitedType(result) ?? result);
  return givesItems || slot.isRest ? { type: "array", items: { type: "string" } } : { type: "string" };
}

/** Adds the text of `@param db.host`, and its `@noMcp`, to the property's schema. */
function withDocs(schema: Schema, docs: Map<string, ParameterDoc>): Schema {
  if (docs.size === 0 || !schema.properties) return schema;
  const entries = Object.entries(schema.properties).map(([key, inner]) => {
    const { text: description, tags = [] } = docs.get(key) ?? {};
    const guard = findTag(tags, "noMcp") && { "x-parameter": { ...inner["x-parameter"], noMcp: true } };
    return [key, { ...withDocs(inner, docsInside(docs, key)), ...(description && { description }), ...guard }];
  });
  return { ...schema, properties: Object.fromEntries(entries) };
}

/** Whether `withDocs` reaches a dotted path. */
function hasProperty(schema: Schema, path: string): boolean {
  return path.split(".").reduce<Schema | undefined>((outer, key) => own(outer?.properties, key), schema) !== undefined;
}

function isBoolean(schema: Schema): boolean {
  if (isScalarSchema(schema)) return schema.type === "boolean";
  const shapes = presentShapes(valueType(schema));
  return shapes.length > 0 && shapes.every((shape) => shape.schema.type === "boolean");
}

/** The value of a required switch that is not given, if its type allows that value. */
function implicitDefault(schema: Schema): false | 0 | undefined {
  const value = isBoolean(schema) ? false : 0;
  const isRefused = presentShapes(valueType(schema)).some(
    ({ schema: one }) =>
      one.enum?.includes(value) === false || (one.minimum ?? 0) > 0 || (one.exclusiveMinimum ?? -1) >= 0,
  );
  return isRefused ? undefined : value;
}

function isPositional(context: ExtractContext, slot: InputSlot, tags: Tag[], isSwitch: boolean): boolean {
  const asked = findTag(tags, "positional");
  if (asked && isSwitch) rejectTag(context, asked, "switch");
  if (isSwitch) return false;
  if (asked || wordTag(tags, "noFlag")) return true;
  if (slot.depth > 0 || findTag(tags, "flag", "env", "secret")) return false;
  return slot.isRest === true || !slot.isOptional;
}
