import { resolve } from "node:path";
import { isFile } from "../files/stamp.js";
import type { McpOptions } from "../mcp/server/options.js";

/**
 * Serve a CLI's commands as MCP tools, over stdin and stdout.
 *
 * Each command is a tool, unless it is hidden or marked \@noMcp. Secrets come from the environment or a config file, never from the client.
 * @example sigline mcp tool.ts --cwd .
 * @example sigline mcp tool.ts --only list "db status"
 * @example sigline mcp tool.ts --set db=staging.db
 */
export async function mcp(
  /**
   * A file, an installed package or a node: module.
   * @complete file
   */
  source: string,
  options: McpOptions = {},
): Promise<void> {
  const { serveSource } = await import("../mcp/serve-source.js");
  // A file is looked for where the server was started, and then in the folder of --cwd.
  await serveSource(options.cwd !== undefined && isFile(source) ? resolve(source) : source, options);
}
