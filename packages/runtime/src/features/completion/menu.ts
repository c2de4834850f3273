import type { Completer } from "@sigline/spec";
import type { OwningHost } from "../../core/host.js";
import { messages } from "../../core/messages.js";
import type { Call, Refusal } from "../../core/outcome.js";
import type { Program } from "../../core/program.js";
import { cancelledStatus, terminatedStatus } from "../../core/status.js";
import { abortReason } from "../../pipeline/print/interruption.js";
import { type Candidate, matching } from "./offer.js";
import { dynamicOffer } from "./values.js";

/**
 * The choices of a `@complete` function, for a prompt's menu. Empty if paths are valid too, since no menu lists them.
 */
export async function menuFor(
  program: Program,
  completer: Completer,
  { route, input, json }: Call | Refusal,
  host: OwningHost,
): Promise<Candidate[]> {
  // The completer is in the command's module, which may read `process.env` as it loads.
  if (route.spec.envFiles) {
    const part = program.parts.envFiles?.();
    part?.shareVariables(part.readEnvFiles(route.spec.envFiles, host), host);
  }
  // Providers get their own signal. Taking the host's signal would stop Ctrl-C from ending the command afterwards.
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
