import {
  isFreeText,
  itemType,
  memoize,
  own,
  propertyField,
  type Shape,
  type ShapeKind,
  shapesOfKind,
  temporalKinds,
  type ValueType,
} from "@sigline/spec/model";
import {
  type Conversion,
  failed,
  jsonOfRaw,
  lastUse,
  placeInside,
  refuse,
  type Target,
  type Trials,
} from "../../core/conversion.js";
import type { Fault, InputPlace } from "../../core/fault.js";
import { type Raw, strengthOf } from "../../core/raw.js";
import { faultsOf } from "../validate.js";
import { convertShape } from "./convert.js";
import { discriminantIn } from "./object.js";

// A RegExp or bytes would take nearly any word, so a string beside them wins.
const narrowestFirst: ShapeKind[] = [
  "choice",
  "null",
  "number",
  "bigint",
  "boolean",
  ...(Object.keys(temporalKinds) as ShapeKind[]),
  "date",
  "tuple",
  "list",
  "object",
  "url",
  "string",
  "any",
  "regexp",
  "bytes",
];

const isTextList = (shape: Shape): boolean => shape.kind === "list" && isFreeText(itemType(shape));

/** The order in which union members are tried, lowest first. */
export const rankOf = (shape: Shape): number => narrowestFirst.indexOf(shape.kind) + (isTextList(shape) ? 0.5 : 0);

const inOrder = /* @__PURE__ */ memoize(({ shapes }: ValueType) => shapes.toSorted((a, b) => rankOf(a) - rankOf(b)));

/** The members that could be meant. A repeated flag is a list, unless its last value could not be an item. */
function candidates(top: Raw, target: Target): Shape[] {
  const shapes = inOrder(target.type);
  if (top.kind !== "uses" || top.uses.length < 2) return shapes;
  const lists = shapes.filter((shape) => shape.kind === "list" && !failed(convertShape([lastUse(top)], shape, target)));
  return lists.length > 0 ? lists : shapes;
}

/** Converts to the narrowest member that fits. The first pass accepts only words that print back unchanged. */
export function convertUnion(layers: Raw[], target: Target): Conversion {
  const branches = shapesOfKind(target.type, "object", "list", "tuple").length > 1;
  return branches ? onlyOnce(layers, target, (inner) => firstMember(layers, inner)) : firstMember(layers, target);
}

function firstMember(layers: Raw[], target: Target): Conversion {
  const top = layers.at(-1) as Raw;
  const shapes = candidates(top, target);
  const besideTextList = shapes.some(isTextList);
  const failures = new Map<Shape, Fault[]>();
  for (const exact of lastUse(top).kind === "scalar" ? [true, false] : [false])
    for (const shape of shapes) {
      const conversion = convertShape(layers, shape, {
        ...target,
        exact,
        exactItems: besideTextList && !isTextList(shape),
      });
      const faults = failed(conversion) ? conversion : faultsOf(conversion, shape.schema, target);
      if (faults.length === 0) return conversion;
      failures.set(shape, faults);
    }
  const faults = nearestMiss(failures, top, target);
  if (!isOverruled(layers, target)) return faults;
  const alone = firstMember(layers.slice(1), target);
  const isMixed = faults.some(({ code }) => code === "unknown-key" || code === "wrong-member");
  return failed(alone) && !isMixed ? faults : alone;
}

/** Whether the lowest layer is a complete object. A higher layer for another union member then replaces it. */
function isOverruled(layers: Raw[], target: Target): boolean {
  const [weakest, top] = [layers[0], layers.at(-1)] as [Raw, Raw];
  if (strengthOf(weakest.origin) >= strengthOf(top.origin)) return false;
  return shapesOfKind(target.type, "object").length > 1 && !failed(convertUnion([weakest], target));
}

const samePlace = (a: InputPlace, b: InputPlace): boolean => a.field === b.field && String(a.rest) === String(b.rest);

/** The faults of the member that was most likely meant, or a single fault saying that no member fits. */
function nearestMiss(failures: Map<Shape, Fault[]>, raw: Raw, target: Target): Fault[] {
  const isOutright = (fault: Fault): boolean =>
    fault.code === "invalid-value" && samePlace(fault.place, target.place) && !fault.violation && !fault.flaw;
  let misses = [...failures].filter(([, faults]) => !faults.every(isOutright));
  const objects = shapesOfKind(target.type, "object");
  const key = discriminantIn(target.type);
  if (key !== undefined && misses.some(([shape]) => shape.kind === "object")) {
    const place = placeInside(target.place, key);
    const isAboutKey = (fault: Fault): boolean => "place" in fault && samePlace(fault.place, place);
    misses = misses.filter(([shape]) => shape.kind === "object");
    const picked = misses.find(([, faults]) => !faults.some(isAboutKey));
    if (picked) return picked[1].map((fault) => asWrongMember(fault, objects, place, picked[0]));
    const type = place.rest.length === 0 ? place.field.type : undefined;
    const faults = misses[0]?.[1].filter(isAboutKey) ?? [];
    return faults.map((fault) => (fault.code === "invalid-value" && type ? { ...fault, type } : fault));
  }
  // A word that fits no member also fails as a pattern, a list item or a pair. Reporting that would mislead.
  const text = jsonOfRaw(raw);
  const tried = [...failures.keys()].filter(({ kind }) => kind !== "null");
  if (tried.length > 1) {
    const isPlain = typeof text === "string" && !/^\s*[[{]|[,=]/.test(text);
    const misleading: ShapeKind[] = isPlain ? ["string", "list", "tuple", "object"] : ["string"];
    misses = misses.filter(([{ kind }]) => !misleading.includes(kind));
  }
  return misses.map(([, faults]) => faults).sort((a, b) => a.length - b.length)[0] ?? refuse(raw, target);
}

function asWrongMember(fault: Fault, objects: Shape[], discriminant: InputPlace, picked: Shape): Fault {
  if (fault.code !== "unknown-key" || discriminant.rest.length > 0 || fault.place.field !== discriminant.field.parent)
    return fault;
  if (!objects.some(({ schema }) => own(schema.properties, fault.key))) return fault;
  const field = propertyField(fault.place.field, fault.key);
  const { const: only, enum: [first] = [] } =
    picked.schema.properties?.[discriminant.field.path.at(-1) as string] ?? {};
  const chosen = { field: discriminant.field, value: only ?? first };
  return field ? { code: "wrong-member", place: { field, rest: [] }, origin: fault.origin, chosen } : fault;
}

/**
 * Caches a conversion by value and type. Every member of a union converts the same nested values, which would take
 * exponential time in a recursive type.
 */
function onlyOnce(layers: Raw[], target: Target, convert: (target: Target) => Conversion): Conversion {
  const { type, place, exact, trials } = target;
  if (!trials) return convert({ ...target, trials: { ids: new Map(), results: new Map() } });
  const parts = layers.map((raw) => keyOf(raw, trials));
  const key = JSON.stringify([idOf(type, trials), idOf(place.field, trials), place.rest, exact, parts]);
  const result = trials.results.get(key) ?? convert(target);
  trials.results.set(key, result);
  return result;
}

/** Each union member splits a word into new objects, so scalars are keyed by content rather than identity. */
function keyOf(raw: Raw, trials: Trials): unknown {
  if (raw.kind === "uses") return { uses: raw.uses.map((use) => keyOf(use, trials)) };
  return raw.kind === "scalar" ? { ...raw, origin: idOf(raw.origin, trials) } : idOf(raw, trials);
}

function idOf(object: object, { ids }: Trials): number {
  if (!ids.has(object)) ids.set(object, ids.size);
  return ids.get(object) as number;
}
