import { UsageError } from "@sigline/runtime/run";
import { toolHost } from "../run/run-source.js";

/**
 * Write a CLI's spec: its commands and flags as JSON.
 *
 * Your code is never executed.
 * @example sigline extract greet.ts -o greet.sigline.json
 * @example sigline extract greet.ts -o greet.sigline.json --check
 * @exclusive check watch
 */
export async function extract(
  /**
   * A file, an installed package or a node: module.
   * @complete file
   */
  source: string,
  options: {
    /**
     * Write to this file instead of stdout.
     * @complete file
     */
    output?: string;
    /** Fail if the output file is out of date, without writing it. */
    check?: boolean;
    /** Rewrite the output file whenever the source changes. */
    watch?: boolean;
    /** Fail on warnings. */
    strict?: boolean;
  } = {},
): Promise<void> {
  const { output, check, watch, strict } = options;
  if (!check && !watch) {
    const { writeSpec } = await import("../specs/write-spec.js");
    await writeSpec(source, options);
  } else if (output === undefined) {
    throw new UsageError(`--${check ? "check" : "watch"} needs a spec file.`, { hint: "Name it with --output." });
  } else if (check) {
    const { checkSpec } = await import("../specs/check-spec.js");
    await checkSpec(source, output, strict);
  } else {
    const { watchSpec } = await import("../specs/watch-spec.js");
    await watchSpec(source, output, strict, toolHost());
  }
}
