import type { Spec } from "@sigline/spec";
import { fieldsOf, someProperty } from "@sigline/spec/model";
import { allParameters } from "../packed/needs.js";

/** Tells an entry that a build may replace from a file of the user's. */
export const builtMark = "// Built by sigline.";

/** The first lines of a built CLI's entry. */
export function headingOf(spec: Spec): string {
  return `#!/usr/bin/env ${mayGetEnvFile(spec) ? "-S node --" : "node"}\n${builtMark}`;
}

/** Node takes `--env-file` for itself even after the script's name. `--` stops that, but not every `env` has `-S`. */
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
