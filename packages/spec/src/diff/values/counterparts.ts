import type { Json } from "../../format/json-schema.js";
import { memoize } from "../../model/memoize.js";
import { discriminantOf, discriminantValues } from "../../model/structure.js";
import type { Shape, ShapeKind, ValueType } from "../../model/value-type.js";

/** A union's objects, indexed by the value of one key. */
interface Tagged {
  byValue: Map<Json, Shape[]>;
  untagged: Shape[];
}

const indexOf = /* @__PURE__ */ memoize(({ shapes }: ValueType) => {
  const byKind = new Map<ShapeKind, Shape[]>();
  const ranks = new Map<Shape, number>();
  for (const shape of shapes) {
    const kin = byKind.get(shape.kind) ?? [];
    byKind.set(shape.kind, kin);
    ranks.set(shape, kin.push(shape) - 1);
  }
  return { byKind, ranks, discriminant: discriminantOf(byKind.get("object") ?? []), byKey: new Map<string, Tagged>() };
});

/** Like `shapesOfKind`, but indexed, since it is called for each member of a large union. */
export function membersOfKind(type: ValueType, kind: ShapeKind): readonly Shape[] {
  return indexOf(type).byKind.get(kind) ?? [];
}

function taggedBy(key: string, type: ValueType): Tagged {
  const { byKey } = indexOf(type);
  const known = byKey.get(key);
  if (known) return known;
  const tagged: Tagged = { byValue: new Map(), untagged: [] };
  for (const object of membersOfKind(type, "object")) {
    const values = discriminantValues(object, key);
    if (values.length === 0) tagged.untagged.push(object);
    for (const value of values) if (!tagged.byValue.get(value)?.push(object)) tagged.byValue.set(value, [object]);
  }
  byKey.set(key, tagged);
  return tagged;
}

/** The objects of `other` that match `shape` by either union's discriminant. Undefined if there is no discriminant. */
export function sameTagged(shape: Shape, own: ValueType, other: ValueType): Shape[] | undefined {
  const key = shape.kind === "object" ? (indexOf(own).discriminant ?? indexOf(other).discriminant) : undefined;
  const values = key === undefined ? [] : discriminantValues(shape, key);
  if (key === undefined || values.length === 0) return undefined;
  const { byValue, untagged } = taggedBy(key, other);
  const rank = (one: Shape): number => indexOf(other).ranks.get(one) as number;
  const found = new Set([...values.flatMap((value) => byValue.get(value) ?? []), ...untagged]);
  return [...found].sort((a, b) => rank(a) - rank(b));
}

/** The members of `other` that correspond to `shape` in `own`. */
export function counterpartsOf(shape: Shape, own: ValueType, other: ValueType): Shape[] {
  const candidates = membersOfKind(other, shape.kind);
  const sameRank = candidates[indexOf(own).ranks.get(shape) ?? -1] ?? candidates.at(-1);
  return sameTagged(shape, own, other) ?? (sameRank ? [sameRank] : []);
}
