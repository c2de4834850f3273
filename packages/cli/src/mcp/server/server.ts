import type { ChildProcess } from "node:child_process";
import { once } from "node:events";
import { finished } from "node:stream/promises";
import { setImmediate as nextTurn, setTimeout as sleep } from "node:timers/promises";
import { CLIENT_CAPABILITIES_META_KEY, type ClientCapabilities, Server, type Tool } from "@modelcontextprotocol/server";
import { serveStdio } from "@modelcontextprotocol/server/stdio";
import type { KeptPipes, OwningHost, Program } from "@sigline/runtime/run";
import type { Spec } from "@sigline/spec";
import { sourceNameOf } from "@sigline/spec/model";
import { printable } from "@sigline/spec/text";
import { wideReachWarning } from "../tools/confinement.js";
import { offersOf } from "../tools/pins.js";
import { toolRoutes } from "../tools/routes.js";
import { Calls } from "./calls.js";
import { answerWithinMs } from "./confirmations.js";
import { listTools } from "./list.js";
import type { McpOptions } from "./options.js";
import { Transport } from "./transport.js";
import { Workers } from "./workers.js";

/** How long calls may continue after the client has closed stdin. */
const lastCallsMs = 5000;

/** Serves MCP until stdin ends. None of the source's code runs in this process. */
export async function serve(
  program: Program,
  { only, set = [], yes = false, cwd: chosenFolder }: McpOptions,
  startWorker: () => ChildProcess,
  host: OwningHost,
): Promise<void> {
  const offers = offersOf(toolRoutes(program.spec, only), set);
  const cwd = host.cwd ?? ".";
  const keptPipes: KeptPipes = {};
  const readPipes = (): KeptPipes => {
    program.parts.envFiles?.().keepPipes(program.spec.envFiles ?? [], cwd, keptPipes);
    return keptPipes;
  };
  // A client may start a server only to ask for its version, and that server must not empty a pipe.
  const tools = await listTools(program, offers, { ...host, skipsPipes: true });
  const list = async (): Promise<Tool[]> =>
    Object.values(readPipes()).some(Boolean) ? listTools(program, offers, { ...host, keptPipes }) : tools;
  const log = (text: string): void => void process.stderr.write(text);
  if (chosenFolder === undefined) log(printable(wideReachWarning(offers, cwd) ?? ""));
  const workers = new Workers(startWorker, log);
  const calls = new Calls({ offers, workers, yes, cwd, readPipes });
  const transport = new Transport(process.stdin, process.stdout);
  serveStdio(({ era }) => serverFor(program.spec, list, calls, era === "modern"), {
    transport,
    onerror({ name, message }) {
      // The parser's own message would quote the line, which may contain a secret.
      const isJunk = name === "SyntaxError" || name === "ZodError";
      log(printable(`warning: ${isJunk ? "Ignored a line that is no JSON-RPC message." : message}\n`));
    },
  });
  if (process.stdin.isTTY) log(`Serving ${tools.length} tools to an MCP client on standard input. Ctrl-C ends it.\n`);

  const lastCalls = async (): Promise<void> => {
    await finished(process.stdin, { writable: false }).catch(() => {});
    // The last requests have been read, but have not reached their handler.
    await nextTurn();
    await Promise.race([calls.idle(), sleep(lastCallsMs, undefined, { ref: false })]);
  };
  await Promise.race([lastCalls(), transport.closed, ...(host.signal ? [once(host.signal, "abort")] : [])]);
  await workers.stop();
  process.stdin.destroy();
}

function serverFor(spec: Spec, list: () => Promise<Tool[]>, calls: Calls, isModern: boolean): Server {
  const instructions = [spec.summary, spec.description].filter(Boolean).join("\n\n") || undefined;
  const server = new Server(
    { name: sourceNameOf(spec), version: spec.version ?? "0.0.0" },
    { capabilities: { tools: {} }, instructions, inputRequired: { roundTimeoutMs: answerWithinMs } },
  );
  server.setRequestHandler("tools/list", async () => ({ tools: await list() }));
  server.setRequestHandler("tools/call", (request, context) => {
    // From 2026-07-28 on, each request says what its client can do.
    const envelope = context.mcpReq.envelope as Record<string, ClientCapabilities> | undefined;
    const client = isModern ? envelope?.[CLIENT_CAPABILITIES_META_KEY] : server.getClientCapabilities();
    return calls.answer(request, context, client);
  });
  return server;
}
