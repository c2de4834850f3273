import type { Command } from "@sigline/spec";
import { headingIn } from "../annotations/heading.js";
import type { Comment, Tag } from "../comments/comment.js";
import { adviceOf } from "../comments/tag-values.js";
import { findTag, firstLine, isOurTag, rejectValue, tagsFor, wordsOf } from "../comments/tags.js";
import { type ExtractContext, isOwn } from "../compiler/context.js";
import { helperNamedBy } from "../exports/helpers.js";

/** What comments say about a command. */
export type CommandDescription = Pick<
  Command,
  "aliases" | "summary" | "description" | "examples" | "heading" | "hidden" | "deprecated" | "effect" | "render"
>;

/** The tags that apply to a command, with the nearest comment's tags last. */
export function commandTags(context: ExtractContext, comments: Comment[]): Tag[] {
  return comments.toReversed().flatMap((comment) => tagsFor(context, comment, "command"));
}

export function describe(context: ExtractContext, comments: Comment[], tags: Tag[]): CommandDescription {
  const { summary, description } = comments.find((comment) => comment.summary ?? comment.description) ?? {};
  const aliases = [...new Set(tags.filter(({ name }) => name === "alias").flatMap((tag) => aliasesIn(context, tag)))];
  const examples = examplesIn(context, tags);
  const deprecated = findTag(tags, "deprecated");
  const renderTag = findTag(tags, "render");
  const render = renderTag && helperNamedBy(context, renderTag);
  const allTags = comments.toReversed().flatMap((comment) => comment.tags);
  return {
    ...(aliases.length > 0 && { aliases }),
    ...(summary && { summary }),
    ...(description && { description }),
    ...(examples.length > 0 && { examples }),
    ...(context.isPackage && headingIn(allTags, "category")),
    ...headingIn(allTags),
    ...(findTag(tags, "hidden") && { hidden: true }),
    ...(deprecated && { deprecated: adviceOf(deprecated) }),
    ...effectIn(allTags),
    ...(render && { render }),
  };
}

/** For a module that is a group, the file's comment counts too. */
export function effectIn(tags: Tag[]): Pick<Command, "effect"> {
  const tag = tags.findLast(({ name, text }) => name === "effect" && isOurTag(name, text));
  return tag ? { effect: firstLine(tag).split(/\s/)[0] as Command["effect"] } : {};
}

/** In a package, `@alias` has JSDoc's meaning: it names another export. */
function aliasesIn(context: ExtractContext, tag: Tag): string[] {
  const words = wordsOf(tag);
  if (!isOwn(context, tag.file)) return [];
  if (words.length > 0 && words.every((word) => !word.startsWith("-"))) return words;
  return rejectValue(context, tag, "commandNames") ?? [];
}

/** The examples that are command lines. A package's examples are code, and so are JavaScript and TypeScript fences. */
export function examplesIn(context: ExtractContext, tags: Tag[]): string[] {
  return tags
    .filter(({ name, file }) => name === "example" && isOwn(context, file))
    .filter(({ text }) => !/^```(ts|js|tsx|jsx|typescript|javascript)\b/m.test(text))
    .flatMap(({ text }) => {
      const lines = text
        .replace(/<caption>(.*?)<\/caption>/gs, "# $1\n")
        .replace(/\s*\\\n\s*/g, " ")
        .split("\n")
        .map((line) => line.trim());
      // In a transcript, the lines without a prompt are output.
      const prompted = lines.filter((line) => line.startsWith("$ ")).map((line) => line.slice(2));
      return prompted.length > 0 ? prompted : lines.filter((line) => line !== "" && !line.startsWith("```"));
    });
}
