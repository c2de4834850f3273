// The tags that change what every CLI has: the built-in flags, and the exit status of usage errors.
import type { Spec } from "@sigline/spec";
import { type BuiltinName, builtinNames } from "@sigline/spec/model";
import type { Tag } from "../comments/comment.js";
import { findTag, firstLine, rejectTag, rejectValue, warnOfTag } from "../comments/tags.js";
import type { ExtractContext } from "../compiler/context.js";
import { aboutTag } from "../diagnostics/tag-wording.js";
import { aboutParameter } from "../diagnostics/wording.js";

/** Reads the `@builtin` tags. If two conflict, the first wins. */
export function builtinsIn(context: ExtractContext, tags: Tag[]): Spec["builtins"] {
  const builtins: NonNullable<Spec["builtins"]> = {};
  for (const tag of tags.filter(({ name }) => name === "builtin")) {
    const [name, value] = firstLine(tag).replace(/^--/, "").split(/\s+/) as [BuiltinName, string];
    const short = value.replace(/^-/, "");
    const owner = short === "h" ? "help" : shortsOfBuiltins(builtins).get(short);
    if (name in builtins) warnOfTag(context, tag, aboutTag.builtinTwice(name));
    else if (owner && owner !== name) warnOfTag(context, tag, aboutParameter.sameShort(owner, name, short));
    else if (value !== "off") builtins[name] = { short };
    else if (name === "help") rejectTag(context, tag, "helpOff");
    else builtins[name] = false;
  }
  return Object.keys(builtins).length > 0 ? builtins : undefined;
}

/** The short flags that `@builtin` assigns, each with its built-in flag. */
export function shortsOfBuiltins(builtins: Spec["builtins"] = {}): Map<string, BuiltinName> {
  return new Map(
    builtinNames.flatMap((name) => {
      const { short } = builtins[name] || {};
      return short ? [[short, name] as const] : [];
    }),
  );
}

export function usageStatusIn(context: ExtractContext, tags: Tag[]): number | undefined {
  const tag = findTag(tags, "usageStatus");
  if (!tag) return undefined;
  const status = Number(firstLine(tag));
  return status >= 1 && status <= 125 ? status : rejectValue(context, tag, "status");
}
