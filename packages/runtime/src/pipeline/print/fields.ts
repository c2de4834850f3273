// Picks the fields of a row that `--fields` or `@columns` names.
import type { Json } from "@sigline/spec";
import { isJsonObject } from "@sigline/spec/model";

/** A field's value. `name` is a key of the row, or else a dotted path. */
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
  const entries = fields.map((name) => [name, fieldIn(row, name)] as const).filter(([, value]) => value !== undefined);
  const picked = Object.fromEntries(entries) as Record<string, Json>;
  const keys = entries.map(([name]) => name);
  // JavaScript lists integer keys such as `2024` first, so a proxy keeps the requested order.
  return keys.some((key) => /^\d+$/.test(key)) ? new Proxy(picked, { ownKeys: () => keys }) : picked;
}
