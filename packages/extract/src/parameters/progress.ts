import ts from "typescript";
import type { Annotations } from "../annotations/annotations.js";
import { findTag } from "../comments/tags.js";
import { type ExtractContext, isOwn } from "../compiler/context.js";
import { report } from "../diagnostics/report.js";
import { aboutTag } from "../diagnostics/tag-wording.js";
import { partsOf } from "../types/members.js";
import type { InputSlot } from "./slots.js";

const { Any, Unknown, NumberLike, StringLike } = ts.TypeFlags;

/** Whether a slot has `@progress`, and a type that `(done, total?, message?) => void` fits. */
export function takesProgress(context: ExtractContext, slot: InputSlot, { tags }: Annotations): boolean {
  const tag = findTag(tags, "progress");
  if (!tag) return false;
  const { checker } = context;
  const type = checker.getNonNullableType(slot.type);
  const fits = ({ parameters }: ts.Signature): boolean =>
    parameters.every((parameter, index) => {
      const wanted = Any | Unknown | ([NumberLike, NumberLike, StringLike][index] ?? 0);
      return partsOf(checker.getTypeOfSymbol(parameter)).some(({ flags }) => flags & wanted);
    });
  if (!slot.isRest && (type.flags & Any || type.getCallSignatures().some(fits))) return true;
  if (isOwn(context, tag.file)) report(context, "note", tag, aboutTag.misused("progress", "reporter"));
  return false;
}
