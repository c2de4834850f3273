import type { Command } from "../format/command.js";
import { isGroup } from "./tree.js";
import { sourceNameOf } from "./typed-name.js";

/** Whether an unknown first word has no other meaning, so that it can name a plugin. */
export function leavesRoomForPlugins(root: Command): boolean {
  return isGroup(root) && root.defaultCommand === undefined && !root.parameters?.some(({ positional }) => positional);
}

/** The prefix of the file names of the CLI's plugins. */
export function pluginPrefixOf(root: Command): string {
  return `${sourceNameOf(root).replace(/[/\\]/g, "-")}-`;
}
