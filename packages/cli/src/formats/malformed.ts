import type { Location } from "@sigline/spec";
import { SourceError } from "../sources/source-error.js";

/** The error for a file that is not valid in its format. */
export function malformed(location: Location, code: string, message: string, hint?: string): SourceError {
  return new SourceError([{ severity: "error", code, message, hint, location }]);
}
