// Most edits are to a function's body. If the spec cannot depend on that body, the cached spec is kept.
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { movedPoint, outlineOf } from "@sigline/extract/outline";
import type { Location } from "@sigline/spec";
import { rootRoute, routesFrom } from "@sigline/spec/model";
import { decodeText } from "@sigline/spec/text";
import type { CacheEntry } from "../cache/cached.js";
import { hasChanged, type Inputs } from "../cache/inputs.js";
import { packSpec, unpackSpec } from "../packed/packed-spec.js";
import { type KeptOutline, keptOutline } from "./kept-outline.js";
import type { Prepared } from "./prepare.js";
import { nameForCompiler, type Source } from "./source.js";

/**
 * Updates a stale cache entry. Returns undefined if anything changed besides bodies that the spec does not depend on.
 */
export function keptSpec(source: Source, stale: CacheEntry<Prepared>, inputs: Inputs): Prepared | undefined {
  const prepared = stale.value;
  const changed = new Set(stale.inputs.filter(hasChanged));
  for (const [path, stamp] of changed) {
    const name = resolve(path) === source.id ? nameForCompiler(source).replaceAll("\\", "/") : path;
    const before = stamp === "link" ? undefined : prepared.outlines[name];
    if (!before) return undefined;
    inputs.note(path);
    const text = textOf(path);
    const outline = text === undefined ? undefined : outlineOf(name, text, before);
    const now = outline && keptOutline(outline);
    if (now?.hash !== before.hash) return undefined;
    prepared.outlines[name] = now;
    const isEdited = (file = ""): boolean => [path, name].some((one) => resolve(one) === resolve(source.folder, file));
    if (String(before.ends) !== String(now.ends)) moveLocations(prepared, isEdited, before, now);
  }
  inputs.adopt(stale.inputs.filter((input) => !changed.has(input)));
  return prepared;
}

function textOf(path: string): string | undefined {
  try {
    return decodeText(readFileSync(path));
  } catch {
    return undefined;
  }
}

/** Shifts the locations in diagnostics and unavailable commands, after a body has grown or shrunk. */
function moveLocations(
  prepared: Prepared,
  isEdited: (file?: string) => boolean,
  before: KeptOutline,
  now: KeptOutline,
): void {
  const move = (location: Partial<Location> | undefined): void => {
    const { file, line, column = 1, endLine, endColumn = 1 } = location ?? {};
    if (!location || line === undefined || !isEdited(file)) return;
    Object.assign(location, movedPoint({ line, column }, before.ends, now.ends));
    if (endLine === undefined) return;
    const end = movedPoint({ line: endLine, column: endColumn }, before.ends, now.ends);
    Object.assign(location, { endLine: end.line, endColumn: end.column });
  };
  for (const { location, fix } of prepared.diagnostics) [location, fix?.location].forEach(move);
  const spec = unpackSpec(prepared.spec);
  const unavailable = routesFrom(rootRoute(spec)).flatMap(({ command }) => command.unavailable ?? []);
  unavailable.forEach(move);
  if (unavailable.length > 0) prepared.spec = packSpec(spec);
}
