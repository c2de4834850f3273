import type { Problem } from "../../core/fault.js";
import type { FrontEnd } from "../../core/front-end.js";
import type { FailureReport, OwningHost } from "../../core/host.js";
import { messages } from "../../core/messages.js";
import type { Call, Outcome, OutputRequest } from "../../core/outcome.js";
import type { FormatsPart, OutputReader, Parts, Program } from "../../core/program.js";
import { reportFailure } from "../../pipeline/print/failure.js";
import { writeNotice } from "../../pipeline/print/write.js";

/** How results, refusals and failures are printed when a line asks a CLI with `@formats` for a format. */
export function inFormat({ parts }: Program, output: OutputRequest, host: OwningHost): Partial<FrontEnd> {
  const printerFor: FrontEnd["printerFor"] = async (call) => {
    const formats = await formatsOf(parts);
    return (result) => formats.printInFormat(result, call, host, parts);
  };
  const printing = (output.format ?? output.fields) ? { printerFor } : {};
  if (!wantsJson(output)) return printing;
  if (host.wording) host.wording.failure = failureLine;
  return {
    ...printing,
    async refuse(refusal) {
      const problems = (await parts.problems()).problemsOf(refusal);
      await writeNotice(
        host,
        errorLine({ code: "usage", message: problems.map(({ message }) => message).join("\n"), problems }),
      );
    },
    fail: (error, secrets) => reportFailure(error, host, secrets, failureLine),
  };
}

/** A reader that prints an `exec` program's JSON in the requested format. Undefined if none was requested. */
export function programReader({ parts }: Program, call: Call, host: OwningHost): OutputReader | undefined {
  if (!call.output?.format && !call.output?.fields) return undefined;
  return async (output) => {
    const { printInFormat, resultIn } = await formatsOf(parts);
    const result = await resultIn(output, call.signature.streams === true);
    if (result !== undefined) await printInFormat(result, call, host, parts);
  };
}

/** With JSON output, an unavailable command must fail with a JSON error like any other failure. */
export function throwIfUnavailable(outcome: Outcome): void {
  if (outcome.kind === "unavailable" && outcome.output && wantsJson(outcome.output))
    throw Object.assign(new Error(messages.unavailable(outcome.route)), { code: "unavailable" });
}

function wantsJson({ json, format = "table" }: OutputRequest): boolean {
  return json || format.startsWith("json");
}

async function formatsOf(parts: Parts): Promise<FormatsPart> {
  if (!parts.formats) throw new Error("The program has no part for formats. This is a bug in sigline.");
  return parts.formats();
}

function failureLine({ message, hint, bug }: FailureReport, error: unknown): string {
  const { code: own } = Object(error) as { code?: unknown };
  const code = typeof own === "string" && /^[\w.-]{1,64}$/.test(own) ? own : "failed";
  return errorLine({ code, message, hint, place: bug?.place, problems: [] });
}

function errorLine(
  error: Pick<Problem, "code" | "message" | "hint"> & { place?: string; problems: Problem[] },
): string {
  return `${JSON.stringify({ error })}\n`;
}
