import {
  type Call,
  execHandlerOf,
  failureText,
  isStream,
  type OwningHost,
  type Program,
  printResult,
  runProgram,
} from "@sigline/runtime/run";
import type { Json } from "@sigline/spec";
import { routeTo } from "@sigline/spec/model";
import { offerOf } from "../tools/offer.js";
import { keyNamer, refusalText } from "../tools/problems.js";
import { type CallRequest, type Ending, mostBytes } from "./messages.js";
import type { ProgressSender } from "./progress.js";

export interface Running {
  program: Program;
  host: OwningHost;
  progress: ProgressSender;
  /** Gets the result, the refusal or the failure. */
  ending: Omit<Ending, "status">;
}

/** The front end for MCP, which collects what a command line would print. Returns the status. */
export async function runCall({ command, input, pins, confirmed }: CallRequest, running: Running): Promise<number> {
  const { program, host, progress, ending } = running;
  const route = routeTo(program.spec, command);
  if (!route || route.command.unavailable) throw new Error("The source has changed, and no longer has this command.");
  const offer = offerOf(route, pins);
  const frontEnd: Parameters<typeof runProgram>[3] = {
    async intercept(call) {
      ending.program = execHandlerOf(program, call) && programOutputOf(call);
      host.signal?.throwIfAborted();
      return undefined;
    },
    async confirm(question) {
      if (confirmed === true || confirmed === question) return "yes";
      // The server asks, and then repeats the call.
      ending.question = question;
      return "cancelled";
    },
    progress: async () => ({ report: (...report) => progress.report(...report), close() {} }),
    printerFor: async () => async (result) => {
      if (result !== undefined) await collect(result, running);
    },
    async refuse(refusal) {
      ending.error = await refusalText(refusal, offer, program.parts);
    },
    async fail(thrown, secrets) {
      // A clean-up may fail after a stray error has been reported.
      ending.error = [ending.error, failureText(thrown, host, secrets)].filter(Boolean).join("\n");
      return 1;
    },
  };
  const status = await runProgram(program, { route, input, pins, nameOf: keyNamer(offer) }, host, frontEnd);
  progress.flush();
  return status;
}

function programOutputOf({ signature: { returns, streams } }: Call): Ending["program"] {
  return returns ? (streams ? "lines" : "json") : "text";
}

/** Converts the result to JSON as `--json` does. If a stream fails, the items that it has yielded are kept. */
async function collect(result: unknown, { ending, program, host, progress }: Running): Promise<void> {
  const items: Json[] | undefined = isStream(result) ? [] : undefined;
  let size = 0;
  ending.value = items;
  // Each write is one whole value.
  const write = (chunk: string | Uint8Array): void => {
    const value: Json = JSON.parse(chunk as string);
    size += Buffer.byteLength(JSON.stringify(value)) + 1;
    if (size > mostBytes) throw new Error("it is larger than the 3 MB that a tool may return");
    if (items?.push(value)) progress.countItem();
    else ending.value = value;
  };
  await printResult(result, { json: true, host: { ...host, stdout: { write } }, parts: program.parts });
}
