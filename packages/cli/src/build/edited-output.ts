// Detects edits to a built CLI's entry, using the checksum in its heading.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import type { Diagnostic } from "@sigline/spec";
import { shownPath } from "../files/folders.js";
import { isFile } from "../files/stamp.js";
import { builtMark } from "./heading.js";

export function hashOf(content: string | Buffer): string {
  return createHash("sha256").update(content).digest("hex").slice(0, 16);
}

export function withChecksum(entry: string): string {
  return entry.replace(builtMark, `${builtMark} ${hashOf(entry)}`);
}

export function isBuiltEntry(file: string): boolean {
  return readFileSync(file, "utf8").split("\n", 2)[1]?.startsWith(builtMark) === true;
}

/** A note if `entry` was edited after a build wrote it. Call this before replacing the file. */
export function notesOnEditedEntry(entry: string): Diagnostic[] {
  const text = isFile(entry) ? readFileSync(entry, "utf8") : "";
  const [marked, checksum] = new RegExp(`${builtMark} ([\\da-f]{16})`).exec(text) ?? [];
  return marked && hashOf(text.replace(marked, builtMark)) !== checksum ? [overwrittenNote(entry)] : [];
}

export function overwrittenNote(file: string): Diagnostic {
  const message = `${shownPath(file)} had been changed since the last build, and is now overwritten.`;
  return { severity: "note", code: "changed-output", message, hint: "To keep a change, make it in the source." };
}
