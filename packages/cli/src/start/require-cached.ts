import { isAscii } from "node:buffer";
import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { type Code, type Evaluated, evaluateWithCodeCache, usesCodeCache } from "../cache/code-cache.js";
import { distFolder } from "../installation.js";

/** The large modules that only a run that reads a source needs. V8's code for them is kept in the user's cache. */
const largeModuleIds = ["typescript", "./extractor.cjs", "./validators.cjs", "./compiler.cjs"];

const largeModules = new Map<string, Evaluated>();

/** `require`, for the tool's bundles. */
export function requireFromTool(id: string): unknown {
  if (!largeModuleIds.includes(id)) return require(id);
  const file = id === "typescript" ? require.resolve(id) : join(distFolder, id);
  if (!usesCodeCache()) return require(file);
  const loaded =
    largeModules.get(id) ?? requireWithCodeCache({ file, shownAs: basename(file) }, "extraction", requireFromTool);
  largeModules.set(id, loaded);
  return loaded.value;
}

export function hasLoaded(id: string): boolean {
  return largeModules.has(id);
}

export function saveCodeOfLargeModules(): void {
  for (const { saveCode } of largeModules.values()) saveCode?.();
}

/** The value is the CommonJS file's exports. */
export function requireWithCodeCache(
  code: Omit<Code, "text">,
  purpose: string,
  load: (id: string) => unknown,
): Evaluated {
  const { file } = code;
  const bytes = readBetween("(function (module, exports, require, __filename, __dirname) {", file, "\n})");
  // Decoding UTF-8 would take longer than all that V8 then does.
  const text = bytes.toString(isAscii(bytes) ? "latin1" : "utf8");
  const evaluated = evaluateWithCodeCache({ ...code, text }, purpose);
  const own = { exports: {} };
  (evaluated.value as (...values: unknown[]) => void)(own, own.exports, load, file, dirname(file));
  return { ...evaluated, value: own.exports };
}

/** Reads into place, since copying megabytes into fresh memory takes as long as reading them. The two ends are ASCII. */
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
