import { lineageOf } from "@sigline/spec/model";
import { printable } from "@sigline/spec/text";
import type { FrontEnd } from "../core/front-end.js";
import type { OwningHost } from "../core/host.js";
import { messages } from "../core/messages.js";
import type { Call, Outcome, Refusal } from "../core/outcome.js";
import type { Program } from "../core/program.js";
import { secretsOf } from "../core/secrets.js";
import { loadFunction } from "../pipeline/call/functions.js";
import { reportFailure } from "../pipeline/print/failure.js";
import { printResult } from "../pipeline/print/result.js";
import { write, writeNotice } from "../pipeline/print/write.js";

/** The default front end: it asks on the terminal, and prints to the host's streams. */
export function commandLine(program: Program, host: OwningHost): FrontEnd {
  const { parts } = program;
  return {
    async printerFor({ route, json, output }) {
      const reference = json ? undefined : route.command.render;
      const render = reference && (await loadFunction(program, reference, route));
      const view = { columns: render ? undefined : route.command.columns, noHeader: output?.noHeader };
      return (result) => printResult(result, { json, render, view, host, parts });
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

/** Handles a line that asks for help, the version or completion, or an unavailable command. Returns the exit status. */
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

/** Prints the warnings. A refusal gets them too, since a skipped config file may be its cause. */
export async function warn({ parts }: Program, outcome: Call | Refusal, host: OwningHost): Promise<void> {
  const isDeprecated =
    outcome.kind === "call" &&
    (outcome.deprecated.length > 0 || lineageOf(outcome.route).some((one) => one.deprecated));
  if (isDeprecated || outcome.warnings?.length || (outcome.kind === "call" && outcome.slip))
    await writeNotice(host, (await parts.problems()).warningText(outcome, host));
}
