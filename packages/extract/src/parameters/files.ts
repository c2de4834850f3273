import type { FileUse, Schema } from "@sigline/spec";
import { itemType, mapSubschemas, presentShapes, valueType } from "@sigline/spec/model";
import ts from "typescript";
import { withoutIdlePaths } from "../annotations/path.js";
import type { Tag } from "../comments/comment.js";
import { findTag } from "../comments/tags.js";
import type { ExtractContext } from "../compiler/context.js";
import { aboutType } from "../diagnostics/type-wording.js";
import { SchemaGenerator } from "../schemas/generator.js";
import { typeArgumentsOf } from "../types/kinds.js";
import { presentType, type Typed } from "../types/members.js";
import { streamOf } from "../types/streams.js";
import { requireResolved } from "../types/unresolved.js";
import { Unsupported } from "../types/unsupported.js";
import { follow, writtenInside } from "../types/written.js";
import type { InputSlot } from "./slots.js";
import { givenSchemaOf } from "./standard/given.js";

/** The schema of the command-line value, and how the file is used if the value names one. */
interface GivenSchema {
  schema: Schema;
  file?: FileUse;
}

const pathsSchema = (isList?: boolean): Schema =>
  isList ? { type: "array", items: { type: "string" } } : { type: "string" };

/** For a stream and for `@contents`, the command line gives a path. `schemaOf` reads the slot's type as data. */
export function orFile(context: ExtractContext, slot: InputSlot, tags: Tag[], schemaOf: () => Schema): GivenSchema {
  const isParsed = findTag(tags, "parse") !== undefined;
  const opened = isParsed ? undefined : openedFile(context, slot);
  if (opened) return opened;
  if (!findTag(tags, "contents")) return { schema: withoutIdlePaths(context, slot, schemaOf()) };

  requireResolved(context, slot.written?.node);
  const isUntyped = slot.written && !isParsed && slot.type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown);
  if (isUntyped) return { schema: pathsSchema(slot.isRest), file: { use: "contents", as: "data" } };
  const whole = withoutIdlePaths(context, slot, schemaOf(), true);
  const [list] = valueType(whole).shapes;
  const isList = (slot.isRest || isParsed) && list?.kind === "list";
  const { definitions } = whole;
  const content = isList ? { ...itemType(list).source, ...(definitions && { definitions }) } : whole;
  return { schema: pathsSchema(isList), file: contentsUse(slot.checked ? withOpenObjects(context, content) : content) };
}

/** Allows extra keys in data that a Standard Schema checks, since that schema decides about them. */
function withOpenObjects(context: ExtractContext, schema: Schema): Schema {
  if (context.asFormat2) return schema;
  const open = mapSubschemas(schema, (child) => withOpenObjects(context, child));
  if (open.additionalProperties === false) delete open.additionalProperties;
  return open;
}

function contentsUse(schema: Schema): FileUse {
  const [only, other] = presentShapes(valueType(schema));
  const kind = other ? undefined : only?.kind;
  const revival = only?.schema["x-revive"];
  if (kind === "bytes")
    return { use: "contents", ...((revival === "Buffer" || revival === "ArrayBuffer") && { class: revival }) };
  if (kind !== "string") return { use: "contents", as: "data", schema };
  return { use: "contents", as: "text", ...(Object.keys(schema).length > 1 && { schema }) };
}

/** The file use of a slot that takes a stream or a list of streams. */
function openedFile(context: ExtractContext, slot: InputSlot): GivenSchema | undefined {
  requireResolved(context, slot.written?.node);
  const present = presentType(slot.type);
  const [type] = context.checker.isArrayType(present) ? typeArgumentsOf(context, present) : [];
  const written = type && slot.written && writtenInside(follow(context, slot.written), 0);
  const stream = streamOf(context, type ? { type, written } : slot);
  if (!stream) return undefined;
  if (context.barsStream?.(slot.at)) throw new Unsupported(aboutType.clashingStream());
  const schema = stream.item && withoutIdlePaths(context, slot, lineSchemaOf(context, slot, stream.item), true);
  return { schema: pathsSchema(type !== undefined), file: { ...stream.file, ...(schema && { schema }) } };
}

function lineSchemaOf(context: ExtractContext, { name, at, line }: InputSlot, item: Typed): Schema {
  const generator = new SchemaGenerator(context, "input", name, at);
  const generate = (): Schema => generator.generate(line ?? item);
  return line?.checked ? withOpenObjects(context, givenSchemaOf(line.checked, line, generator, generate)) : generate();
}

/** Union members share one flag per name, so a stream is left out if another member has data under that name. */
export function withoutMixedStreams(context: ExtractContext, objects: ts.Type[]): ExtractContext {
  if (objects.length < 2) return context;
  const properties = objects.flatMap((object) => object.getProperties());
  const useOf = (one: ts.Symbol): string =>
    JSON.stringify(streamOf(context, { type: context.checker.getTypeOfSymbol(one) })?.file);
  const uses = new Map<string, Set<string>>();
  for (const one of properties) uses.set(one.name, (uses.get(one.name) ?? new Set<string>()).add(useOf(one)));
  const mixed = properties.filter(({ name }) => uses.get(name)?.size !== 1).flatMap((one) => one.declarations ?? []);
  if (mixed.length === 0) return context;
  return { ...context, barsStream: (at) => mixed.some((one) => one === at) || context.barsStream?.(at) === true };
}
