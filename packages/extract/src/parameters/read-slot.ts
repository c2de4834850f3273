import ts from "typescript";
import { type Annotations, annotationsOf } from "../annotations/annotations.js";
import { noteLineComment } from "../comments/line-comments.js";
import { findTag } from "../comments/tags.js";
import { type ExtractContext, isOwn } from "../compiler/context.js";
import { noProvider } from "../diagnostics/context-wording.js";
import { report, warn } from "../diagnostics/report.js";
import { aboutTag } from "../diagnostics/tag-wording.js";
import { aboutParameter } from "../diagnostics/wording.js";
import { requireFlagName } from "../schemas/properties.js";
import { builtinNameOf } from "../types/kinds.js";
import { allowsUndefined, isAbsent, isWaived, partsOf, presentType } from "../types/members.js";
import { providedTypeOf, providerFor } from "../types/provided.js";
import { unappliedSchema } from "../types/standard-schema.js";
import { attempt, Unsupported } from "../types/unsupported.js";
import { flatten, objectsToFlatten } from "./flatten.js";
import type { CallInputs } from "./inputs.js";
import { readParameter } from "./parameter.js";
import type { InputSlot } from "./slots.js";
import { underSchema } from "./standard/apply.js";

const nothing: CallInputs = { drafts: [], arguments: [null], unions: [] };

/**
 * Reads one slot's inputs. An unsupported slot is omitted if it is optional, and otherwise this throws `Unsupported`.
 */
export function readSlot(context: ExtractContext, declared: InputSlot): CallInputs {
  const slot = declared.depth > 0 && isWaived(context, declared.type) ? { ...declared, isOptional: true } : declared;
  const result = attempt(context, () => readSupported(context, slot));
  if (!(result instanceof Unsupported)) return result;
  result.inside(slot.name, result.path.length === 0 || result.code === "too-deep" ? slot.at : (result.at ?? slot.at));
  if (result.code === noProvider) throw result;
  if (!mayBeLeftOut(slot) || result.code === unappliedSchema) throw result;
  warn(context, result.at ?? slot.at, aboutParameter.leftOut(slot.name, result.wording));
  return nothing;
}

function mayBeLeftOut({ isOptional, type }: InputSlot): boolean {
  return isOptional || allowsUndefined(type);
}

function readSupported(context: ExtractContext, slot: InputSlot): CallInputs {
  if (isSignal(context, slot.type)) return { ...nothing, arguments: [{ signal: true }] };
  if (slot.written && partsOf(slot.type).every(isAbsent)) return nothing;
  // A provided alias's comment does not describe a flag. Such a parameter comes from a word only if it has its own
  // @parse.
  const provided = providedTypeOf(context, slot);
  const annotations = annotationsOf(context, provided ? { ...slot, written: undefined } : slot);
  if (takesProgress(context, slot, annotations)) return { ...nothing, arguments: [{ progress: true }] };
  if (findTag(annotations.ownTags, "internal", "ignore") && mayBeLeftOut(slot)) return nothing;
  if (provided && !findTag(annotations.ownTags, "parse"))
    return { ...nothing, arguments: [{ provider: providerFor(context, provided, slot) }] };
  return underSchema(context, slot, annotations, (given) => readData(context, given, annotations));
}

function readData(context: ExtractContext, slot: InputSlot, annotations: Annotations): CallInputs {
  const objects = objectsToFlatten(context, slot, annotations);
  if (objects.length > 0) return flatten(context, slot, objects, annotations);
  requireFlagName(slot.name);
  if (slot.declaration) noteLineComment(context, slot.declaration, annotations.description !== undefined);
  const drafts = [
    {
      parameter: readParameter(context, slot, annotations),
      at: slot.at,
      declared: {
        name: slot.name,
        tags: annotations.tags,
        initializer: slot.initializer,
        schemaDefault: slot.checked?.literals.default,
      },
    },
  ];
  return { drafts, arguments: [slot.isRest ? { spread: slot.name } : slot.name], unions: [] };
}

function isSignal(context: ExtractContext, type: ts.Type): boolean {
  return builtinNameOf(context, presentType(type)) === "AbortSignal";
}

const { Any, Unknown, NumberLike, StringLike } = ts.TypeFlags;

/** Whether a slot has `@progress`, and a type that `(done, total?, message?) => void` fits. */
function takesProgress(context: ExtractContext, slot: InputSlot, { tags }: Annotations): boolean {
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
