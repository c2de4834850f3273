import type { Json } from "@sigline/spec";
import { isJsonObject } from "@sigline/spec/model";
import type { OwningHost } from "../../core/host.js";
import type { Parts } from "../../core/program.js";
import { bytesOf, toJson, toReadableJson } from "./json.js";
import { isStream, printStream } from "./stream.js";
import { write } from "./write.js";

export interface PrintOptions {
  json: boolean;
  /** Turns the result, or each item of a stream, into what people read. It may be async. */
  render?: (value: unknown) => unknown;
  host: OwningHost;
  parts: Pick<Parts, "table">;
}

type ResultChunk = string | Uint8Array;

const mostItemsInCell = 10;

/** Prints what a handler returned. A stream is read to its end, or closed when the output fails or the run stops. */
export async function printResult(result: unknown, options: PrintOptions): Promise<void> {
  const { json, render, host } = options;
  if (isStream(result)) return printStream(result, itemFormat(result, options), host);
  if (render && !json) return printResult(await render(result), { ...options, render: undefined });
  const chunk = json ? `${JSON.stringify(toJson(result), null, 2)}\n` : await plainText(result, options);
  if (chunk.length > 0) await write(host.stdout, chunk);
}

async function plainText(result: unknown, { host, parts }: PrintOptions): Promise<ResultChunk> {
  const bytes = bytesOf(result);
  if (bytes) return bytes;
  const value = toReadableJson(result);
  if (value === null) return "";
  if (isScalar(value)) return lineOf(value);
  if (Array.isArray(value)) {
    if (value.every(isScalar)) return value.map(lineOf).join("");
    if (areFlatRows(value) && host.stdout.isTTY) return (await parts.table()).tableText(value, host);
  }
  return `${JSON.stringify(value, null, 2)}\n`;
}

function itemFormat(
  stream: object,
  { json, render }: PrintOptions,
): (item: unknown) => ResultChunk | Promise<ResultChunk> {
  if (json) return (item) => `${JSON.stringify(toJson(item))}\n`;
  if (render) return async (item) => renderedItem(await render(item));
  // A Node stream with an encoding gives text in pieces, which are not lines.
  if ((stream as { readableObjectMode?: boolean }).readableObjectMode === false) return (item) => item as ResultChunk;
  return plainItem;
}

function plainItem(item: unknown): ResultChunk {
  if (item === undefined) return "";
  const bytes = bytesOf(item);
  if (bytes) return bytes;
  const value = toReadableJson(item);
  return lineOf(isScalar(value) ? value : JSON.stringify(value));
}

function renderedItem(item: unknown): ResultChunk {
  if (item === null) return "";
  return Array.isArray(item) ? item.map(plainItem).join("") : plainItem(item);
}

function lineOf(value: Json): string {
  const text = String(value);
  return text.endsWith("\n") ? text : `${text}\n`;
}

function isScalar(value: Json): boolean {
  return typeof value !== "object" || value === null;
}

function fitsInCell(value: Json): boolean {
  return isScalar(value) || (Array.isArray(value) && value.length <= mostItemsInCell && value.every(isScalar));
}

function areFlatRows(list: Json[]): list is Record<string, Json>[] {
  const isFlat = list.every((row) => isJsonObject(row) && Object.values(row).every(fitsInCell));
  return isFlat && list.some((row) => Object.keys(row as object).length > 0);
}
