import ts from "typescript";
import type { ExtractContext } from "../compiler/context.js";
import { concreteType, partsOf } from "../types/members.js";
import { isOptionsName } from "./flatten.js";
import type { InputSlot } from "./slots.js";

/**
 * In `options?: { encoding: Encoding } | Encoding`, a word is shorthand for the object. Flattening the object into
 * flags would leave no place for that word.
 */
function hasShorthand({ checker }: ExtractContext, name: string, type: ts.Type): boolean {
  if (!isOptionsName(name)) return false;
  const parts = partsOf(concreteType(checker, type));
  const has = (kinds: ts.TypeFlags): boolean => parts.some(({ flags }) => flags & kinds);
  return has(ts.TypeFlags.StringLike | ts.TypeFlags.NumberLike) && has(ts.TypeFlags.Object | ts.TypeFlags.Intersection);
}

/** Whether a package's signature is read a second time, for its shorthand. */
export function offersShorthand(context: ExtractContext, { parameters }: ts.Signature): boolean {
  return (
    context.isPackage && parameters.some((one) => hasShorthand(context, one.name, context.checker.getTypeOfSymbol(one)))
  );
}

/** The slots, with each options object that has a shorthand turned into one positional. */
export function withShorthand(context: ExtractContext, slots: InputSlot[]): InputSlot[] {
  return slots.map((slot) =>
    !slot.isRest && hasShorthand(context, slot.name, slot.type) ? { ...slot, isOptional: false, isWhole: true } : slot,
  );
}
