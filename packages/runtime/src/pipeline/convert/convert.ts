import { limits, type Shape } from "@sigline/spec/model";
import { type Conversion, lastUse, refuse, type Target } from "../../core/conversion.js";
import type { Raw } from "../../core/raw.js";
import { convertChoice } from "./choice.js";
import { convertList, convertTuple } from "./list.js";
import { convertObject } from "./object.js";
import { convertScalar } from "./scalar.js";
import { convertUnion } from "./union.js";
import { convertUntyped } from "./untyped.js";

/** Reads what was given as its type. `layers` go from the weakest source to the strongest; only objects merge. */
export function convert(layers: Raw[], target: Target): Conversion {
  const [only, other] = target.type.shapes;
  if (!only || other) return convertUnion(layers, target);
  return convertShape(layers, only, target);
}

export function convertShape(layers: Raw[], shape: Shape, target: Target): Conversion {
  const top = layers.at(-1) as Raw;
  const raw = lastUse(top);
  // One word can be a list of one, or a pair with a pair as its value. In a type that holds itself, that need never end.
  if (target.place.rest.length >= limits.depth && ["object", "list", "tuple"].includes(shape.kind))
    return refuse(raw, target, { flaw: "too-deep" });
  if (shape.kind === "object") return convertObject(layers, shape, target);
  if (shape.kind === "list") return convertList(top, shape, target);
  if (shape.kind === "tuple") return convertTuple(raw, shape, target);
  if (shape.kind === "choice") return convertChoice(raw, shape, target);
  if (shape.kind === "any") return convertUntyped(raw, shape, target);
  return raw.kind === "scalar" ? convertScalar(raw, shape, target) : refuse(raw, target);
}
