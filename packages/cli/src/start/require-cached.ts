import { isAscii } from "node:buffer";
import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { evaluateWithCodeCache, usesCodeCache } from "../cache/code-cache.js";
import { distFolder } from "../installation.js";

const loaded = new Map<string, { exports: unknown }>();
const unsaved = new Map<string, () => void>();
let purpose = "call";

/** Sets the purpose of this process. Each purpose has its own V8 code cache for the tool's chunks. */
export function setPurpose(name: string): void {
  purpose = name;
}

/** `require` for the tool's chunks. The chunks and TypeScript are loaded through V8's code cache. */
export function requireFromTool(id: string): unknown {
  const known = loaded.get(id);
  if (known) return known.exports;
  // Only a module that Node has loaded itself can use `import()`, as the loader does.
  const isChunk = id.startsWith("./") && id !== "./loader.cjs";
  if (!isChunk && id !== "typescript") return require(id);
  const file = isChunk ? join(distFolder, id) : require.resolve(id);
  if (!usesCodeCache()) return require(file);

  const bytes = readBetween("(function (module, exports, require, __filename, __dirname) {", file, "\n})");
  // Decoding UTF-8 would take longer than V8 takes to load the cached code.
  const text = bytes.toString(isAscii(bytes) ? "latin1" : "utf8");
  const { value, saveCode } = isChunk
    ? evaluateWithCodeCache({ text, file }, purpose)
    : evaluateWithCodeCache({ text, file, shownAs: basename(file) }, "extraction");
  if (saveCode) unsaved.set(id, saveCode);
  const module = { exports: {} };
  loaded.set(id, module);
  (value as (...values: unknown[]) => void)(module, module.exports, requireFromTool, file, dirname(file));
  return module.exports;
}

export function hasLoaded(id: string): boolean {
  return loaded.has(id);
}

/** Skip failed runs, which may have compiled little. TypeScript is always saved, since it is so slow to compile. */
export function saveCode(status: number): void {
  for (const [id, save] of unsaved) if (status === 0 || id === "typescript") save();
}

/**
 * Reads straight into one buffer, since copying megabytes takes as long as reading them. `head` and `tail` are ASCII.
 */
function readBetween(head: string, file: string, tail: string): Buffer {
  const descriptor = openSync(file, "r");
  try {
    const bytes = Buffer.allocUnsafe(head.length + fstatSync(descriptor).size + tail.length);
    let end = bytes.write(head);
    for (let count = 1; count > 0 && end < bytes.length - tail.length; end += count)
      count = readSync(descriptor, bytes, end, bytes.length - tail.length - end, null);
    return bytes.subarray(0, end + bytes.write(tail, end));
  } finally {
    closeSync(descriptor);
  }
}
