import { type OwningHost, runProgram } from "@sigline/runtime/run";
import { quoterFor } from "@sigline/runtime/shell";
import { looksLikeSource } from "../sources/source.js";
import { findBug } from "./find-bug.js";
import { loadProgram } from "./program.js";

let current: OwningHost | undefined;

/** The host that the tool's own command runs on. */
export function toolHost(): OwningHost {
  if (!current) throw new Error("The tool's commands run only inside the tool.");
  return current;
}

export function setToolHost(host: OwningHost): void {
  current = host;
}

export async function runSource(source: string, words: string[], host: OwningHost): Promise<number> {
  host.invocation = `sigline ${looksLikeSource(source) ? "" : "run "}${quoterFor(host.env)(source)}`;
  host.findBug = findBug;
  return runProgram(await loadProgram(source, words), words, host);
}
