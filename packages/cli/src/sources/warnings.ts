import type { Diagnostic } from "@sigline/spec";
import { diagnosticsText, SourceError } from "./source-error.js";

/** Prints warnings, or with `strict` throws them as errors. */
export function reportWarnings(warnings: Diagnostic[], strict = false): void {
  if (warnings.length === 0) return;
  if (strict) throw new SourceError(warnings.map((warning) => ({ ...warning, severity: "error" })));
  process.stderr.write(diagnosticsText(warnings));
}
