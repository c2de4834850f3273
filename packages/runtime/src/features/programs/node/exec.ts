import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import type { ExecHandler } from "@sigline/spec";
import type { OwningHost } from "../../../core/host.js";
import type { Call } from "../../../core/outcome.js";
import type { OutputReader } from "../../../core/program.js";
import { runChild } from "./child.js";

/** Starts the program with its input in a private file, and waits for it. Returns its exit status. */
export function runExec(
  handler: ExecHandler,
  call: Pick<Call, "route" | "input" | "files" | "variables" | "json">,
  folder: string | undefined,
  host: OwningHost,
  read?: OutputReader,
): Promise<number> {
  const start = folder ?? host.cwd ?? "";
  const words = handler.exec.map((word) => (typeof word === "string" ? word : resolve(start, word.path)));
  let inputFolder: string | undefined;
  return runChild(words, host, {
    read,
    prepare() {
      inputFolder = mkdtempSync(join(tmpdir(), "sigline-"));
      const inputFile = join(inputFolder, "input.json");
      const request = {
        command: call.route.path,
        input: call.files?.lend() ?? call.input,
        ...((call.json || read) && { json: true }),
      };
      writeFileSync(inputFile, `${JSON.stringify(request)}\n`, { mode: 0o600 });
      return { ...call.variables?.env, SIGLINE_INPUT: inputFile };
    },
    cleanUp() {
      if (inputFolder) rmSync(inputFolder, { recursive: true, force: true });
    },
  });
}
