import type { Libraries } from "../config/formats.js";
import { createConfigPart } from "../config/index.js";
import type { ConfigFiles } from "../config/search.js";
import type { ConfigPart } from "../program.js";

/** Config files on this machine, read with the given libraries. */
export function createNodeConfigPart(libraries: Libraries): ConfigPart {
  return createConfigPart(nodeFiles(), libraries);
}

function nodeFiles(): ConfigFiles {
  // Importing `node:fs` would load its streams and promises too.
  const fs = process.getBuiltinModule("node:fs");
  const isOwn = ({ uid }: { uid: number }): boolean => !process.getuid || uid === process.getuid();
  return {
    resolve: process.getBuiltinModule("node:path").resolve,
    realPath: (path) => orUndefined(() => fs.realpathSync.native(path)) ?? path,
    namesIn: (folder) => orUndefined(() => fs.readdirSync(folder)),
    exists: fs.existsSync,
    isOwnFile(path) {
      const target = orUndefined(() => fs.statSync(path));
      return !!target?.isFile() && isOwn(target) && isOwn(fs.lstatSync(path));
    },
    read(path, mostBytes) {
      const descriptor = fs.openSync(path, "r");
      try {
        // A pipe or a device does not tell its size. Memory that is never written to costs nothing.
        const stats = fs.fstatSync(descriptor);
        const bytes = Buffer.alloc(stats.size > 0 && stats.isFile() ? Math.min(stats.size, mostBytes) : mostBytes);
        let length = 0;
        while (length < bytes.length) {
          const count = fs.readSync(descriptor, bytes, length, bytes.length - length, null);
          if (count === 0) break;
          length += count;
        }
        return bytes.subarray(0, length);
      } finally {
        fs.closeSync(descriptor);
      }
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
