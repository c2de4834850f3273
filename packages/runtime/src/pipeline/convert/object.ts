import {
  discriminantOf,
  holdsBoolean,
  isLeaf,
  isOpen,
  kebabCase,
  memoize,
  own,
  presentShapes,
  propertyType,
  type Shape,
  shapesOfKind,
  type ValueType,
} from "@sigline/spec/model";
import {
  type Conversion,
  type Converted,
  failed,
  lastUse,
  placeInside,
  refuse,
  type Target,
  targetInside,
} from "../../core/conversion.js";
import type { Fault, Flaw } from "../../core/fault.js";
import {
  defaultOrigin,
  type Raw,
  type RawMap,
  type RawScalar,
  type RawUses,
  rawOfJson,
  withoutBlanks,
} from "../../core/raw.js";
import { faultsOf } from "../validate.js";
import { convert } from "./convert.js";
import { readJsonWord } from "./json-word.js";
import { separatorOf, split } from "./list.js";

export const discriminantIn: (type: ValueType) => string | undefined = /* @__PURE__ */ memoize((type) =>
  discriminantOf(shapesOfKind(type, "object")),
);

const keysOf = /* @__PURE__ */ memoize(({ schema: { properties = {}, required } }: Shape) => {
  const declared = Object.entries(properties);
  return {
    known: declared.flatMap(([key, schema]) => (schema ? [key] : [])),
    required: new Set(required),
    byFlag: new Map(declared.map(([key, schema]) => [schema["x-parameter"]?.flag || kebabCase(key), key])),
  };
});

/** Merges the layers key by key, the last one strongest, and converts each key's own layers. */
export function convertObject(layers: Raw[], shape: Shape, target: Target): Conversion {
  const maps = mapsOf(layers, shape, target);
  if (!Array.isArray(maps)) return refuse(maps.raw, target, maps.flaw && { flaw: maps.flaw });
  const { origin } = lastUse(layers.at(-1) as Raw);
  const given = layersByKey(ofThisMember(maps, shape, target), shape);

  const faults: Fault[] = [];
  const { known, required } = keysOf(shape);
  const properties: [string, Raw[], ValueType][] = [];
  for (const key of new Set([...given.keys(), ...known, ...required])) {
    const type = propertyType(shape, key);
    const values = given.get(key) ?? [];
    const isRequired = required.has(key);
    const all = type ? [...fallbackOf(type, isRequired), ...withoutBlanks(values, type)] : [];
    const last = values.at(-1);
    if (type && all.length > 0) properties.push([key, all, type]);
    else if (isRequired) faults.push({ code: "missing-parameter", place: placeInside(target.place, key), origin });
    else if (!type && last) faults.push({ code: "unknown-key", place: target.place, origin: last.origin, key, known });
  }

  // Reject a union member as soon as its keys or discriminant are wrong. Descending into each takes exponential time.
  const discriminant = discriminantIn(target.type);
  const isMember = shapesOfKind(target.type, "object").length > 1;
  const inner = new Map<string, Converted>();
  const enter = ([key, values, type]: (typeof properties)[number]): void => {
    const conversion = convert(values, targetInside(target, key, type));
    if (!failed(conversion)) inner.set(key, conversion);
    else for (const fault of conversion) faults.push(fault);
  };
  properties.filter(([key]) => key === discriminant).forEach(enter);
  if (isMember && faults.length > 0) return faults;
  properties.filter(([key]) => key !== discriminant).forEach(enter);
  if (faults.length > 0) {
    // The object will not reach ajv as a whole, so validate its leaves here to report all faults at once.
    const leaves = [...inner].filter(([, { type }]) => isLeaf(type));
    return faults.concat(
      leaves.flatMap(([key, one]) => faultsOf(one, one.type.source, targetInside(target, key, one.type))),
    );
  }

  const entries = [...inner];
  const json = Object.fromEntries(entries.map(([key, one]) => [key, one.json]));
  const hasNumberKeys = shape.schema.propertyNames?.["x-label"] === "number";
  const value =
    shape.schema["x-revive"] === "Map"
      ? new Map(entries.map(([key, one]) => [hasNumberKeys ? Number(key) : key, one.value]))
      : Object.fromEntries(entries.map(([key, one]) => [key, one.value]));
  return { json, value, origin, type: target.type, inner };
}

