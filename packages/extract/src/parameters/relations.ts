import type { Json, Parameter, Schema } from "@sigline/spec";
import { createCompiler } from "@sigline/spec/ajv";
import { type Validator, wholeCheckOf } from "@sigline/spec/checks";
import { fieldOf, isBare, kebabCase } from "@sigline/spec/model";
import { nearest } from "@sigline/spec/wording";
import type { Tag } from "../comments/comment.js";
import { firstLine, isOurTag, noteOfTag, wordsOf } from "../comments/tags.js";
import type { ExtractContext } from "../compiler/context.js";
import { aboutTag } from "../diagnostics/tag-wording.js";
import { flagOf } from "./flags.js";
import type { Draft } from "./inputs.js";

/** `--fix`, `level=strict` or `title="two words"`. */
const settingPattern = /(?:--)?([^\s=,]+)(?:=("[^"]*"|'[^']*'|\S*))?/g;

/**
 * Applies each parameter's `@requires` and `@implies` tags, which may name its signature's or the shared parameters.
 * `idle` lists the shared flags that the command rejects, because it needs none of their providers.
 */
export function applyRelations(
  context: ExtractContext & { neverAsks?: boolean },
  signatures: Draft[][],
  shared: Parameter[],
  idle: Parameter[],
): void {
  for (const drafts of signatures)
    for (const draft of drafts)
      for (const tag of draft.declared?.tags ?? []) {
        if ((tag.name !== "requires" && tag.name !== "implies") || !isOurTag(tag.name, tag.text)) continue;
        const settings: [word: string, value?: string][] =
          tag.name === "requires"
            ? wordsOf(tag).map((word) => [word.replace(/^--/, "")])
            : [...firstLine(tag).matchAll(settingPattern)].map(([, word = "", value]) => [word, value]);
        const unnamed = settings.filter(([word]) => !signatures.some((all) => named(word, draft, all, shared)));
        // A parameter named `yes` takes priority over the built-in flag.
        const yes = tag.name === "implies" ? unnamed.find(([word]) => word === "yes") : undefined;
        const [unknown] = unnamed.find((one) => one !== yes) ?? [];
        if (unknown !== undefined) {
          const known = [...drafts.map(({ parameter }) => parameter), ...shared].map(({ name }) => name);
          noteOfTag(context, tag, aboutTag.noParameter(tag.name, unknown, nearest(unknown, known)));
          continue;
        }
        if (yes && !implyYes(context, tag, draft.parameter, yes[1])) continue;
        for (const [word, value] of settings) {
          const target = named(word, draft, drafts, shared);
          if (target && idle.includes(target)) noteOfTag(context, tag, aboutTag.idleFlag(tag.name, word));
          else if (target && target !== draft.parameter) relate(context, tag, draft.parameter, target, value);
        }
      }
}

/** Lets a switch answer the `@confirm` question, or notes why it cannot. Returns whether it succeeded. */
function implyYes(
  context: ExtractContext & { neverAsks?: boolean },
  tag: Tag,
  parameter: Parameter,
  value = "true",
): boolean {
  // Copy the parameter: fields are cached by parameter, and this parameter may still change.
  const isSwitch = isBare(fieldOf({ ...parameter })) && value === "true";
  const misuse = context.neverAsks ? "yesConfirm" : !isSwitch && "yesSwitch";
  if (misuse) noteOfTag(context, tag, aboutTag.misused(tag.name, misuse));
  else parameter.impliesYes = true;
  return !misuse;
}

/** A sequence prefixes some flags with a step's name, so a sibling's declared name matches too. */
function named(word: string, from: Draft, drafts: Draft[], shared: Parameter[]): Parameter | undefined {
  const all = [...drafts.map(({ parameter }) => parameter), ...shared];
  const isSibling = ({ declared }: Draft): boolean =>
    declared !== undefined &&
    declared.siblings === from.declared?.siblings &&
    kebabCase(declared.name) === kebabCase(word);
  return (
    all.find((one) => flagOf(one) === kebabCase(word)) ??
    drafts.find(isSibling)?.parameter ??
    all.find(({ name }) => name === word)
  );
}

function relate(
  context: ExtractContext,
  tag: Tag,
  parameter: Parameter,
  target: Parameter,
  text: string | undefined,
): void {
  if (tag.name === "requires") {
    parameter.requires = [...new Set([...(parameter.requires ?? []), target.name])];
    return;
  }
  const value = readingsOf(text).find(fits(target.schema ?? {}));
  if (value === undefined) noteOfTag(context, tag, aboutTag.badImplied(target.name, text));
  else parameter.implies = { ...parameter.implies, [target.name]: value };
}

/** The possible values of a tag's text, narrowest first. A list's items are separated by commas. */
function readingsOf(text: string | undefined): Json[] {
  if (text === undefined) return [true];
  const quoted = /^(["'])(.*)\1$/.exec(text)?.[2];
  if (quoted !== undefined) return [quoted, [quoted]];
  const items = text.split(",");
  return [asJson(text), text, items.map(asJson), items];
}

function asJson(text: string): Json {
  try {
    return JSON.parse(text) as Json;
  } catch {
    return text;
  }
}

let compile: ((check: string) => Validator) | undefined;

function fits(schema: Schema): (value: Json) => boolean {
  compile ??= createCompiler();
  const validator = compile(wholeCheckOf(schema, schema));
  return (value) => validator(value);
}
