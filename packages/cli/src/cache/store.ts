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

/** A place in the cache. Nothing that goes wrong with it is an error: the work is only done again. */
export interface Slot {
  read(): Buffer | undefined;
  /** `makeContent` is not called when the cache cannot be written. */
  write(makeContent: () => Uint8Array): void;
}

/**
 * `name` picks the file, and content that was written under another `edition` is not returned.
 *
 * The file holds everything twice. The cache holds code, V8 does not check what it is given, and comparing two halves
 * finds damage many times sooner than Node loads a module that has a checksum.
 */
export function slotFor(name: string, edition: string): Slot {
  const folder = cacheFolder();
  if (!folder) return { read: () => undefined, write() {} };
  const file = `${folder}/${hashOf(name)}.sigline-cache`;
  const label = `${name}\0${edition}\0`;
  return {
    read() {
      const bytes = readPrivate(file);
      if (!bytes) return undefined;
      const [half, start] = [bytes.length >> 1, Buffer.byteLength(label)];
      const isWhole = bytes.compare(bytes, half, bytes.length, 0, half) === 0;
      return isWhole && bytes.toString("utf8", 0, start) === label ? bytes.subarray(start, half) : undefined;
    },
    write(makeContent) {
      try {
        mkdirSync(folder, { recursive: true, mode: 0o700 });
        // Under sudo, root's files would otherwise pile up in the user's home.
        if (!isOwn(statSync(folder))) return;
        accessSync(folder, constants.W_OK);
        const [head, content] = [Buffer.from(label), makeContent()];
        replaceFile(file, Buffer.concat([head, content, head, content]), 0o600);
        prune(folder);
      } catch {}
    },
  };
}

function isOwn(stats: Stats): boolean {
  return !process.geteuid || stats.uid === process.geteuid();
}

/** The bytes of a file that only this user can have written. */
function readPrivate(file: string): Buffer | undefined {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(file, "r");
    const stats = fstatSync(descriptor);
    const isWritableByOthers = process.platform !== "win32" && (stats.mode & 0o022) !== 0;
    if (!isOwn(stats) || isWritableByOthers) return undefined;
    const bytes = Buffer.allocUnsafeSlow(stats.size);
    return readSync(descriptor, bytes, 0, stats.size, 0) === stats.size ? bytes : undefined;
  } catch {
    return undefined;
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

/** FNV-1a. Two names with one hash only take turns in one file. */
function hashOf(name: string): string {
  let hash = 0x811c9dc5;
  for (let index = 0; index < name.length; index++) hash = Math.imul(hash ^ name.charCodeAt(index), 0x01000193);
  return (hash >>> 0).toString(16).padStart(8, "0");
}
