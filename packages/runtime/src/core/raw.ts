import type { Json } from "@sigline/spec";
import { choicesOf, type ValueType } from "@sigline/spec/model";

/** Where a value came from. */
export type Origin =
  | { kind: "argument" /** As it was typed. Absent for a positional. */; flag?: string }
  | {
      kind: "environment";
      variable: string /** With `line`, its place in a `.env` file. */;
      file?: string;
      line?: number;
    }
  | {
      kind: "config";
      file: string;
      line: number;
      column: number;
      /** How many config files this one overrides. Absent for none. */
      layer?: number;
    }
  | { kind: "prompt" }
  | { kind: "input" }
  | { kind: "implied" /** The flag or the positional that implies it, as help writes it. */; by: string }
  | { kind: "default" };

/** A value as it was given, before it is read as its type. */
export type Raw = RawScalar | RawList | RawMap | RawUses;

/**
 * A word has only `text`, and is converted to whatever type is needed. A typed JSON or TOML value has only `value`, and
 * must already fit. A quoted string in a config file has both, and stays a string if the type allows strings.
 */
export interface RawScalar {
  kind: "scalar";
  origin: Origin;
  text?: string;
  value?: string | number | boolean | null;
  /** The number or boolean that an unquoted config value means in its own format. Used when any type is allowed. */
  untyped?: number | boolean;
}

export interface RawList {
  kind: "list";
  origin: Origin;
  items: Raw[];
}

/** Keys are kept as written, so a key may be any spelling of a property. */
export interface RawMap {
  kind: "map";
  origin: Origin;
  entries: [key: string, value: Raw][];
}

/** Every use of one flag, in order. A tuple's words form a list, and any other value is a scalar. */
export interface RawUses {
  kind: "uses";
  origin: Origin;
  uses: (RawScalar | RawList)[];
}

export function rawOfJson(value: Json, origin: Origin): Raw {
  if (Array.isArray(value)) return { kind: "list", origin, items: value.map((item) => rawOfJson(item, origin)) };
  if (typeof value !== "object" || value === null) return { kind: "scalar", origin, value };
  return { kind: "map", origin, entries: Object.entries(value).map(([key, one]) => [key, rawOfJson(one, origin)]) };
}

export const defaultOrigin: Origin = { kind: "default" };

/** A blank key in a config file sets nothing, unless the type allows `null`. */
export function withoutBlanks(layers: Raw[], type: ValueType): Raw[] {
  const isBlank = (raw: Raw): boolean => raw.kind === "scalar" && raw.value === null && raw.origin.kind === "config";
  if (!layers.some(isBlank)) return layers;
  const isNullable = type.shapes.some((shape) => shape.kind === "null" || choicesOf(shape).includes(null));
  return isNullable ? layers : layers.filter((raw) => !isBlank(raw));
}

/** The priority of a source: the higher number wins. */
export function strengthOf(origin: Origin): number {
  // Config files always rank below the environment, however many there are.
  if (origin.kind === "config") return 2 - 1 / (1 + (origin.layer ?? 0));
  return { default: 0, implied: 0.5, environment: 2, argument: 3, input: 3, prompt: 3 }[origin.kind];
}
