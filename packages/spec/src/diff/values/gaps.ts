import type { Json, Schema } from "../../format/json-schema.js";
import { isOpen, itemType, propertyType, tupleLength } from "../../model/structure.js";
import { forEachTemporal } from "../../model/temporal.js";
import { choicesOf, type Shape, type ShapeKind, type ValueType, valueType } from "../../model/value-type.js";
import { counterpartsOf, membersOfKind, sameTagged } from "./counterparts.js";
import { holdsValue } from "./holds-value.js";
import { beyondLimits } from "./limits.js";
import { checksAlike, lostInFlattening, opaqueKeyword } from "./opaque.js";
import { anyItem, anyKey, needsKey } from "./walk.js";

/** Values that one type allows and another does not. */
export interface Gap {
  /** Where, inside the value. */
  path: string[];
  /** A description of the values, or with `undecided` the reason. */
  values: string;
  /** There may be no such values: the schemas differ in a way that we do not analyse. */
  undecided?: boolean;
}

const nouns: Record<ShapeKind, string> = {
  choice: "one of its choices",
  null: "null",
  number: "a number",
  bigint: "a big integer",
  boolean: "true or false",
  date: "a date",
  ...forEachTemporal(({ noun }) => noun),
  list: "a list",
  tuple: "a list",
  object: "an object",
  url: "a URL",
  regexp: "a regular expression",
  bytes: "bytes",
  string: "any text",
  any: "any value",
};

export const nounOf = ({ kind }: Shape): string => nouns[kind];

const [anything, anyText]: [Schema, Schema] = [{}, { type: "string" }];
// Through references, a small schema can expand to too many paths to report, or too deep for the stack.
const [mostGaps, deepest] = [50, 400];

/** The values that `own` allows and `other` does not. With `ignoreKeys`, objects may differ in their declared keys. */
export function gapsBetween(own: ValueType, other: ValueType, { ignoreKeys = false } = {}): Gap[] {
  return new GapFinder(ignoreKeys).between(own, other);
}

/** Whether `other` allows every value of one union member. */
export function holdsShape(other: ValueType, shape: Shape): boolean {
  return gapsBetween(valueType(shape.schema, shape.root), other).length === 0;
}

function literalsOf(shape: Shape): Json[] | undefined {
  if (shape.kind === "null") return [null];
  return shape.kind === "choice" ? choicesOf(shape) : undefined;
}

/** The members of `other` that may allow all of `shape`, the likeliest first. */
function* candidatesFor(shape: Shape, own: ValueType, other: ValueType): Generator<Shape> {
  const counterparts = counterpartsOf(shape, own, other);
  yield* counterparts;
  const kin = membersOfKind(other, shape.kind);
  // An object with a different discriminant cannot match, so one candidate is enough to describe the difference.
  for (const one of sameTagged(shape, own, other) ? kin.slice(0, 1) : kin) if (!counterparts.includes(one)) yield one;
  if (shape.kind === "tuple") yield* membersOfKind(other, "list");
  yield* membersOfKind(other, "any");
}

const under = (step: string, gaps: Gap[]): Gap[] => gaps.map((gap) => ({ ...gap, path: [step, ...gap.path] }));
const here = (values: string): Gap => ({ path: [], values });
const undecided = (keyword: string): Gap => ({ ...here(`its "${keyword}" differs`), undecided: true });

class GapFinder {
  readonly #ignoreKeys: boolean;
  readonly #known = new Map<ValueType, Map<ValueType, Gap[]>>();
  /** The pairs that are assumed to have no gaps, in the order that they were met. */
  readonly #assumed: [Map<ValueType, Gap[]>, ValueType][] = [];
  #depth = 0;

  constructor(ignoreKeys: boolean) {
    this.#ignoreKeys = ignoreKeys;
  }

