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

/** Among objects, anything else has a column of its own. */
export function asRecord(row: Json): Record<string, Json> {
  return isJsonObject(row) ? row : row === null ? {} : { value: row };
}
