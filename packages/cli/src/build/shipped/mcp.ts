// The entry of dist/mcp.js: what a built CLI does when its first word is `--mcp`.
import { type OwningHost, type Program, runProgram } from "@sigline/runtime/run";
import type { McpOptions } from "../../mcp/server/options.js";
import { startMcp } from "../../mcp/start.js";
import { packedProgram } from "../../packed/packed-program.js";
import type { Built, ProgramRunner } from "./run-built.js";

/** `spec` and `validators` describe the server's own flags. */
export function serverWith(spec: Built["spec"], validators: Built["validators"]): ProgramRunner {
  return (program, [, ...words], host) => {
    const flags = packedProgram({
      spec,
      makeValidator: (check) => validators.get(check)?.(),
      parts: program.parts,
    });
    const handlers = (options: McpOptions): Promise<void> => serve(program, options, host);
    return runProgram({ ...flags, handlers }, words, host);
  };
}

function serve(program: Program, options: McpOptions, host: OwningHost): Promise<void> {
  const script = isBinary() ? undefined : process.argv[1];
  return startMcp({ load: async () => program, script, workerWords: ["--mcp", "--worker"] }, options, host);
}

/** In a single executable, Node gives the binary as the script, and Bun gives a virtual file inside the binary. */
function isBinary(): boolean {
  const isNodes = process.getBuiltinModule("node:sea")?.isSea() === true;
  return isNodes || /^(\/\$bunfs|B:[\\/]~BUN)[\\/]/.test(process.argv[1] ?? "");
}
