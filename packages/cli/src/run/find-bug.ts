import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { BugSite } from "@sigline/runtime/run";
import { decodeText } from "@sigline/spec/text";
import { isInside, isInstalled, shownPath } from "../files/folders.js";
import { isFile } from "../files/stamp.js";
import { distFolder } from "../installation.js";

/** A line of a stack trace, with or without a function's name before the file. */
const framePattern = /^\s+at (?:async )?(?:[^/\\]*? \()?((?:file:|[/\\]|[A-Za-z]:[/\\]).*):(\d+):(\d+)\)?$/gm;

const toolFolders = [distFolder, join(distFolder, "../bin")];

/** The first frame of an error's stack that is in the user's own code. The loader has mapped the stack to the sources. */
export function findBug(error: unknown): BugSite | undefined {
  try {
    for (const [, name = "", line, column] of String(Object(error).stack).matchAll(framePattern)) {
      const file = name.startsWith("file:") ? fileURLToPath(name) : name;
      if (isInstalled(file) || toolFolders.some((folder) => isInside(folder, file)) || !isFile(file)) continue;
      const code = decodeText(readFileSync(file))?.split(/\r\n?|\n/)[Number(line) - 1];
      return code === undefined ? undefined : { place: `${shownPath(file)}:${line}:${column}`, code };
    }
  } catch {
    // A source that cannot be read must not hide the error itself.
  }
  return undefined;
}
