import { SourceMap, type SourceMapPayload } from "node:module";
import { isAbsolute } from "node:path";
import { isFile } from "../../files/stamp.js";
import type { Compiled } from "../compile/compiled.js";
import { compiledOf, fileOf, isOwnCode } from "./own-files.js";

const maps = new WeakMap<Compiled, SourceMap>();

/** Maps a position in compiled code to the user's source. */
export function originOf(name: string, line: number, column: number): string | undefined {
  const file = fileOf(name) ?? name;
  if (!isAbsolute(file) || !isOwnCode(file) || !isFile(file)) return undefined;
  const own = compiledOf(file);
  // If an ES module's frame has a path rather than a URL, the module was compiled to CommonJS.
  const compiled = own.format === "module" && file === name ? compiledOf(file, { forRequire: true }) : own;
  if (compiled.code === undefined) return undefined;
  const [originalLine, originalColumn] = unmapped(compiled, line, unshifted(compiled, line, column));
  return `${file}:${originalLine + 1}:${originalColumn + 1}`;
}

function unshifted({ shifts }: Compiled, line: number, column: number): number {
  let original = column;
  for (const [, start, oldLength, newLength] of shifts.filter(([one]) => one === line))
    if (original >= start) original = original <= start + newLength ? start : original - newLength + oldLength;
  return original;
}

function unmapped(compiled: Compiled, line: number, column: number): [number, number] {
  const { mappings } = compiled;
  if (!mappings) return [line, column];
  const map = maps.get(compiled) ?? new SourceMap({ version: 3, sources: [""], mappings } as SourceMapPayload);
  maps.set(compiled, map);
  const entry = map.findEntry(line, column);
  return "originalLine" in entry ? [entry.originalLine, entry.originalColumn] : [line, column];
}
