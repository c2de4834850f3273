import { join } from "node:path";
import { distFolder } from "../installation.js";
import { loadFullProgram } from "../run/program.js";
import { toolHost } from "../run/run-source.js";
import type { McpOptions } from "./server/options.js";
import { startMcp } from "./start.js";

export function serveSource(source: string, options: McpOptions): Promise<void> {
  const [script, workerWords] = [join(distFolder, "../bin/sigline.js"), ["mcp", "--worker", "--", source]];
  return startMcp({ load: () => loadFullProgram(source), script, workerWords }, options, toolHost());
}
