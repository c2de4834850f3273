import { SourceMap, type SourceMapPayload } from "node:module";
import { isAbsolute } from "node:path";
import { isFile } from "../../files/stamp.js";
import type { Compiled } from "../compile/compiled.js";
import { compiledOf, fileOf, isOwnCode } from "./own-files.js";

const maps = new WeakMap<Compiled, SourceMap>();

/** Makes stack traces give the places in the sources. Node's own support would read every map at every start. */
export function mapStackTraces(): void {
  const format = Error.prepareStackTrace ?? ((error, sites) => [error, ...sites].join("\n    at "));
  Error.prepareStackTrace = (error, sites) => {
    const stack: unknown = format(error, sites);
    if (typeof stack !== "string") return stack;
    // Each frame is looked for after the one before it, since one's origin may be another's place.
    let [done, rest] = ["", stack];
    for (const site of sites) {
      const [name, line, column] = [site.getFileName() ?? "", site.getLineNumber() ?? 0, site.getColumnNumber() ?? 0];
      const place = `${name}:${line}:${column}`;
      const at = rest.indexOf(place);
      if (at < 0) continue;
      done += rest.slice(0, at) + (originOf(name, line - 1, column - 1) ?? place);
      rest = rest.slice(at + place.length);
    }
    return done + rest;
  };
}

function originOf(name: string, line: number, column: number): string | undefined {
  try {
    const file = fileOf(name) ?? name;
    if (!isAbsolute(file) || !isOwnCode(file) || !isFile(file)) return undefined;
    const own = compiledOf(file);
    // An ES module whose frame has a path, and no URL, was made into CommonJS.
    const compiled = own.format === "module" && file === name ? compiledOf(file, { forRequire: true }) : own;
    if (compiled.code === undefined) return undefined;
    const [originalLine, originalColumn] = unmapped(compiled, line, unshifted(compiled, line, column));
    return `${file}:${originalLine + 1}:${originalColumn + 1}`;
  } catch {
    // Without its map, a trace still says what went wrong.
    return undefined;
  }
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
