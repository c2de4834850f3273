import type { Schema } from "../../format/json-schema.js";
import { tupleLength } from "../../model/structure.js";
import type { Shape } from "../../model/value-type.js";

const infinity = Number.POSITIVE_INFINITY;

/** Describes the values that the limits of `own` allow and those of `other` reject. Both shapes are of one family. */
export function beyondLimits(own: Shape, other: Shape): string[] {
  const [a, b] = [own.schema, other.schema];
  if (own.kind === "number") return beyondNumberLimits(a, b);
  if (own.kind === "object")
    return beyondSize("an object", "key", [a.minProperties, mostKeys(a)], [b.minProperties, b.maxProperties]);
  if (own.kind === "list" || own.kind === "tuple") {
    const repeats = b.uniqueItems && !a.uniqueItems ? ["a list with an item twice"] : [];
    return [...beyondSize("a list", "item", lengthOf(own), lengthOf(other)), ...repeats];
  }
  const found = beyondSize("text", "character", [a.minLength, a.maxLength], [b.minLength, b.maxLength]);
  if (b.pattern !== undefined && a.pattern === undefined) found.push(`text that does not match /${b.pattern}/`);
  if (b.format !== undefined && a.format !== b.format && !b["x-revive"]) found.push(`text that is no ${b.format}`);
  return own.kind === "bigint" ? [...found, ...beyondNumberLimits(a, b)] : found;
}

type Size = [least: number | undefined, most: number | undefined];

function lengthOf(shape: Shape): Size {
  if (shape.kind !== "tuple") return [shape.schema.minItems, shape.schema.maxItems];
  const { min, max } = tupleLength(shape);
  return [min, max];
}

function mostKeys({
  maxProperties,
  additionalProperties,
  patternProperties,
  properties = {},
}: Schema): number | undefined {
  return (
    maxProperties ?? (additionalProperties === false && !patternProperties ? Object.keys(properties).length : undefined)
  );
}

function beyondSize(
  noun: string,
  unit: string,
  [ownLeast = 0, ownMost = infinity]: Size,
  [least = 0, most = infinity]: Size,
): string[] {
  const counted = (count: number): string => `${count} ${unit}${count === 1 ? "" : "s"}`;
  return [
    ...(ownLeast < least ? [`${noun} with fewer than ${counted(least)}`] : []),
    ...(ownMost > most ? [`${noun} with more than ${counted(most)}`] : []),
  ];
}

interface Bound {
  value: number;
  isAllowed: boolean;
}

/** The upper bound of a number; with `sign` -1, the upper bound of its negation. */
function boundOf(schema: Schema, sign: 1 | -1, wholeOnly: boolean): Bound {
  const [closed, open] =
    sign > 0 ? [schema.maximum, schema.exclusiveMaximum] : [schema.minimum, schema.exclusiveMinimum];
  const [atMost, below] = [
    closed === undefined ? infinity : sign * closed,
    open === undefined ? infinity : sign * open,
  ];
  if (wholeOnly) return { value: Math.min(Math.floor(atMost), Math.ceil(below) - 1), isAllowed: true };
  return { value: Math.min(atMost, below), isAllowed: atMost < below };
}

function beyondNumberLimits(a: Schema, b: Schema): string[] {
  const found: string[] = [];
  const step = a.multipleOf ?? (a.type === "integer" ? 1 : undefined);
  const isMultipleOf = (unit: number): boolean =>
    [step, a.type === "integer" ? 1 : undefined].some(
      (one) => one && Math.abs(one / unit - Math.round(one / unit)) < 1e-9,
    );
  if (b.type === "integer" && !isMultipleOf(1)) found.push("a fraction");
  if (b.multipleOf !== undefined && !isMultipleOf(b.multipleOf))
    found.push(`a number that is no multiple of ${b.multipleOf}`);
  for (const sign of [-1, 1] as const) {
    const [own, other] = [boundOf(a, sign, a.type === "integer"), boundOf(b, sign, false)];
    if (other.value === infinity || own.value < other.value) continue;
    if (own.value === other.value && (other.isAllowed || !own.isAllowed)) continue;
    const [side, limit] = [sign > 0 ? "above" : "below", sign * other.value];
    found.push(other.isAllowed ? `a number ${side} ${limit}` : `a number at or ${side} ${limit}`);
  }
  return found;
}
