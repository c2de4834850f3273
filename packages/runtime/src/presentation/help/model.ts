import type { Spec } from "@sigline/spec";
import { childRoute, isGroup, pluginPrefixOf, type Route, readsConfig } from "@sigline/spec/model";
import { effectText } from "./effect.js";
import { warningOf } from "./entries.js";
import { type HelpSection, sectionsOf } from "./sections.js";
import { type UsageLine, usagesOf } from "./usage.js";
import { commandName, listed } from "./words.js";

/** All that help says about one command, before it is laid out as terminal text, Markdown or man. */
export interface HelpModel {
  /** The words that select the command. */
  name: string;
  /** The words after the CLI's name. */
  path: string[];
  aliases: string[];
  summary?: string;
  /** A sentence saying that the command is deprecated or unavailable. */
  warning?: string;
  usages: UsageLine[];
  description?: string;
  sections: HelpSection[];
  /** Where config files are looked for. */
  config?: string;
  examples: string[];
  /** How to get more help. */
  footer?: string;
}

export function helpModel(route: Route): HelpModel {
  const { command, spec } = route;
  return {
    name: commandName(route),
    path: route.path,
    aliases: command.aliases ?? [],
    summary: command.summary,
    warning: warningOf(command),
    usages: command.unavailable ? [] : usagesOf(route),
    description:
      [
        command.description,
        effectText(route)?.sentence,
        columnsText(route),
        noConfigText(route),
        pluginsText(route),
        envFilesText(route),
      ]
        .filter(Boolean)
        .join("\n\n") || undefined,
    sections: command.unavailable ? [] : sectionsOf(route),
    config: spec.config && route.path.length === 0 ? configText(spec) : undefined,
    examples: command.examples ?? [],
    footer: isGroup(command) ? `Run "${commandName(route)} <command> --help" for more about a command.` : undefined,
  };
}

/** The commands that help, docs and completion show. */
export function visibleRoutes(route: Route): Route[] {
  const commands = route.command.commands?.filter(({ hidden }) => !hidden) ?? [];
  return [route, ...commands.flatMap((command) => visibleRoutes(childRoute(route, command)))];
}

function columnsText({ command: { columns, render } }: Route): string | undefined {
  if (!columns || render) return undefined;
  const names = columns.map((name) => `\`${name}\``);
  return `A terminal shows the result's ${listed(names, "and", names.length)}. A pipe gets every field.`;
}

function envFilesText({ spec: { envFiles = [] }, path }: Route): string | undefined {
  if (path.length > 0 || envFiles.length === 0) return undefined;
  return `Environment variables are also read from ${listed(envFiles, "and")} in the working directory.`;
}

function pluginsText({ spec, path }: Route): string | undefined {
  if (!spec.plugins || path.length > 0) return undefined;
  return `Any other command starts the program \`${pluginPrefixOf(spec)}<command>\` from PATH.`;
}

function noConfigText(route: Route): string | undefined {
  if (!route.spec.config || readsConfig(route)) return undefined;
  return isGroup(route.command) ? "These commands read no config file." : "This command reads no config file.";
}

function configText(spec: Spec): string {
  const which = spec.configLayers
    ? "the system's, the one in your config folder, those from the project's root down to the working directory, and each --config. They merge key by key, and a later one wins."
    : "the nearest one from the working directory upwards, or else the one in your config folder.";
  const sections = isGroup(spec) ? " A section named after a command applies to it alone." : "";
  const order = `The command line beats the environment, which beats the ${spec.configLayers ? "files" : "file"}.`;
  return `Flags are also read from ${spec.config}.config.json (or .jsonc, .yaml, .yml, .toml): ${which}${sections} ${order}`;
}
