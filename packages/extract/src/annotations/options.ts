import type { Argument, Completer, ParameterOptions, Schema } from "@sigline/spec";
import type { Tag } from "../comments/comment.js";
import { firstLine, isOurTag, noteOfTag, rejectTag, rejectValue, rowOfTag, wordsOf } from "../comments/tags.js";
import type { ExtractContext } from "../compiler/context.js";
import { declarationOf } from "../compiler/syntax.js";
import { aboutProvider } from "../diagnostics/context-wording.js";
import { warn } from "../diagnostics/report.js";
import { aboutTag } from "../diagnostics/tag-wording.js";
import { helperNamedBy, helperSymbolOf } from "../exports/helpers.js";
import { builtinNameOf } from "../types/kinds.js";
import { providedTypeOf, providerFor } from "../types/provided.js";
import { attempt, Unsupported } from "../types/unsupported.js";
import { typeNodeOf, writtenAs } from "../types/written.js";

const isInSameComment = (first: Tag, second: Tag): boolean =>
  first.file === second.file &&
  first.end <= second.start &&
  !first.file.text.slice(first.end, second.start).includes("*/");

/** Reads tags into the options of a parameter or a nested property. */
export function optionsFrom(context: ExtractContext, tags: Tag[], name: string, schema: Schema): ParameterOptions {
  const options: ParameterOptions = {};
  for (const [index, tag] of tags.entries()) {
    const read = rowOfTag(tag.name)?.option;
    if (!read || !isOurTag(tag.name, tag.text)) continue;
    const earlier = tags.slice(0, index).findLast((one) => one.name === tag.name);
    const given = read({
      text: tag.text,
      line: firstLine(tag),
      words: wordsOf(tag),
      parameterName: name,
      schema,
      options,
      isRepeated: earlier !== undefined && isInSameComment(earlier, tag),
      completer: () => completerNamedBy(context, tag),
      rejectValue: (expected) => rejectValue(context, tag, expected),
      rejectTag: (misuse) => rejectTag(context, tag, misuse),
      noteMisuse: (misuse) => noteOfTag(context, tag, aboutTag.misused(tag.name, misuse)),
    });
    Object.assign(options, given);
  }
  return options;
}

/** The function that `@complete` names, with the provided values and the signal that it takes. */
function completerNamedBy(context: ExtractContext, tag: Tag): Completer | undefined {
  const { checker } = context;
  const [reference, symbol] = [helperNamedBy(context, tag), helperSymbolOf(context, tag)];
  if (!reference || !symbol) return undefined;
  const list: Argument[] = [];
  for (const parameter of checker.getTypeOfSymbol(symbol).getCallSignatures()[0]?.parameters ?? []) {
    const [type, declaration] = [checker.getTypeOfSymbol(parameter), declarationOf(parameter)];
    const provided = providedTypeOf(context, { type, written: writtenAs(typeNodeOf(declaration)) });
    const taker = { name: parameter.name, at: declaration };
    const provider = provided && attempt(context, () => providerFor(context, provided, taker));
    if (provider instanceof Unsupported)
      return warn(context, tag, aboutProvider.completerLeftOut(provider.inside(parameter.name, declaration).wording));
    const isSignal = builtinNameOf(context, checker.getNonNullableType(type)) === "AbortSignal";
    list.push(provider !== undefined ? { provider } : isSignal ? { signal: true } : null);
  }
  const taken = list.slice(0, list.findLastIndex(Boolean) + 1);
  return taken.length > 0 ? { ...reference, arguments: taken } : reference;
}
