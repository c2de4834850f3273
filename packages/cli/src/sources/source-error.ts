import type { Diagnostic } from "@sigline/spec";
import { formatDiagnostic } from "@sigline/spec/text";
import { shownPath } from "../files/folders.js";

/** Makes the runtime print an error's message without the "error:" prefix. */
const worded: unique symbol = Symbol.for("sigline.worded");

/** A source that cannot be used. The message is its diagnostics, one after another. */
export class SourceError extends Error {
  override name = "SourceError";
  readonly [worded] = true;

  constructor(readonly diagnostics: Diagnostic[]) {
    super(diagnosticsText(diagnostics).trimEnd());
  }
}

/** An error about a file as a whole. */
export function fileError(file: string, code: string, message: string, hint?: string): SourceError {
  return new SourceError([{ severity: "error", code, message, hint, location: { file, line: 1, column: 1 } }]);
}

/** Diagnostics for a terminal: each ends in a line break, and paths start from the working directory. */
export function diagnosticsText(diagnostics: Diagnostic[]): string {
  const shown = diagnostics.map(({ location, ...rest }) => ({
    ...rest,
    location: location && { ...location, file: shownPath(location.file) },
  }));
  return shown.map((diagnostic) => `${formatDiagnostic(diagnostic)}\n`).join("");
}
