import type { CallFiles } from "../../core/files.js";
import { joined } from "./lines.js";

/** An in-memory file system: a map from relative paths to contents. */
export function memoryFiles(entries: Map<string, string | Uint8Array>): CallFiles {
  const keyOf = (path: string): string => path.replace(/^(\.(\/|$))+|\/+$/g, "");
  const failure = (code: string): Error => Object.assign(new Error(code), { code });
  const holdsFiles = (key: string): boolean =>
    key === "" || [...entries.keys()].some((one) => one.startsWith(`${key}/`));
  const isFolder = (path: string): boolean => {
    if (entries.has(keyOf(path)) || holdsFiles(keyOf(path))) return !entries.has(keyOf(path));
    throw failure("ENOENT");
  };
  return {
    isFolder,
    toRead(path) {
      if (isFolder(path)) throw failure("EISDIR");
      const content = entries.get(keyOf(path)) ?? "";
      return {
        async *chunks() {
          yield typeof content === "string" ? new TextEncoder().encode(content) : content.slice();
        },
        close() {},
      };
    },
    toWrite(path) {
      const target = keyOf(path);
      if (holdsFiles(target)) throw failure("EISDIR");
      const chunks: Uint8Array[] = [];
      return {
        write: (bytes) => void chunks.push(new Uint8Array(bytes)),
        async flush() {},
        replacement: {
          key: target,
          mark() {
            const { length } = chunks;
            return () => void chunks.splice(length);
          },
          prepare() {},
          replace: () => void entries.set(target, joined(chunks)),
        },
        close() {},
      };
    },
  };
}
