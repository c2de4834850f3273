import type { Spec } from "../format/command.js";
import { builtinNames, shortsOfBuiltin } from "../model/builtins.js";
import { leavesRoomForPlugins } from "../model/plugins.js";
import type { ReportError } from "./report.js";

/** Checks the keys that only the root of a spec has. */
export function checkRoot(spec: Spec, report: ReportError): void {
  if (spec.plugins && !leavesRoomForPlugins(spec)) {
    const hint = "The root needs commands, and neither a default command nor a positional.";
    report("plugins-with-default", ["plugins"], "No word is left that could name a plugin.", hint);
  }
  if (spec.configLayers && spec.config === undefined)
    report("invalid-value", ["configLayers"], '"configLayers" needs config files.', 'Name them with "config".');
  if (spec.formatSettings && !spec.formats)
    report("invalid-value", ["formatSettings"], '"formatSettings" needs --format.', 'Add "formats": true.');

  const owners = new Map<string, string>();
  for (const name of builtinNames)
    for (const letter of shortsOfBuiltin(spec, name)) {
      const owner = owners.get(letter) ?? name;
      owners.set(letter, owner);
      const message = `--${owner} and --${name} both have the flag -${letter}.`;
      if (owner !== name) report("duplicate-short", ["builtins", name, "short"], message, "Give one another flag.");
    }
}
