import type { Spec } from "../format/command.js";
import { limits } from "../format/limits.js";
import { isJsonObject, nestsDeeperThan, toPointer } from "../model/json.js";
import { rootRoute } from "../model/tree.js";
import type { Diagnostic } from "../text/diagnostic.js";
import { createCompiler } from "./ajv.js";
import { checkCommand } from "./commands.js";
import { checkFormat } from "./format.js";
import type { ReportError } from "./report.js";
import { checkRoot } from "./root.js";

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
