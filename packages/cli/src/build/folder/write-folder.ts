// Everything except the entry goes into a folder named by its content. So the old build keeps working until one rename
// replaces the entry. Only then are the old folder's listed files removed.
import { lstatSync, mkdirSync, readdirSync, readFileSync, rmdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { renameWhenFree } from "@sigline/runtime/process";
import type { Diagnostic } from "@sigline/spec";
import { isJsonObject } from "@sigline/spec/model";
import { foldersFrom, isInside, shownPath } from "../../files/folders.js";
import { realPathOf, reasonOf, refuseOverwrite, writeAtomically } from "../../files/index.js";
import { holdSignals } from "../../files/signals.js";
import { isFile, statOf } from "../../files/stamp.js";
import { hashOf, isBuiltEntry, notesOnEditedEntry, overwrittenNote, withChecksum } from "../edited-output.js";
import { ownFolder } from "./own-files.js";

/** Each file's text, or the file to copy, by its path within the parts folder. A folder's path ends in a slash. */
export type Contents = Map<string, string | { file: string }>;

export interface FolderBuild {
  folder: string;
  name: string;
  contents: Contents;
  entryText(parts: string): string;
}

/** This file lists the hash of each file that a build wrote. */
const listName = "sigline-files.json";

interface WrittenFile {
  path: string;
  bytes: Buffer;
  mode: number;
  hash: string;
}

export function writeFolder({ folder, name, contents, entryText }: FolderBuild, inputs: string[]): Diagnostic[] {
  const entry = join(folder, `${name}.cjs`);
  refuseOverwrite(entry, inputs);
  if (statOf(entry) && !(isFile(entry) && isBuiltEntry(entry)))
    throw new Error(`${entry} was not written by sigline build. Move it away, or build to another folder.`);
  const files = [...contents]
    .map(([path, content]) => fileOf(path, content))
    .sort((a, b) => (a.path < b.path ? -1 : 1));
  const list = fileOf(
    listName,
    JSON.stringify(Object.fromEntries(files.map(({ path, hash }) => [path, hash])), null, 1),
  );
  const parts = `${name}-${list.hash.slice(0, 8)}`;
  const isNew = !statOf(join(folder, parts));
  const notes = notesOnEditedEntry(entry);

  holdSignals();
  try {
    if (isNew) writeWhole(join(folder, parts), [...files, list]);
    else notes.push(...[...files, list].flatMap((file) => mend(join(folder, parts), file)));
    writeAtomically(entry, withChecksum(entryText(parts)), { executable: true });
  } catch (error) {
    if (isNew && statOf(join(folder, parts))) rmSync(join(folder, parts), { recursive: true });
    throw (error as NodeJS.ErrnoException).code ? new Error(`Cannot write ${folder}: ${reasonOf(error)}.`) : error;
  }
  const copied = [...contents.values()].flatMap((content) => (typeof content === "string" ? [] : content.file));
  for (const other of readdirSync(folder))
    if (other !== parts && other.slice(0, -8) === `${name}-` && /[\da-f]{8}$/.test(other))
      notes.push(...removeWritten(resolve(folder, other), new Set([...inputs, ...copied])));
  return notes;
}

function fileOf(path: string, content: string | { file: string }): WrittenFile {
  if (path.endsWith("/")) return { path, bytes: Buffer.alloc(0), mode: 0o777, hash: "" };
  try {
    const bytes = typeof content === "string" ? Buffer.from(content) : readFileSync(content.file);
    const isExecutable = typeof content !== "string" && ((statOf(content.file)?.mode ?? 0) & 0o100) !== 0;
    return { path, bytes, mode: isExecutable ? 0o777 : 0o666, hash: hashOf(bytes) };
  } catch (error) {
    throw new Error(`Cannot copy ${(content as { file: string }).file}: ${reasonOf(error)}.`);
  }
}

function writeWhole(folder: string, files: WrittenFile[]): void {
  const temporary = `${folder}.${process.pid}.tmp`;
  mkdirSync(dirname(folder), { recursive: true });
  mkdirSync(temporary);
  try {
    for (const { path, bytes, mode } of files) {
      mkdirSync(dirname(join(temporary, path)), { recursive: true });
      if (path.endsWith("/")) mkdirSync(join(temporary, path), { recursive: true });
      else writeFileSync(join(temporary, path), bytes, { mode });
    }
    renameWhenFree(temporary, folder);
  } catch (error) {
    rmSync(temporary, { recursive: true, force: true });
    throw error;
  }
}

/** Restores a file of an identical earlier build. A changed copy of a user's file stays, since it may be the CLI's data. */
function mend(folder: string, { path, bytes, mode, hash }: WrittenFile): Diagnostic[] {
  const file = join(folder, path);
  if (path.endsWith("/")) {
    mkdirSync(file, { recursive: true });
    return [];
  }
  const exists = isFile(file);
  if (exists && hashOf(readFileSync(file)) === hash) return [];
  if (exists && path.startsWith(`${ownFolder}/`))
    return [keptNote(file, "The build uses it as it is. For a fresh copy, delete it and build again.")];
  writeAtomically(file, bytes, { executable: mode === 0o777 });
  return exists ? [overwrittenNote(file)] : [];
}

function keptNote(file: string, hint: string): Diagnostic {
  const message = `${shownPath(file)} has been changed since the last build, and is kept.`;
  return { severity: "note", code: "changed-output", message, hint };
}

/** Removes the files that are unchanged since a build wrote them, and any folders left empty. */
function removeWritten(folder: string, inputs: Set<string>): Diagnostic[] {
  const list = listOf(folder);
  if (!list) return [];
  const real = realPathOf(folder);
  const files = Object.keys(list).map((path) => ({ file: resolve(real, path), hash: list[path] }));
  const notes: Diagnostic[] = [];
  for (const { file, hash } of files) {
    const isInPlace = isInside(real, file) && realPathOf(file) === file && isFile(file);
    if (!isInPlace || inputs.has(file)) continue;
    if (hashOf(readFileSync(file)) === hash) rmSync(file);
    else if (isInside(join(real, ownFolder), file))
      notes.push(keptNote(file, "The new build does not use it. Take what you need from it, and delete it."));
  }
  rmSync(join(real, listName));
  const folders = new Set([real, ...files.flatMap(({ file }) => foldersFrom(file))]);
  for (const one of [...folders].filter((one) => isInside(real, one)).sort((a, b) => b.length - a.length))
    if (statOf(one)?.isDirectory() && realPathOf(one) === one && readdirSync(one).length === 0) rmdirSync(one);
  return notes;
}

function listOf(folder: string): Record<string, unknown> | undefined {
  try {
    const list: unknown = lstatSync(folder).isDirectory() && JSON.parse(readFileSync(join(folder, listName), "utf8"));
    return isJsonObject(list) ? list : undefined;
  } catch {
    return undefined;
  }
}
