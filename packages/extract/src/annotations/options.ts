import type { ParameterOptions, Schema } from "@sigline/spec";
import type { Tag } from "../comments/comment.js";
import { firstLine, isOurTag, noteOfTag, rejectTag, rejectValue, rowOfTag, wordsOf } from "../comments/tags.js";
import type { ExtractContext } from "../compiler/context.js";
import { aboutTag } from "../diagnostics/tag-wording.js";
import { completerNamedBy } from "./completer.js";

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
