import { isFreeText, itemType, type Shape, shapesOfKind, tupleLength } from "@sigline/spec/model";
import {
  type Conversion,
  type Converted,
  failed,
  lastUse,
  refuse,
  type Target,
  targetInside,
} from "../../core/conversion.js";
import type { Fault, Flaw } from "../../core/fault.js";
import type { Raw, RawScalar } from "../../core/raw.js";
import { faultsOf } from "../validate.js";
import { convert } from "./convert.js";
import { readJsonWord } from "./json-word.js";

export function convertList(raw: Raw, shape: Shape, target: Target): Conversion {
  if (raw.kind === "map") return refuse(raw, target);
  if (raw.kind === "list") return convertItems(raw, raw.items, shape, target);
  const uses = raw.kind === "uses" ? raw.uses : [raw];
  if (shape.schema["x-json"]) {
    const whole = wholeList(uses, shape);
    if (whole) return convertItems(raw, whole, shape, target);
    if (!shape.schema.items) return refuse(raw, target);
  }
  const item = targetInside(target, 0, itemType(shape));
  const separator = separatorOf(target);
  const items: Raw[] = [];
  for (const use of uses) {
    const found = use.kind === "list" ? [use] : itemsInWord(use, item, separator);
    if (typeof found === "string") return refuse(use, target, { flaw: found });
    // In a union, a single plain word is not a list. Neither is a single JSON value, except in a config file.
    const isPlain = uses.length === 1 && found[0] === use && use.kind === "scalar";
    if (isPlain && (target.exact || (use.text === undefined && use.origin.kind !== "config")))
      return refuse(use, target);
    for (const one of found) items.push(one);
  }
  return convertItems(raw, items, shape, target);
}

/** The items of a list given as one word: a JSON array, or comma-separated numbers if the items are untyped. */
function wholeList([word, another]: Raw[], shape: Shape): Raw[] | undefined {
  if (another || word?.kind !== "scalar") return undefined;
  const type = itemType(shape);
  const json = readJsonWord(word, "[", type);
  if (typeof json === "object" && json.kind === "list") return json.items;
  const pieces = shape.schema.items && shapesOfKind(type, "any").length > 0 ? split(word, ",") : [];
  return pieces.length > 1 && pieces.every(({ text }) => String(Number(text)) === text) ? pieces : undefined;
}

export function convertTuple(given: Raw, shape: Shape, target: Target): Conversion {
  const raw = lastUse(given);
  if (raw.kind === "map" || (raw.kind === "scalar" && raw.text === undefined)) return refuse(raw, target);
  const { min, max } = tupleLength(shape);
  let members: Raw[];
  if (raw.kind === "list") {
    members = raw.items;
  } else {
    const json = readJsonWord(raw, "[", target.type);
    const isOneMember = min <= 1 && (max <= 1 || isFreeText(itemType(shape)));
    if (typeof json === "object" && json.kind === "list") members = json.items;
    else if (target.exact) return refuse(raw, target);
    else if (isOneMember) members = [raw];
    else if (typeof json === "string") return refuse(raw, target, { flaw: json });
    else members = split(raw, separatorOf(target) ?? ",");
  }
  if (members.length >= min && members.length <= max) return convertItems(raw, members, shape, target);
  const [keyword, limit] = members.length < min ? ["minItems", min] : ["maxItems", max];
  return refuse(raw, target, { violation: { keyword, instancePath: "", params: { limit } } });
}

export function separatorOf({ place }: Target): string | undefined {
  return place.rest.length === 0 ? place.field.options.separator : undefined;
}

export function split(word: RawScalar, separator: string): RawScalar[] {
  const { text = "", origin } = word;
  if (text === "") return [];
  if (!text.includes(separator)) return [word];
  return text.split(separator).map((piece) => ({ kind: "scalar", origin, text: piece.trim() }));
}

/** The items that one word stands for. */
function itemsInWord(word: RawScalar, item: Target, separator: string | undefined): Raw[] | Flaw {
  const { text } = word;
  if (text === undefined) return [word];
  if (separator === undefined && (!/,|^\s*\[/.test(text) || isFreeText(item.type))) return [word];
  const json = readJsonWord(word, "[", item.type);
  const inJson = typeof json === "object" && json.kind === "list" ? json.items : undefined;
  if (separator !== undefined) return inJson ?? split(word, separator);
  // In a list of lists, `[1,2]` is one item and `[[1,2]]` is all of them.
  if (shapesOfKind(item.type, "list", "tuple").length > 0)
    return inJson?.every((one) => one.kind === "list" || fits(one, item)) ? inJson : [word];
  // A word that is already a valid item is never split.
  if (fits(word, item)) return [word];
  if (typeof json === "string") return json;
  return inJson ?? (shapesOfKind(item.type, "object").length > 0 ? [word] : split(word, ","));
}

function fits(word: Raw, item: Target): boolean {
  const conversion = convert([word], item);
  if (failed(conversion)) return false;
  return shapesOfKind(item.type, "string").length === 0 || faultsOf(conversion, item.type.source, item).length === 0;
}

function convertItems(raw: Raw, items: Raw[], shape: Shape, target: Target): Conversion {
  const faults: Fault[] = [];
  let inner: Converted[] = [];
  items.forEach((item, index) => {
    const inside = targetInside(target, index, itemType(shape, index, items.length));
    inside.exact = target.exactItems;
    const conversion = convert([item], inside);
    if (!failed(conversion)) inner.push(conversion);
    else for (const fault of conversion) faults.push(fault);
  });
  if (faults.length > 0) return faults;
  const isSet = shape.schema["x-revive"] === "Set";
  if (isSet) inner = [...new Map(inner.map((item) => [JSON.stringify(item.json), item])).values()];
  const values = inner.map(({ value }) => value);
  const json = inner.map((item) => item.json);
  return { json, value: isSet ? new Set(values) : values, origin: raw.origin, type: target.type, inner };
}
