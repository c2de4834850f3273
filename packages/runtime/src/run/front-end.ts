import { lineageOf } from "@sigline/spec/model";
import { printable } from "@sigline/spec/text";
import type { Fault } from "../core/fault.js";
import type { OwningHost } from "../core/host.js";
import { messages } from "../core/messages.js";
import type { Call, Outcome, Refusal } from "../core/outcome.js";
import type { Program, Progress } from "../core/program.js";
import { secretsOf } from "../core/secrets.js";
import { usageStatus } from "../core/status.js";
import { loadFunction } from "../pipeline/call/functions.js";
import { reportFailure } from "../pipeline/print/failure.js";
import { printResult } from "../pipeline/print/result.js";
import { write, writeNotice } from "../pipeline/print/write.js";

/** How a run's ends are shown. A front end gives only what it does otherwise than a command line. */
export interface FrontEnd {
  /**
   * Sees a valid call before any of the user's code runs. An exit status ends the run there.
   * One that has the call run elsewhere awaits `confirm` first, which gives a status if it must not.
   */
  intercept?(call: Call, confirm: () => Promise<number | undefined>): Promise<number | undefined>;
  /** Puts a command's question to a person. `unasked` says that there is none to ask. */
  confirm(question: string): Promise<"yes" | "no" | "cancelled" | "unasked">;
  /** Starts to show the progress of a call that reports it. */
  progress(call: Call): Promise<Progress>;
  /** What prints the result. It is made before the call, so that a command whose result cannot be shown never runs. */
  printerFor(call: Call): Promise<(result: unknown) => Promise<void>>;
  refuse(refusal: Refusal): Promise<void>;
  /** Tells of what was thrown, without the secrets. Returns the exit status. */
  fail(error: unknown, secrets: string[]): Promise<number>;
}

export function commandLine(program: Program, host: OwningHost): FrontEnd {
  const { parts } = program;
  return {
    async printerFor({ route, json }) {
      const reference = json ? undefined : route.command.render;
      const render = reference && (await loadFunction(program, reference, route));
      return (result) => printResult(result, { json, render, host, parts });
    },
    async confirm(question) {
      if (parts.prompt && host.canAsk?.()) {
        const isAgreed = await (await parts.prompt()).confirm(question);
        return isAgreed === undefined ? "cancelled" : isAgreed ? "yes" : "no";
      }
      return "unasked";
    },
    async progress(call) {
      if (parts.progress && host.stderr.isTTY && host.env?.TERM !== "dumb")
        return (await parts.progress()).showProgress(host, secretsOf(call));
      return { report() {}, close() {} };
    },
    refuse: async (refusal) => writeNotice(host, (await parts.problems()).refusalText(refusal, host)),
    fail: (error, secrets) => reportFailure(error, host, secrets),
  };
}

/** Answers a line that asks for something other than a call. Returns the exit status. */
export async function answer(
  program: Program,
  outcome: Exclude<Outcome, Call | Refusal>,
  host: OwningHost,
): Promise<number> {
  const { route } = outcome;
  switch (outcome.kind) {
    case "completion":
      return (await program.parts.completion()).runCompletion(program, outcome, host);
    case "help":
      await write(host.stdout, (await program.parts.help()).helpText(route, host));
      return 0;
    case "version":
      await write(host.stdout, `${printable(route.spec.version ?? messages.noVersion(route.spec.name))}\n`);
      return 0;
    case "unavailable": {
      const fix = program.fixFor?.(route);
      await writeNotice(host, `${printable(messages.unavailable(route))}\n${fix ? `  ${printable(fix)}\n` : ""}`);
      return 1;
    }
  }
}

/** A skipped config file is told of before a refusal too, which it may have caused. */
export async function warn({ parts }: Program, outcome: Call | Refusal, host: OwningHost): Promise<void> {
  const isDeprecated =
    outcome.kind === "call" &&
    (outcome.deprecated.length > 0 || lineageOf(outcome.route).some((one) => one.deprecated));
  if (isDeprecated || outcome.warnings?.length || (outcome.kind === "call" && outcome.slip))
    await writeNotice(host, (await parts.problems()).warningText(outcome, host));
}

/** Tells of a refusal. Returns the exit status. */
export function refuse(frontEnd: FrontEnd, refusal: Refusal): Promise<number> {
  return frontEnd.refuse(refusal).then(
    () => usageStatus,
    (error) => frontEnd.fail(error, []),
  );
}

/** The refusal of a call whose faults show only once it is under way. */
export function refusalOf({ route, signature, input }: Call, faults: Fault[]): Refusal {
  return { kind: "refusal", route, signature, input, faults };
}