  between(own: ValueType, other: ValueType): Gap[] {
    const partners = this.#known.get(own) ?? new Map<ValueType, Gap[]>();
    this.#known.set(own, partners);
    const known = partners.get(other);
    if (known) return known;
    if (this.#depth > deepest) return [{ ...here("it nests too deep"), undecided: true }];

    // A recursive type meets this pair again, and assumes that it fits. If it does not, results based on that are
    // discarded.
    partners.set(other, []);
    const start = this.#assumed.push([partners, other]);
    this.#depth++;
    const gaps = this.#ofTypes(own, other).slice(0, mostGaps);
    this.#depth--;
    if (gaps.length > 0)
      for (const [map, type] of this.#assumed.splice(start)) if (map.get(type)?.length === 0) map.delete(type);
    partners.set(other, gaps);
    return gaps;
  }

  #ofTypes(own: ValueType, other: ValueType): Gap[] {
    const gaps = own.shapes.flatMap((shape) => this.#ofMember(shape, own, other));
    const keyword = gaps.length === 0 ? lostInFlattening(other) : undefined;
    return keyword && !checksAlike(own.source, own.root, other.source, other.root) ? [undecided(keyword)] : gaps;
  }

  #ofMember(shape: Shape, own: ValueType, other: ValueType): Gap[] {
    const literals = literalsOf(shape);
    if (literals)
      return literals
        .filter((one) => !holdsValue(other, one) && holdsValue(own, one))
        .map((one) => here(JSON.stringify(one)));
    if (shape.kind === "boolean")
      return [true, false].filter((one) => !holdsValue(other, one)).map((one) => here(String(one)));

    let closest: Gap[] | undefined;
    for (const candidate of candidatesFor(shape, own, other)) {
      const gaps = this.#ofShapes(shape, candidate);
      if (gaps.length === 0) return gaps;
      closest ??= gaps;
    }
    return closest ?? [here(nounOf(shape))];
  }

  #ofShapes(own: Shape, other: Shape): Gap[] {
    const keyword = opaqueKeyword(own, other);
    const gaps = [...(keyword ? [undecided(keyword)] : []), ...beyondLimits(own, other).map(here)];
    if (own.kind === "object" && other.kind === "object") return [...gaps, ...this.#ofObjects(own, other)];
    if (other.kind !== "list" && other.kind !== "tuple") return gaps;
    if (own.kind === "list") return [...gaps, ...under(anyItem, this.between(itemType(own), itemType(other)))];
    const declared = Math.max(
      ...[own, other].map(({ schema }) => (Array.isArray(schema.items) ? schema.items.length : 0)),
    );
    for (let at = 0; at < Math.min(declared + 1, tupleLength(own).max); at++)
      gaps.push(...under(`[${at}]`, this.between(itemType(own, at), itemType(other, at))));
    return gaps;
  }

  #ofObjects(own: Shape, other: Shape): Gap[] {
    const [a, b] = [own.schema, other.schema];
    const gaps: Gap[] = [];
    const compare = (step: string, mine: Schema | boolean | undefined, theirs: Schema | boolean | undefined): void => {
      const typeOf = (schema: typeof mine, root: Schema) =>
        valueType(typeof schema === "object" ? schema : anything, root);
      gaps.push(...under(step, this.between(typeOf(mine, own.root), typeOf(theirs, other.root))));
    };
    for (const key of Object.keys({ ...a.properties, ...b.properties })) {
      const [mine, theirs] = [propertyType(own, key), propertyType(other, key)];
      const isInBoth = [a, b].every(({ properties = {} }) => Object.hasOwn(properties, key));
      if (!mine || (this.#ignoreKeys && !isInBoth && typeof b.additionalProperties !== "object")) continue;
      gaps.push(...(theirs ? under(key, this.between(mine, theirs)) : [here(`an object with the key "${key}"`)]));
    }
    if (!this.#ignoreKeys)
      for (const key of b.required ?? [])
        if (needsKey(other, key) && !needsKey(own, key)) gaps.push(here(`an object without the key "${key}"`));

    for (const [keys, schema] of Object.entries(a.patternProperties ?? {}))
      compare(anyKey, schema, b.patternProperties?.[keys]);
    if (a.additionalProperties !== false && b.additionalProperties !== false)
      compare(anyKey, a.additionalProperties, b.additionalProperties);
    else if (a.additionalProperties !== false && !this.#ignoreKeys) gaps.push(here("an object with other keys"));
    if (b.propertyNames) {
      const names = a.propertyNames ?? (isOpen(own) ? anyText : { enum: Object.keys(a.properties ?? {}) });
      const refused = this.between(valueType(names, own.root), valueType(b.propertyNames, other.root));
      gaps.push(...refused.map((gap) => (gap.undecided ? gap : here(`an object with ${gap.values} as a key`))));
    }
    return gaps;
  }
}
