import type { Json, Schema } from "@sigline/spec";
import { forEachTemporal, readDate, type Shape, type ShapeKind } from "@sigline/spec/model";
import { type Complaint, type Conversion, refuse, type Target } from "../../core/conversion.js";
import type { RawScalar } from "../../core/raw.js";
import { readBigint, readBoolean, readNumber } from "./literals.js";
import { readTemporal } from "./temporal.js";

type Scalar = { json: Json; value: unknown } | Complaint;
type Reader = (text: string, schema: Schema) => Scalar;

const plain = (json: Json | undefined): Scalar => (json === undefined ? {} : { json, value: json });

type Readers = Partial<Record<ShapeKind, Reader>>;

const readers: Readers = {
  string: plain,
  null: (text) => plain(text === "null" ? null : undefined),
  boolean: (text) => plain(readBoolean(text)),
  number(text) {
    const number = readNumber(text);
    return number === "inexact" ? { flaw: "inexact-number" } : plain(number);
  },
};

/** Readers for types that are strings in JSON but objects or bigints in JavaScript. */
const revivers: Readers = {
  bigint(text, schema) {
    const value = readBigint(text);
    return value === undefined ? {} : (brokenLimit(value, schema) ?? { json: String(value), value });
  },
  date(text) {
    const value = readDate(text);
    if (value === "impossible") return { flaw: "no-such-date" };
    return value ? { json: value.toISOString(), value } : {};
  },
  url(text): Scalar {
    if (!URL.canParse(text)) return {};
    const value = new URL(text);
    return { json: value.href, value };
  },
  regexp(text) {
    try {
      return { json: text, value: new RegExp(text) };
    } catch (error) {
      return { detail: (error as Error).message.split(": ").at(-1) };
    }
  },
  bytes(text, schema) {
    let bytes = new TextEncoder().encode(text);
    if (schema["x-base64"]) {
      if (!/^[A-Za-z\d+/]*={0,2}$/.test(text) || text.length % 4 > 0) return { detail: "Write bytes in base64" };
      bytes = Uint8Array.from(atob(text), (character) => character.charCodeAt(0));
    }
    if (schema["x-revive"] === "ArrayBuffer") return { json: text, value: bytes.buffer };
    // A browser has no Buffer, so it gets a Uint8Array.
    const wantsBuffer = schema["x-revive"] === "Buffer" && typeof Buffer === "function";
    return { json: text, value: wantsBuffer ? Buffer.from(bytes.buffer) : bytes };
  },
};

const temporalReaders: Readers = /* @__PURE__ */ forEachTemporal((kind) => (text: string) => readTemporal(text, kind));

function readerOf(kind: ShapeKind): Reader {
  return (readers[kind] ?? revivers[kind] ?? temporalReaders[kind]) as Reader;
}

// A bigint is a string in JSON, where ajv would not apply a number's limits.
function brokenLimit(value: bigint, schema: Schema): Complaint | undefined {
  const breaks = {
    minimum: (limit: number) => value < limit,
    maximum: (limit: number) => value > limit,
    exclusiveMinimum: (limit: number) => value <= limit,
    exclusiveMaximum: (limit: number) => value >= limit,
    multipleOf: (limit: number) => Number.isInteger(limit) && value % BigInt(limit) !== 0n,
  };
  for (const [keyword, isBroken] of Object.entries(breaks)) {
    const limit = schema[keyword];
    if (typeof limit === "number" && isBroken(limit))
      return { violation: { keyword, instancePath: "", params: { limit, multipleOf: limit } } };
  }
  return undefined;
}

export function convertScalar(raw: RawScalar, shape: Shape, target: Target): Conversion {
  const reading = read(raw, shape);
  if (!("json" in reading)) return refuse(raw, target, reading);
  if (target.exact && !printsBack(raw, reading.json)) return refuse(raw, target);
  return { json: reading.json, value: reading.value, origin: raw.origin, type: target.type };
}

function read({ text, value, origin }: RawScalar, { kind, schema }: Shape): Scalar {
  const reader = readerOf(kind);
  if (text !== undefined) return reader(text, schema);
  if (kind === "null") return plain(value === null ? null : undefined);
  if (kind === "boolean" && origin.kind === "config") return reader(String(value), schema);
  if (kind === "boolean") return plain(typeof value === "boolean" ? value : undefined);
  if (kind === "number") return plain(Number.isFinite(value) ? value : undefined);
  if (kind === "bigint" && typeof value === "number")
    return Number.isSafeInteger(value) ? reader(String(value), schema) : { flaw: "inexact-number" };
  return typeof value === "string" ? reader(value, schema) : {};
}

function printsBack({ text, value }: RawScalar, json: Json): boolean {
  if (value !== undefined) return json === value;
  return json !== null && String(json) === text;
}
