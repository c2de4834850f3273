import type { Command } from "../format/command.js";
import { isGroup } from "./tree.js";
import { sourceNameOf } from "./typed-name.js";

/** Whether a first word that names no command has no other meaning, so that it can name a plugin. */
export function leavesRoomForPlugins(root: Command): boolean {
  return isGroup(root) && root.defaultCommand === undefined && !root.parameters?.some(({ positional }) => positional);
}

/** What the file of each of the CLI's plugins starts with. */
export function pluginPrefixOf(root: Command): string {
  return `${sourceNameOf(root).replace(/[/\\]/g, "-")}-`;
}
