import { limits, type Shape } from "@sigline/spec/model";
import { type Conversion, lastUse, refuse, type Target } from "../../core/conversion.js";
import type { Raw } from "../../core/raw.js";
import { convertChoice } from "./choice.js";
import { convertList, convertTuple } from "./list.js";
import { convertObject } from "./object.js";
import { convertScalar } from "./scalar.js";
import { convertUnion } from "./union.js";
import { convertUntyped } from "./untyped.js";

/** Converts raw values to the target type. `layers` are in rising priority, and only objects merge across layers. */
export function convert(layers: Raw[], target: Target): Conversion {
  const [only, other] = target.type.shapes;
  if (!only || other) return convertUnion(layers, target);
  return convertShape(layers, only, target);
}

export function convertShape(layers: Raw[], shape: Shape, target: Target): Conversion {
  const top = layers.at(-1) as Raw;
  const raw = lastUse(top);
  // A word can be read as a one-item list or as a nested pair, so a recursive type could recurse for ever.
  if (target.place.rest.length >= limits.depth && ["object", "list", "tuple"].includes(shape.kind))
    return refuse(raw, target, { flaw: "too-deep" });
  if (shape.kind === "object") return convertObject(layers, shape, target);
  if (shape.kind === "list") return convertList(top, shape, target);
  if (shape.kind === "tuple") return convertTuple(raw, shape, target);
  if (shape.kind === "choice") return convertChoice(raw, shape, target);
  if (shape.kind === "any") return convertUntyped(raw, shape, target);
  return raw.kind === "scalar" ? convertScalar(raw, shape, target) : refuse(raw, target);
}
