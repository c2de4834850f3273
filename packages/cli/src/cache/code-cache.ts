import { Script } from "node:vm";
import { stampOf, statOf } from "../files/stamp.js";
import { readSlot, slotFor, writeSlot } from "./store.js";

/** Code, and the file that it was read from. */
export interface Code {
  text: string;
  file: string;
  /** What stack traces call it, in place of the path. */
  shownAs?: string;
}

export interface Evaluated {
  value: unknown;
  /** Keeps all that V8 has compiled of the code so far. Absent when the cache has it already, or is turned off. */
  saveCode?(): void;
}

export function usesCodeCache(): boolean {
  const { env, versions } = process;
  return !env.NODE_DISABLE_COMPILE_CACHE && !env.NODE_V8_COVERAGE && !versions.bun && !versions.deno;
}

/** Evaluates code with what V8 compiled of it in an earlier run that had the same `purpose`. */
export function evaluateWithCodeCache({ text, file, shownAs }: Code, purpose: string, isWorthIt = true): Evaluated {
  // V8 refuses code that was compiled under other flags, so each set of them gets its own.
  const engine = `${process.version} ${process.arch} ${process.execArgv} ${process.env.NODE_OPTIONS}`;
  const name = `${purpose} code of ${file} for ${engine}`;
  const slot = isWorthIt && usesCodeCache() ? slotFor(name, stampOf(statOf(file))) : undefined;
  const cachedData = slot && readSlot(slot);
  const script = new Script(text, { filename: shownAs ?? file, cachedData });
  const value: unknown = script.runInThisContext();
  if (!slot || (cachedData && !script.cachedDataRejected)) return { value };
  return { value, saveCode: () => writeSlot(slot, () => script.createCachedData()) };
}

/** Help and Tab need other code than a call does, and each run loads all the code that its purpose has. */
export function purposeOf(words: string[]): string {
  if (words.includes("--completion")) return "completion";
  return words.includes("--help") || words.includes("-h") || words.includes("help") ? "help" : "call";
}
