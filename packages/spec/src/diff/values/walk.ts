import type { Json } from "../../format/json-schema.js";
import { memoize } from "../../model/memoize.js";
import { itemType, propertyType } from "../../model/structure.js";
import { type Shape, type ValueType, valueType } from "../../model/value-type.js";
import { counterpartsOf } from "./counterparts.js";

/** The step in a path that stands for any item of a list, and the one for any key of a record. */
export const [anyItem, anyKey] = ["[]", "*"];

const anything = {};

/** `--db.hosts[]`. */
export function pathText(start: string, path: string[]): string {
  return path.reduce((text, step) => (text === "" || step.startsWith("[") ? text + step : `${text}.${step}`), start);
}

/** The old and the new type of one place inside a value. */
export interface TypePair {
  path: string[];
  old: ValueType;
  next: ValueType;
  /** Each old union member that remains, with its new counterpart. */
  shapes: [old: Shape, next: Shape][];
  /** For a property: whether its object required it, and whether it does now. */
  required?: [was: boolean, is: boolean];
}

/** Visits each place that both types have, outermost first. A pair of types is visited once, so recursion ends. */
export function walkTogether(old: ValueType, next: ValueType, visit: (pair: TypePair) => void): void {
  const seen = new Map<ValueType, Set<ValueType>>();
  const queue: Omit<TypePair, "shapes">[] = [{ path: [], old, next }];
  for (const pair of queue) {
    const partners = seen.get(pair.old) ?? new Set();
    if (partners.has(pair.next)) continue;
    seen.set(pair.old, partners.add(pair.next));
    const shapes = pair.old.shapes.flatMap((shape) =>
      counterpartsOf(shape, pair.old, pair.next).map((other): [Shape, Shape] => [shape, other]),
    );
    visit({ ...pair, shapes });
    for (const members of shapes)
      for (const inner of innerPairs(...members)) queue.push({ ...inner, path: [...pair.path, ...inner.path] });
  }
}

/** The value to use when none is given: the default, or false for a required boolean. */
export function fallbackOf(type: ValueType, isRequired: boolean): Json | undefined {
  if (type.schema.default !== undefined) return type.schema.default;
  return isRequired && type.shapes.every(({ kind }) => kind === "boolean") ? false : undefined;
}

const requiredKeys = /* @__PURE__ */ memoize(({ schema }: Shape) => new Set(schema.required));

export const requiresKey = (object: Shape, key: string): boolean => requiredKeys(object).has(key);

/** Whether an object must be given the key. */
export function needsKey(object: Shape, key: string): boolean {
  const type = propertyType(object, key);
  return requiresKey(object, key) && (!type || fallbackOf(type, true) === undefined);
}

function innerPairs(old: Shape, next: Shape): Omit<TypePair, "shapes">[] {
  if (old.kind === "list") return [{ path: [anyItem], old: itemType(old), next: itemType(next) }];
  if (old.kind === "tuple") {
    const length = (old.schema.items as unknown[]).length + (old.schema.additionalItems ? 1 : 0);
    return Array.from({ length }, (_, at) => ({ path: [`[${at}]`], old: itemType(old, at), next: itemType(next, at) }));
  }
  if (old.kind !== "object") return [];
  const pairs: Omit<TypePair, "shapes">[] = [];
  for (const key of Object.keys({ ...old.schema.properties, ...next.schema.properties })) {
    const [was, is] = [propertyType(old, key), propertyType(next, key)];
    if (!was || !is) continue;
    pairs.push({ path: [key], old: was, next: is, required: [requiresKey(old, key), requiresKey(next, key)] });
  }
  const othersOf = ({ schema }: Shape) => ({ ...schema.patternProperties, "": schema.additionalProperties });
  const newOthers = new Map(Object.entries(othersOf(next)));
  for (const [keys, was] of Object.entries(othersOf(old))) {
    const is = newOthers.get(keys) ?? (was ? true : undefined);
    if (typeof was !== "object" || !is) continue;
    pairs.push({
      path: [anyKey],
      old: valueType(was, old.root),
      next: valueType(is === true ? anything : is, next.root),
    });
  }
  return pairs;
}
