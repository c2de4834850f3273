import type { Json } from "@sigline/spec";
import { isJsonObject } from "@sigline/spec/model";

/** One item of a list or a stream, or a result that is neither. */
export interface ResultRow {
  json: Json;
  /** As the function gave it. */
  source: unknown;
}

/** Writes rows in one format. What cannot be written until all have come is held back for the end. */
export interface RowWriter {
  add(row: ResultRow): string;
  end(): string;
}

/** The value of a field: a key of the row, or else a path of keys with dots between them. */
export function fieldIn(row: unknown, name: string): unknown {
  const at = (holder: unknown, key: string): unknown =>
    typeof holder === "object" && holder !== null && Object.hasOwn(holder, key)
      ? (holder as Record<string, unknown>)[key]
      : undefined;
  const direct = at(row, name);
  return direct === undefined ? name.split(".").reduce(at, row) : direct;
}

/** A row with only these fields, in their order. */
export function withFields(row: Json, fields: string[] | undefined): Json {
  if (!fields || row === null) return row;
  if (!isJsonObject(row)) throw new Error("--fields picks from objects, and the result holds something else.");
  const entries = fields.map((name) => [name, fieldIn(row, name)]);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

/** Among objects, anything else has a column of its own. */
export function asRecord(row: Json): Record<string, Json> {
  return isJsonObject(row) ? row : row === null ? {} : { value: row };
}
