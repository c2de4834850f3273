import type { ConfigPart } from "../../../core/program.js";
import { standingOf } from "../../../node/found-file.js";
import { readAtMost } from "../../../node/read-at-most.js";
import { exact } from "../../../node/stats.js";
import type { Libraries } from "../formats.js";
import { createConfigPart } from "../index.js";
import type { ConfigFiles } from "../search.js";

/** A pipe can be read only once, and a command line is interpreted again for each overload and each prompt. */
const pipeContents = new Map<string, Uint8Array>();

export function createNodeConfigPart(libraries: Libraries): ConfigPart {
  return createConfigPart(nodeFiles(), libraries);
}

function nodeFiles(): ConfigFiles {
  // Importing `node:fs` would load its streams and promises too.
  const fs = process.getBuiltinModule("node:fs");
  const { resolve, isAbsolute } = process.getBuiltinModule("node:path");
  return {
    isWindows: process.platform === "win32",
    resolve,
    isAbsolute,
    realPath: (path) => orUndefined(() => fs.realpathSync.native(path)) ?? path,
    namesIn: (folder) => (fs.existsSync(folder) ? orUndefined(() => fs.readdirSync(folder)) : []),
    exists: fs.existsSync,
    standingOf,
    read(path, mostBytes) {
      const bytes = pipeContents.get(path) ?? readAtMost(path, mostBytes);
      if (path === "/dev/stdin" || !orUndefined(() => fs.statSync(path, exact).isFile())) pipeContents.set(path, bytes);
      return bytes;
    },
  };
}

function orUndefined<T>(attempt: () => T): T | undefined {
  try {
    return attempt();
  } catch {
    return undefined;
  }
}
