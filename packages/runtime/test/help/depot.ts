import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import type { Spec } from "@sigline/spec";
import { createNodeProgram } from "../../src/api/node/create-program.js";
import type { OwningHost } from "../../src/core/host.js";
import type { Program } from "../../src/core/program.js";
import { runProgram } from "../../src/run/run.js";
import { scanWords } from "../../src/terminal/shell/split.js";

/** A CLI that uses every part of the format, for the tests of help, errors, completion and docs. */
export const depotFolder = fileURLToPath(new URL("../fixtures/depot/", import.meta.url));
export const depotFile = `${depotFolder}depot.sigline.json`;
export const depot: Spec = JSON.parse(readFileSync(depotFile, "utf8"));

export const depotProgram = createNodeProgram(depot, {
  importModule: (specifier) => import(depotFolder + specifier),
});

/** Runs a command line, and gives its status and what it printed. */
export async function runLine(line: string, host: Partial<OwningHost> = {}, program: Program = depotProgram) {
  const printed = { stdout: "", stderr: "" };
  const output = (name: "stdout" | "stderr") => ({
    write(chunk: string | Uint8Array) {
      printed[name] += chunk;
    },
  });
  const whole = { stdout: output("stdout"), stderr: output("stderr"), cwd: depotFolder, ...host };
  const status = await runProgram(
    program,
    scanWords(line).map(({ text }) => text),
    whole,
  );
  return { status, ...printed };
}
