import {
  accessSync,
  closeSync,
  constants,
  fstatSync,
  mkdirSync,
  openSync,
  readSync,
  type Stats,
  statSync,
} from "node:fs";
import { replaceFile } from "../files/replace.js";
import { cacheFolder } from "./folder.js";
import { prune } from "./prune.js";

// A cache file holds a label and the content, twice. The content is code that V8 does not check, and comparing two
// copies detects damage much faster than Node can load a checksum module. The label stops a zero-filled file from
// passing. A failure here is never an error: the work is just done again.

/** One file in the cache. */
export interface CacheSlot {
  folder: string;
  file: string;
  /** Content that was written under another label is not returned. */
  label: number;
}

/** V8 copies content that is not aligned to this many bytes. */
const labelBytes = 8;
const chunkBytes = 32 * 1024;
let isPruned = false;

/** `name` picks the file, so a new `edition` replaces the old edition. Undefined if the user has no cache folder. */
export function slotFor(name: string, edition: string): CacheSlot | undefined {
  const folder = cacheFolder();
  if (!folder) return undefined;
  const file = `${folder}/${hashOf(name).toString(16).padStart(8, "0")}.sigline-cache`;
  return { folder, file, label: hashOf(`${edition} ${name}`) };
}

/** The content, if it is intact and only this user could have written it. */
export function readSlot({ file, label }: CacheSlot): Uint8Array | undefined {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(file, "r");
    const stats = fstatSync(descriptor);
    const length = stats.size / 2;
    const isWritableByOthers = process.platform !== "win32" && (stats.mode & 0o022) !== 0;
    if (!isOwn(stats) || isWritableByOthers || length <= labelBytes || length % 1 !== 0) return undefined;

    const bytes = new Uint8Array(length);
    readSync(descriptor, bytes, 0, bytes.length, null);
    if (new Float64Array(bytes.buffer, 0, 1)[0] !== label) return undefined;
    const chunk = new Uint8Array(chunkBytes);
    for (let at = 0; at < length; at += chunkBytes) {
      const copy = chunk.subarray(0, readSync(descriptor, chunk, 0, chunkBytes, null));
      if (Buffer.compare(copy, bytes.subarray(at, at + chunkBytes)) !== 0) return undefined;
    }
    return bytes.subarray(labelBytes);
  } catch {
    return undefined;
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

/** `makeContent` is not called when the cache cannot be written. */
export function writeSlot({ folder, file, label }: CacheSlot, makeContent: () => Uint8Array): void {
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    // Under sudo, root's files would otherwise pile up in the user's home.
    if (!isOwn(statSync(folder))) return;
    accessSync(folder, constants.W_OK);
    const half = [new Uint8Array(Float64Array.of(label).buffer), makeContent()];
    replaceFile(file, Buffer.concat([...half, ...half]), 0o600);
    // Prune once per run, since a run writes an entry for each module.
    if (!isPruned) prune(folder);
    isPruned = true;
  } catch {}
}

function isOwn(stats: Stats): boolean {
  return !process.geteuid || stats.uid === process.geteuid();
}

/** FNV-1a. A collision is harmless: the two names overwrite each other's entry. */
function hashOf(text: string): number {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return hash >>> 0;
}
