// The tags that say where values come from besides the command line: variables and config files.
import type { Command, Spec } from "@sigline/spec";
import {
  casesOf,
  envPrefixOf,
  fieldOf,
  fieldsOf,
  formatVariableOf,
  readsConfig,
  rootRoute,
  routesFrom,
  signaturesOf,
  spellingsOf,
  variablesOf,
} from "@sigline/spec/model";
import type { Comment, Tag } from "../comments/comment.js";
import { findTag, firstLine, noteOfTag, rejectValue, warnOfTag } from "../comments/tags.js";
import type { ExtractContext } from "../compiler/context.js";
import { aboutTag } from "../diagnostics/tag-wording.js";

type SettingFields = Pick<Command, "envPrefix" | "noConfig">;

function prefixOf(context: ExtractContext, tag: Tag): string | undefined {
  const line = firstLine(tag);
  return /^[^\s=]*[^\s=_]_?$/.test(line) ? line.replace(/_$/, "") : rejectValue(context, tag, "prefix");
}

/** The prefix in the source file's comment. For compatibility, `off` is an ordinary prefix there. */
export function rootPrefixIn(context: ExtractContext, tags: Tag[]): string | undefined {
  const tag = findTag(tags, "envPrefix");
  if (tag && firstLine(tag) === "off") noteOfTag(context, tag, aboutTag.prefixNamedOff());
  return tag && prefixOf(context, tag);
}

/** Reads `@envPrefix` and `@noConfig` on a command, a group, a provider or a hook. */
export function settingsIn(context: ExtractContext, tags: Tag[]): SettingFields {
  const tag = findTag(tags, "envPrefix");
  const envPrefix = tag && (firstLine(tag) === "off" ? "" : prefixOf(context, tag));
  return { ...(envPrefix !== undefined && { envPrefix }), ...(findTag(tags, "noConfig") && { noConfig: true }) };
}

/**
 * Like `settingsIn`, for a module that is a group, so its file comment counts too. A prefix in that comment is ignored:
 * the file may be a CLI of its own, and released programs that mount it use the outer prefix.
 */
export function settingsOfGroup(context: ExtractContext, tags: Tag[], fileComments: Comment[]): SettingFields {
  const ofFile = fileComments.flatMap((comment) => comment.tags);
  const prefixes = ofFile.filter((tag) => tag.name === "envPrefix" && firstLine(tag) !== "off");
  if (!findTag(tags, "envPrefix")) for (const tag of prefixes) noteOfTag(context, tag, aboutTag.prefixOfModule());
  return settingsIn(context, [...ofFile.filter((tag) => !prefixes.includes(tag)), ...tags]);
}

/** Reports a `@formats settings` that has no setting to read, or whose setting clashes with a parameter's. */
export function checkFormatSettings(context: ExtractContext, tag: Tag, spec: Spec): void {
  const variable = formatVariableOf(spec);
  if (!variable && spec.config === undefined) noteOfTag(context, tag, aboutTag.misused(tag.name, "noSettings"));
  for (const route of routesFrom(rootRoute(spec)))
    for (const parameter of signaturesOf(route.command).flatMap(({ parameters = [] }) => parameters)) {
      const warn = (flag: string, setting: string): void =>
        warnOfTag(context, tag, aboutTag.sharedFormatSetting(flag, route.path, setting));
      const prefix = envPrefixOf(route, parameter);
      const reader = fieldsOf(parameter).find((field) => variable && variablesOf(field, prefix).includes(variable));
      const field = fieldOf(parameter);
      const keys = [...spellingsOf(field), ...(parameter.aliases ?? []).flatMap(casesOf)];
      if (reader && variable) warn(reader.flag, variable);
      else if (readsConfig(route) && !parameter.noConfig && keys.includes("format"))
        warn(field.flag, 'the config key "format"');
    }
}
