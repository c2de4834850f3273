import type { Spec } from "@sigline/spec";
import { fieldsOf, someProperty } from "@sigline/spec/model";
import { allParameters } from "../packed/needs.js";

/** Marks an entry as built, so that a later build never replaces a user's own file. */
export const builtMark = "// Built by sigline.";

/** The first lines of a built CLI's entry. */
export function headingOf(spec: Spec): string {
  return `#!/usr/bin/env ${mayGetEnvFile(spec) ? "-S node --" : "node"}\n${builtMark}`;
}

/**
 * Node claims `--env-file` even after the script's name. `--` prevents that, but needs `env -S`, which is not portable.
 */
function mayGetEnvFile(spec: Spec): boolean {
  return allParameters(spec).some(
    (parameter) =>
      parameter.passthrough ||
      parameter.takesNext ||
      someProperty([parameter, fieldsOf(parameter).map(({ flag }) => flag)], (...pair) => pair.some(mentionsEnvFile)),
  );
}

function mentionsEnvFile(value: unknown): boolean {
  return typeof value === "string" && /env-?file/i.test(value);
}
