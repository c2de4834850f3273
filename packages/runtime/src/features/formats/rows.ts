import type { Json } from "@sigline/spec";
import { isJsonObject } from "@sigline/spec/model";

/** One item of a list or a stream, or a result that is neither. */
export interface ResultRow {
  json: Json;
  /** The row as the function returned it. */
  source: unknown;
}

/** Writes rows in one format. `end` returns any text that had to wait for the last row. */
export interface RowWriter {
  add(row: ResultRow): string;
  end(): string;
}

/** A row that is not an object goes into a column named `value`. */
export function asRecord(row: Json): Record<string, Json> {
  return isJsonObject(row) ? row : row === null ? {} : { value: row };
}
