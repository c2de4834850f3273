// The tags that say which words a parameter takes. They apply last, once the positionals are known.
import type { Parameter } from "@sigline/spec";
import { fieldOf, fieldsOf, hasOptionalValue, isBare, isList, kebabCase, valueType } from "@sigline/spec/model";
import type { Tag } from "../comments/comment.js";
import { findTag, isOurTag, noteOfTag } from "../comments/tags.js";
import type { ExtractContext } from "../compiler/context.js";
import { aboutTag, type TagMisuse } from "../diagnostics/tag-wording.js";
import type { Draft } from "./inputs.js";

const takingTags = ["takesNext", "takesBoolean", "takesAll"] as const;
type TakingTag = (typeof takingTags)[number];

/** The word rules that the file's comment sets for all parameters. */
export type WordRules = Partial<Record<TakingTag | "noFlag", true>>;

/** Checks the tag's form here, since tags on a `@param` line were not checked. */
export function wordTag(tags: Tag[], name: string): Tag | undefined {
  return tags.findLast((one) => one.name === name && isOurTag(name, one.text));
}

export function wordRulesIn(tags: Tag[]): WordRules {
  const names = [...takingTags, "noFlag"].filter((name) => findTag(tags, name));
  return Object.fromEntries(names.map((name) => [name, true]));
}

export function applyWordTags(context: ExtractContext, drafts: Draft[], rules: WordRules = {}): void {
  for (const { parameter, declared } of drafts) {
    const tags = declared?.tags ?? [];
    const expect = (name: string, holds: unknown, misuse: TagMisuse): void => {
      const tag = wordTag(tags, name);
      if (tag && !holds) noteOfTag(context, tag, aboutTag.misused(name, misuse));
    };
    if (tags.length === 0 && Object.keys(rules).length === 0) continue;
    const isListed = isList(valueType(parameter.schema ?? {}));
    expect("afterDashes", parameter.afterDashes, isListed ? "oneAfterDashes" : "lists");
    expect("noFlag", parameter.positional, "positionals");
    const namesFlag = findTag(tags, "flag", "short", "alias") !== undefined;
    if (parameter.positional && (parameter.afterDashes || wordTag(tags, "noFlag") || (rules.noFlag && !namesFlag)))
      removeFlags(parameter);

    if (!takingTags.some((name) => rules[name] || parameter[name])) continue;
    // Copy the parameter: fields are cached by parameter, and this parameter may still change.
    const copy = { ...parameter };
    const field = fieldOf(copy);
    const hasValue = parameter.flag !== false && (!isBare(field) || hasOptionalValue(field));
    const hasSwitch = fieldsOf(copy).some((one) => isBare(one) && !one.options.count);
    const uses: Record<TakingTag, [applies: boolean, misuse: TagMisuse]> = {
      takesNext: [hasValue, "flagValues"],
      takesBoolean: [hasSwitch, "booleans"],
      takesAll: [hasValue && isListed, "listFlags"],
    };
    for (const name of takingTags) {
      expect(name, ...uses[name]);
      if (!uses[name][0]) delete parameter[name];
      else if (rules[name]) parameter[name] = true;
    }
  }
}

function removeFlags(parameter: Parameter): void {
  // Keep the flag's name as the positional's name in help.
  if (parameter.flag && parameter.flag !== kebabCase(parameter.name)) parameter.valueName ??= parameter.flag;
  parameter.flag = false;
  delete parameter.short;
  delete parameter.aliases;
}
