import { Script } from "node:vm";
import { stampOf, statOf } from "../files/stamp.js";
import { readSlot, slotFor, writeSlot } from "./store.js";

/** Code, and the file that it was read from. */
export interface Code {
  text: string;
  file: string;
  /** The name to show in stack traces instead of the path. */
  shownAs?: string;
}

export interface Evaluated {
  value: unknown;
  /** Caches everything that V8 has compiled so far. Absent if the cache is up to date or turned off. */
  saveCode?(): void;
}

export function usesCodeCache(): boolean {
  const { env, versions } = process;
  return !env.NODE_DISABLE_COMPILE_CACHE && !env.NODE_V8_COVERAGE && !versions.bun && !versions.deno;
}

/** Evaluates code using V8's code cache from an earlier run with the same `purpose`. */
export function evaluateWithCodeCache({ text, file, shownAs }: Code, purpose: string, isWorthIt = true): Evaluated {
  // V8 rejects a cache made under other flags, so each set of flags gets its own entry.
  const engine = `${process.version} ${process.arch} ${process.execArgv} ${process.env.NODE_OPTIONS}`;
  const name = `${purpose} code of ${file} for ${engine}`;
  const slot = isWorthIt && usesCodeCache() ? slotFor(name, stampOf(statOf(file))) : undefined;
  const cachedData = slot && readSlot(slot);
  const script = new Script(text, { filename: shownAs ?? file, cachedData });
  const value: unknown = script.runInThisContext();
  if (!slot || (cachedData && !script.cachedDataRejected)) return { value };
  return { value, saveCode: () => writeSlot(slot, () => script.createCachedData()) };
}

/** Help, completion and calls each get their own code cache, since a run loads the whole of its cache. */
export function purposeOf(words: string[]): string {
  if (words.includes("--completion")) return "completion";
  return words.includes("--help") || words.includes("-h") || words.includes("help") ? "help" : "call";
}
