import type { FileUse } from "@sigline/spec";
import ts from "typescript";
import type { ExtractContext } from "../compiler/context.js";
import { builtinNameOf, typeArgumentsOf } from "./kinds.js";
import { concreteType, membersOf, partsOf, type Typed } from "./members.js";
import { follow, writtenInside } from "./written.js";

/** A type that stands for an open file. `item` is the type of each line of JSON Lines. */
export interface StreamType {
  file: FileUse;
  item?: Typed;
}

/** Reads a type as a stream. A union of streams gives the first, and a union with data gives none. */
export function streamOf(context: ExtractContext, { type, written }: Typed): StreamType | undefined {
  const concrete = concreteType(context.checker, type);
  if (!partsOf(concrete).some((part) => fileOf(context, part))) return undefined;
  const members = membersOf(context, { type: concrete, written: written && follow(context, written) });
  const files = members.map((member) => fileOf(context, member.type));
  const [file, first] = [files[0], members[0] as Typed];
  if (!file || files.some((one) => one?.use !== file.use)) return undefined;
  const isGeneric = file.use === "read" && (!file.class || file.class === "ReadableStream");
  return isGeneric ? withItems(context, file, first) : { file };
}

function fileOf(context: ExtractContext, type: ts.Type): FileUse | undefined {
  const name = type.flags & ts.TypeFlags.Object ? builtinNameOf(context, type) : undefined;
  switch (name) {
    case "AsyncIterable":
    case "AsyncIterableIterator":
    case "AsyncGenerator":
      return { use: "read" };
    case "Blob":
    case "File":
    case "Readable":
      return { use: "read", class: name };
    case "Writable":
      return { use: "write", class: name };
    // The namespace NodeJS has these names for Node's own streams.
    case "ReadableStream":
      return { use: "read", class: type.getProperty("pipe") ? "Readable" : name };
    case "WritableStream":
      return { use: "write", class: type.getProperty("write") ? "Writable" : name };
    default:
      return undefined;
  }
}

function withItems(context: ExtractContext, file: FileUse, { type, written }: Typed): StreamType {
  const [given] = typeArgumentsOf(context, type);
  const item = given ? concreteType(context.checker, given) : context.checker.getAnyType();
  const isBytes = (one: ts.Type): boolean => /^(Uint8Array|Buffer)$/.test(builtinNameOf(context, one) ?? "");
  const isText = (one: ts.Type): boolean => (one.flags & ts.TypeFlags.String) !== 0;
  if (isText(item)) return { file: { ...file, as: file.class ? "text" : "lines" } };
  if (partsOf(item).every((one) => isBytes(one) || isText(one))) return { file };
  // A bare `ReadableStream` is a stream of `any`.
  if (item.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown))
    return { file: file.class ? file : { ...file, as: "data" } };
  return { file: { ...file, as: "data" }, item: { type: item, written: writtenInside(written, 0) } };
}