const defaultOf = /* @__PURE__ */ memoize(({ schema }: ValueType) => rawOfJson(schema.default ?? null, defaultOrigin));

/** The value to use when none is given: the default, or `false` for a required boolean. */
export function fallbackOf(type: ValueType, isRequired: boolean): Raw[] {
  if (type.schema.default !== undefined) return [defaultOf(type)];
  const isBoolean = holdsBoolean(type, false) && presentShapes(type).every(({ kind }) => kind === "boolean");
  return isRequired && isBoolean ? [rawOfJson(false, defaultOrigin)] : [];
}

/** Reads the layers as maps, dropping those overridden by another union member. On failure, returns the bad layer. */
function mapsOf(layers: Raw[], shape: Shape, target: Target): RawMap[] | { raw: Raw; flaw?: Flaw } {
  const onlyObjects = presentShapes(target.type).every(({ kind }) => kind === "object");
  const maps: RawMap[] = [];
  for (const raw of layers.flatMap((layer): Raw[] => (layer.kind === "uses" ? layer.uses : [layer])).reverse()) {
    const map = raw.kind === "scalar" ? mapInWord(raw, shape, target) : raw;
    if (typeof map === "object" && map.kind === "map") {
      maps.push(map);
      continue;
    }
    const isNull = raw.kind === "scalar" && (raw.value === null || raw.text === "null");
    if (maps.length > 0 && (!onlyObjects || isNull)) break;
    return { raw, flaw: typeof map === "string" ? map : undefined };
  }
  return maps.reverse();
}

function mapInWord(word: RawScalar, shape: Shape, target: Target): Raw | Flaw | undefined {
  const json = readJsonWord(word, "{", target.type);
  if (json || word.text === undefined || target.exact || !isOpen(shape)) return json;
  const separator = separatorOf(target);
  const { origin } = word;
  const entries: RawMap["entries"] = [];
  for (const { text = "" } of separator ? split(word, separator) : [word]) {
    const equals = text.indexOf("=");
    if (equals < 1) return "bad-pair";
    entries.push([text.slice(0, equals), { kind: "scalar", origin, text: text.slice(equals + 1) }]);
  }
  return { kind: "map", origin, entries };
}

/** Drops lower-priority layers that selected another member of a discriminated union, since their keys do not apply. */
function ofThisMember(maps: RawMap[], shape: Shape, target: Target): RawMap[] {
  const key = discriminantIn(target.type);
  if (key === undefined) return maps;
  const discriminant = targetInside(target, key, propertyType(shape, key) as ValueType);
  const picks = maps.map(({ entries }) => entries.findLast(([written]) => declaredKey(written, shape) === key)?.[1]);
  const strongest = picks.findLastIndex((pick) => pick !== undefined);
  const other = picks.findLastIndex((pick, at) => pick && at < strongest && failed(convert([pick], discriminant)));
  return maps.slice(other + 1);
}

function layersByKey(maps: RawMap[], shape: Shape): Map<string, Raw[]> {
  const given = new Map<string, Raw[]>();
  const pairs = new Map<string, RawUses>();
  for (const { entries } of maps)
    for (const [written, value] of entries) {
      const key = declaredKey(written, shape);
      const layers = given.get(key) ?? [];
      given.set(key, layers);
      // `--header a=1 --header a=2` is like a flag that is given twice: a list keeps both.
      const isPair = value.kind === "scalar" && value.text !== undefined && value.origin.kind === "argument";
      const earlier = pairs.get(key);
      if (!isPair) layers.push(value);
      else if (earlier && earlier === layers.at(-1)) earlier.uses.push(value);
      else {
        const uses: RawUses = { kind: "uses", origin: value.origin, uses: [value] };
        pairs.set(key, uses);
        layers.push(uses);
      }
    }
  return given;
}

function declaredKey(written: string, shape: Shape): string {
  const { properties } = shape.schema;
  if (!properties || own(properties, written) !== undefined) return written;
  return keysOf(shape).byFlag.get(kebabCase(written)) ?? written;
}
