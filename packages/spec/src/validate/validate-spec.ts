import type { Spec } from "../format/command.js";
import { limits } from "../format/limits.js";
import { builtinNames, shortsOfBuiltin } from "../model/builtins.js";
import { isJsonObject, nestsDeeperThan, toPointer } from "../model/json.js";
import { leavesRoomForPlugins } from "../model/plugins.js";
import { rootRoute } from "../model/tree.js";
import type { Diagnostic } from "../text/diagnostic.js";
import { createCompiler } from "./ajv.js";
import { checkCommand } from "./commands.js";
import { checkFormat } from "./format.js";
import type { ReportError } from "./report.js";

/** A level of commands takes two levels of JSON, a level of a type up to four, and a default one more. */
export const deepestSpecJson: number = limits.depth * 8;

/** Everything that is wrong with a spec, each with its JSON pointer. Empty for a valid one. */
export function validateSpec(value: unknown): Diagnostic[] {
  const diagnostics: Diagnostic[] = [];
  const report: ReportError = (code, path, message, hint) => {
    diagnostics.push({ severity: "error", code, message, ...(hint && { hint }), pointer: toPointer(path) });
  };
  const version = isJsonObject(value) ? value.sigline : undefined;
  if (typeof version === "number" && version > 3) {
    const message = `This spec has format version ${version}, and this sigline reads versions 1 to 3.`;
    report("newer-format", ["sigline"], message, "Upgrade sigline to open it.");
  } else if (nestsDeeperThan(value, deepestSpecJson) || overflows(() => checkFormat(value, report))) {
    report("too-deep", [], `Commands, types or values nest more than ${limits.depth} levels deep.`);
  }
  if (diagnostics.length > 0) return diagnostics;
  checkCommand(rootRoute(value as Spec), [], { report, compile: createCompiler() });
  checkRoot(value as Spec, report);
  return diagnostics;
}

/** The format's validator uses much stack for each nested schema, so a few hundred levels can overflow it. */
function overflows(check: () => void): boolean {
  try {
    check();
    return false;
  } catch (error) {
    if (error instanceof RangeError) return true;
    throw error;
  }
}

/** Checks the keys that only the root of a spec has. */
function checkRoot(spec: Spec, report: ReportError): void {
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
