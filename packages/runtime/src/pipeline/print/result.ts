import type { Json } from "@sigline/spec";
import { isJsonObject } from "@sigline/spec/model";
import type { Output, OwningHost } from "../../core/host.js";
import type { Parts, StreamedTable, TableRow, TableView } from "../../core/program.js";
import { bytesOf, jsonText, toJson, toReadableJson } from "./json.js";
import { isStream, printStream, type ResultStream } from "./stream.js";
import { write } from "./write.js";

export interface PrintOptions {
  json: boolean;
  /** Formats the result, or each item of a stream, for people. May be async. */
  render?: (value: unknown) => unknown;
  /** How a terminal shows objects. */
  view?: TableView;
  host: OwningHost;
  parts: Pick<Parts, "table">;
}

type ResultChunk = string | Uint8Array;

/** Prints what a handler returned. A stream is read to its end, or closed when the output fails or the run stops. */
export async function printResult(result: unknown, options: PrintOptions): Promise<void> {
  const { json, render, host } = options;
  if (isStream(result)) return printItems(result, options);
  if (render && !json) return printResult(await render(result), { ...options, render: undefined });
  const chunk = json
    ? `${jsonText(toJson(result), host.stdout, 2)}\n`
    : (bytesOf(result) ?? (await plainText(toReadableJson(result), options)));
  if (chunk.length > 0) await write(host.stdout, chunk);
}

/** A whole result as it prints when no format is asked for. */
export async function plainText(
  value: Json,
  { host, parts, view = {} }: Pick<PrintOptions, "host" | "parts" | "view">,
): Promise<string> {
  if (value === null) return "";
  if (isScalar(value)) return lineOf(value);
  if (Array.isArray(value) && value.every(isScalar)) return value.map(lineOf).join("");
  if (host.stdout.isTTY) {
    if (hasColumnOf(value, view)) return (await parts.table()).recordText(value, host, view);
    if (Array.isArray(value) && value.every(isJsonObject) && value.some(isRow)) {
      const columns = value.some((row) => hasColumnOf(row, view)) ? view.columns : undefined;
      return (await parts.table()).tableText(value, host, { ...view, columns });
    }
  }
  return `${jsonText(value, host.stdout, 2)}\n`;
}

/** Whether a value is an object with any of the view's columns. Other objects, such as `{ error }`, print whole. */
export function hasColumnOf(value: Json, { columns = [] }: TableView): value is TableRow {
  const has = (key: string): boolean => Object.hasOwn(value as object, key);
  return isJsonObject(value) && columns.some((name) => has(name) || has(name.split(".")[0] as string));
}

async function printItems(stream: ResultStream, options: PrintOptions): Promise<void> {
  const { json, render, view = {}, host, parts } = options;
  const { stdout } = host;
  if (json) return printStream(stream, (item) => `${jsonText(toJson(item), stdout)}\n`, host);
  // A Node stream with an encoding gives text in pieces, which are not lines.
  if (!render && (stream as { readableObjectMode?: boolean }).readableObjectMode === false)
    return printStream(stream, (item) => item as ResultChunk, host);

  const table = stdout.isTTY ? (await parts.table()).streamedTable(host, view) : undefined;
  const chunkOf = (item: unknown): ResultChunk => {
    if (item === undefined) return "";
    const bytes = bytesOf(item);
    if (bytes) {
      void flush(table, stdout);
      return bytes;
    }
    const value = toReadableJson(item);
    if (!table) return itemLine(value, stdout);
    const isInTable = view.columns ? hasColumnOf(value, view) : isRow(value);
    return isInTable ? table.add(value as TableRow) : table.flush() + itemLine(value, stdout);
  };
  const renderedChunk = (item: unknown): ResultChunk => {
    if (item === null) return "";
    return Array.isArray(item) ? item.map(chunkOf).join("") : chunkOf(item);
  };
  try {
    await printStream(stream, render ? async (item) => renderedChunk(await render(item)) : chunkOf, host);
  } finally {
    await flush(table, stdout);
  }
}

async function flush(table: StreamedTable | undefined, stdout: Output): Promise<void> {
  const text = table?.flush();
  // This write fails only if the terminal is gone, and that must not hide the stream's own error.
  if (text) await write(stdout, text).catch(() => {});
}

/** One item of a stream, outside any table. */
export function itemLine(value: Json, output: Output): string {
  return lineOf(isScalar(value) ? value : jsonText(value, output));
}

function lineOf(value: Json): string {
  const text = String(value);
  return text.endsWith("\n") ? text : `${text}\n`;
}

function isScalar(value: Json): boolean {
  return typeof value !== "object" || value === null;
}

function isRow(value: Json): boolean {
  return isJsonObject(value) && Object.keys(value).length > 0;
}
