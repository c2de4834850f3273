import type { CallToolResult } from "@modelcontextprotocol/sdk/types.js";
import type { Json } from "@sigline/spec";

/** From the server to its worker. */
export type Order =
  { kind: "call"; id: number; command: string[]; input: Record<string, Json> } | { kind: "cancel"; id: number };

/** From the worker to its server. */
export interface Reply {
  kind: "sigline-reply";
  id: number;
  result: CallToolResult;
}

export function toolError(text: string): CallToolResult {
  return { isError: true, content: [{ type: "text", text }] };
}
