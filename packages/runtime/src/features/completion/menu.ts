import type { Completer } from "@sigline/spec";
import type { OwningHost } from "../../core/host.js";
import { messages } from "../../core/messages.js";
import type { Call, Refusal } from "../../core/outcome.js";
import type { Program } from "../../core/program.js";
import { cancelledStatus, terminatedStatus } from "../../core/status.js";
import { abortReason } from "../../pipeline/print/interruption.js";
import { type Candidate, matching } from "./offer.js";
import { dynamicOffer } from "./values.js";

/** All that a `@complete` function offers, for the menu of a prompt. Empty if paths fit too, which no menu can list. */
export async function menuFor(
  program: Program,
  completer: Completer,
  { route, input, json }: Call | Refusal,
  host: OwningHost,
): Promise<Candidate[]> {
  // The function's module is the command's, and may read `process.env` as it loads.
  if (route.spec.envFiles) {
    const part = program.parts.envFiles?.();
    part?.shareVariables(part.readEnvFiles(route.spec.envFiles, host), host);
  }
  // Providers get a signal of their own. Once the host's is taken, Ctrl-C no longer ends the command that follows.
  const interrupt = new AbortController();
  const onSignal = (name: string): void => {
    stopRelaying?.();
    interrupt.abort(abortReason(messages.interrupted(name), name === "SIGINT" ? cancelledStatus : terminatedStatus));
  };
  const stopRelaying = completer.arguments && host.relaySignals?.(onSignal);
  const { env, cwd, stdout, stderr, secrets, onExit } = host;
  const own = { env, cwd, stdout, stderr, secrets, onExit, signal: interrupt.signal };
  const restoreConsole = json ? host.divertConsole?.() : undefined;
  try {
    const { candidates, paths } = await dynamicOffer(completer, "", {
      program,
      route,
      input,
      dynamic: true,
      host: own,
    });
    interrupt.signal.throwIfAborted();
    return paths ? [] : matching(candidates, "").filter(({ value }) => value !== "");
  } finally {
    restoreConsole?.();
    stopRelaying?.();
  }
}
