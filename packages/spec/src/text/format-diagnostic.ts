import type { Diagnostic } from "../diagnostic.js";
import { printable } from "./printable.js";

/** `file:line:column: error: message [code]`, with the hint below. No line break at the end. */
export function formatDiagnostic({ severity, code, message, hint, location, pointer }: Diagnostic): string {
  const place = location ? `${location.file}:${location.line}:${location.column}: ` : pointer ? `${pointer}: ` : "";
  return printable(`${place}${severity}: ${message} [${code}]${hint ? `\n  ${hint}` : ""}`);
}
