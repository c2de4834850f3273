import { readdirSync } from "node:fs";
import { join } from "node:path";
import type { Command, Spec } from "@sigline/spec";
import { findCommand, pluginPrefixOf } from "@sigline/spec/model";
import type { OwningHost, Surroundings } from "../../../core/host.js";
import type { Outcome } from "../../../core/outcome.js";
import type { Program } from "../../../core/program.js";
import { UsageError } from "../../../core/usage-error.js";
import { routeWords } from "../../../pipeline/route.js";
import { runChild } from "./child.js";
import { endings, foldersOnPath, programAt } from "./lookup.js";

/**
 * Runs the plugin that the words name. Otherwise returns a program that lists the plugins, if the outcome needs them.
 */
export async function turnToPlugins(
  program: Program,
  words: readonly string[],
  outcome: Outcome,
  host: OwningHost,
): Promise<number | Program | undefined> {
  const { spec } = program;
  const { fault, words: rest } = routeWords(spec, words);
  const name = fault?.code === "unknown-command" ? fault.word : undefined;
  const file = name === undefined ? undefined : findPlugin(spec, name, host);
  if (name !== undefined && file) {
    // Only `help <name>` leaves no words.
    if (rest.length === 0) return runChild([file, "--help"], host);
    if (words[0] === name) return runChild([file, ...words.slice(1)], host);
    if (outcome.kind === "refusal")
      throw new UsageError(`"${name}" is a plugin, which gets only the words after its name. Put the flags there.`);
  }
  const lists = outcome.kind === "help" || (outcome.kind === "completion" && outcome.words);
  if (!lists && !(outcome.kind === "refusal" && name !== undefined)) return undefined;
  const commands = [...(spec.commands ?? []), ...pluginsAsCommands(spec, host)];
  return {
    ...program,
    narrow: undefined,
    spec: { ...spec, commands },
    parts: { ...program.parts, plugins: undefined },
  };
}

/** Adds plugins as placeholder commands, so that help, completion and suggestions list them. They are never called. */
function pluginsAsCommands(spec: Spec, host: Surroundings): Command[] {
  const prefix = pluginPrefixOf(spec);
  const files = foldersOnPath(host).flatMap(filesIn);
  const names = files.flatMap((file) => {
    const ending = endings.find((one) => file.toLowerCase().endsWith(one));
    return file.startsWith(prefix) && ending !== undefined
      ? file.slice(prefix.length, file.length - ending.length)
      : [];
  });
  return [...new Set(names)]
    .filter((name) => name !== "help" && !findCommand(spec, name) && findPlugin(spec, name, host))
    .sort()
    .map((name) => ({ name, heading: "Plugins", summary: `Start ${prefix}${name}.`, "x-plugin": true }));
}

function findPlugin(spec: Spec, name: string, host: Surroundings): string | undefined {
  // The name must not be able to escape the folder.
  if (!/^(?!-)[^\s/\\:\p{C}]+$/u.test(name)) return undefined;
  return programAt(foldersOnPath(host).map((folder) => join(folder, pluginPrefixOf(spec) + name)));
}

function filesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}
