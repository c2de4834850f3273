import type { Json } from "@sigline/spec";
import type { Validator, Violation } from "@sigline/spec/checks";
import { propertyField, type ValueType } from "@sigline/spec/model";
import type { Fault, Flaw, InputPlace } from "./fault.js";
import type { Origin, Raw, RawScalar } from "./raw.js";

/** A converted value in two forms: as JSON, and as the handler receives it. */
export interface Converted {
  json: Json;
  /** What a JavaScript handler receives. */
  value: unknown;
  origin: Origin;
  type: ValueType;
  /** The items of a list, or the properties of an object. */
  inner?: Converted[] | Map<string, Converted>;
}

export type Conversion = Converted | Fault[];

/** What is being converted, and how. */
export interface Target {
  type: ValueType;
  place: InputPlace;
  validatorFor(check: string): Validator;
  /** Accept only words that print back unchanged. A union tries this first, so that `1.10` stays a string. */
  exact?: boolean;
  /** Apply `exact` to a list's items. Set when the union also has a list of free strings. */
  exactItems?: boolean;
  /** Cached conversions, shared by the members of a union of lists or objects. */
  trials?: Trials;
}

export interface Trials {
  ids: Map<object, number>;
  results: Map<string, Conversion>;
}

export function failed(conversion: Conversion): conversion is Fault[] {
  return Array.isArray(conversion);
}

export function placeInside({ field, rest }: InputPlace, key: string | number): InputPlace {
  const property = rest.length === 0 && typeof key === "string" ? propertyField(field, key) : undefined;
  return property ? { field: property, rest } : { field, rest: [...rest, key] };
}

export function targetInside({ place, validatorFor, trials }: Target, key: string | number, type: ValueType): Target {
  return { type, place: placeInside(place, key), validatorFor, trials };
}

/** For a flag that holds one value, the last use wins. */
export function lastUse(raw: Raw): Exclude<Raw, { kind: "uses" }> {
  return raw.kind === "uses" ? lastUse(raw.uses.at(-1) as Raw) : raw;
}

const asGiven = ({ text, value }: RawScalar): Json => text ?? value ?? null;

/** A raw value as JSON. By default each scalar stays as the user gave it, for use in messages. */
export function jsonOfRaw(given: Raw, read = asGiven): Json {
  const raw = lastUse(given);
  if (raw.kind === "scalar") return read(raw);
  if (raw.kind === "list") return raw.items.map((item) => jsonOfRaw(item, read));
  return Object.fromEntries(raw.entries.map(([key, value]) => [key, jsonOfRaw(value, read)]));
}

export interface Complaint {
  flaw?: Flaw;
  detail?: string;
  violation?: Violation;
}

export function refuse(raw: Raw, { type, place }: Target, complaint?: Complaint): Fault[] {
  return [{ code: "invalid-value", place, origin: lastUse(raw).origin, value: jsonOfRaw(raw), type, ...complaint }];
}
