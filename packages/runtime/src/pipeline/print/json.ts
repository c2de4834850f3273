import type { Json } from "@sigline/spec";
import { limits } from "@sigline/spec/model";
import type { Output } from "../../core/host.js";

interface Walk {
  /** The keys from the result down to the current value, and the objects along that path. */
  path: (string | number)[];
  holders: object[];
  forPeople: boolean;
}

/** A result as `--json` prints it. Throws, naming the place, for what JSON cannot hold. */
export function toJson(value: unknown): Json {
  return convertResult(value, false);
}

/** Like `toJson`, but NaN, the infinities and an invalid date become strings. */
export function toReadableJson(value: unknown): Json {
  return convertResult(value, true);
}

/** JSON text. For a terminal, it also escapes the control characters that `JSON.stringify` leaves as they are. */
export function jsonText(value: Json, { isTTY }: Pick<Output, "isTTY">, indent?: number): string {
  const text = JSON.stringify(value, null, indent);
  return isTTY ? text.replace(/[\x7f-\x9f\u202a-\u202e\u2066-\u2069]/g, unicodeEscape) : text;
}

export function unicodeEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

export function bytesOf(value: unknown): Uint8Array | undefined {
  if (value instanceof Uint8Array) return value;
  if (value instanceof ArrayBuffer) return new Uint8Array(value);
  return value instanceof DataView ? new Uint8Array(value.buffer, value.byteOffset, value.byteLength) : undefined;
}

function convertResult(value: unknown, forPeople: boolean): Json {
  const walk: Walk = { path: [], holders: [], forPeople };
  if (typeof value === "function" || typeof value === "symbol") throw notJson(walk, `is a ${typeof value}`);
  return convert(value, walk) ?? null;
}

/** Returns undefined for values that JSON omits from an object. */
function convert(value: unknown, walk: Walk): Json | undefined {
  switch (typeof value) {
    case "string":
    case "boolean":
      return value;
    case "number":
      return Number.isFinite(value) ? value : nameOrRefuse(value, walk);
    case "bigint":
      return String(value);
    case "object":
      return value && convertObject(value, walk);
    default:
      return undefined;
  }
}

function convertObject(value: object, walk: Walk): Json | undefined {
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? nameOrRefuse(value, walk) : value.toISOString();
  if (value instanceof RegExp) return value.source;
  if (value instanceof String || value instanceof Number || value instanceof Boolean)
    return convert(value.valueOf(), walk);
  const bytes = bytesOf(value);
  if (bytes) return base64(bytes);

  if (walk.holders.includes(value)) throw notJson(walk, "refers to an object that holds it (a cycle)");
  if (walk.holders.length >= limits.depth) throw notJson(walk, `nests deeper than ${limits.depth} levels`);
  walk.holders.push(value);
  const { toJSON } = value as { toJSON?: unknown };
  const chosen: unknown = typeof toJSON === "function" ? toJSON.call(value, String(walk.path.at(-1) ?? "")) : value;
  const json = chosen === value ? convertMembers(value, walk) : convert(chosen, walk);
  walk.holders.pop();
  return json;
}

function convertMembers(value: object, walk: Walk): Json {
  if (value instanceof Promise) throw notJson(walk, "is a promise that nothing awaited");
  if (Symbol.asyncIterator in value || isIterator(value))
    throw notJson(walk, "is a stream, which only a whole result can be");
  if (value instanceof Map) return convertEntries(entriesOfMap(value, walk), walk);
  if (value instanceof Error)
    return convertEntries([["name", value.name], ["message", value.message], ...Object.entries(value)], walk);
  if (!isCollection(value)) return convertEntries(Object.entries(value), walk);
  return Array.from(value, (item, index) => convertAt(index, item, walk) ?? null);
}

export function isIterator(value: object): value is IterableIterator<unknown> {
  return Symbol.iterator in value && typeof (value as { next?: unknown }).next === "function";
}

function isCollection(value: object): value is Iterable<unknown> {
  if (Array.isArray(value) || value instanceof Set || ArrayBuffer.isView(value)) return true;
  // A class that keeps its items private would otherwise print as `{}`.
  return Symbol.iterator in value && Object.keys(value).length === 0;
}

function entriesOfMap(map: Map<unknown, unknown>, walk: Walk): [string, unknown][] {
  const entries = new Map<string, unknown>();
  for (const [key, member] of map) {
    const json = typeof key === "object" ? convert(key, walk) : key;
    if (typeof json === "object" && json !== null) throw notJson(walk, "is a Map whose keys are objects");
    if (entries.has(String(json))) throw notJson(walk, `is a Map with two keys that read "${String(json)}"`);
    entries.set(String(json), member);
  }
  return [...entries];
}

function convertEntries(entries: [string, unknown][], walk: Walk): Json {
  const object: Record<string, Json> = {};
  for (const [key, member] of entries) {
    const value = convertAt(key, member, walk);
    if (value === undefined) continue;
    if (key === "__proto__") Object.defineProperty(object, key, { value, enumerable: true, writable: true });
    else object[key] = value;
  }
  return object;
}

function convertAt(key: string | number, member: unknown, walk: Walk): Json | undefined {
  walk.path.push(key);
  const json = convert(member, walk);
  walk.path.pop();
  return json;
}

function nameOrRefuse(value: number | Date, walk: Walk): string {
  if (walk.forPeople) return String(value);
  throw notJson(walk, typeof value === "number" ? `is ${value}` : "is an invalid date");
}

function notJson({ path }: Walk, problem: string): Error {
  const steps = path.slice(0, 12).map((key) => (typeof key === "number" ? `[${key}]` : `.${key}`));
  const place = `result${steps.join("")}${path.length > steps.length ? "…" : ""}`;
  return new Error(`The result cannot be written as JSON: ${path.length > 0 ? place : "it"} ${problem}.`);
}

function base64(bytes: Uint8Array): string {
  // A multiple of 3, so that only the last piece is padded.
  const pieceLength = 3 * 4096;
  let text = "";
  for (let start = 0; start < bytes.length; start += pieceLength)
    text += btoa(Reflect.apply(String.fromCharCode, undefined, bytes.subarray(start, start + pieceLength)));
  return text;
}
