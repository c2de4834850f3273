import { printable } from "@sigline/spec/text";
import type { FailureReport, OwningHost } from "../../core/host.js";
import { masked } from "../../core/mask.js";
import { messages } from "../../core/messages.js";
import { columnsOf } from "../../terminal/columns.js";
import { activeSignal, exitCodeOf, interruptedStatus } from "./interruption.js";
import { toReadableJson } from "./json.js";
import { isClosedOutput, isOutputError, writeNotice } from "./write.js";

interface ErrorLike {
  name?: unknown;
  message?: unknown;
  stack?: unknown;
  code?: unknown;
  hint?: unknown;
  cause?: unknown;
  /** Set on an AggregateError. */
  errors?: unknown;
  /** Set on a SuppressedError: the disposal's error, and the error thrown before it. */
  error?: unknown;
  suppressed?: unknown;
}

const mostErrorsShown = 20;
const longestCodeLine = 160;
const reported = new WeakSet<object>();

/** Prints a thrown error, unless it is only a closed pipe or an interrupt. Returns the exit status. */
export async function reportFailure(
  error: unknown,
  host: OwningHost,
  secrets: string[] = [],
  word = host.wording?.failure,
): Promise<number> {
  const interrupted = interruptedStatus(host);
  if (isClosedOutput(error)) return interrupted ?? 0;
  if (interrupted !== undefined && isAbort(error, host)) return interrupted;
  if (isOutputError(error) && !isFirstReport(error as object)) return interrupted ?? 1;
  // A diagnostic starts with its file and line, where editors and terminals look for them.
  const label = Symbol.for("sigline.worded") in Object(error) ? "" : "error: ";
  const report = reportOf(error, host, secrets);
  await writeNotice(host, word?.(report, error) ?? textOf(label, report, host));
  return interrupted ?? exitCodeOf(error) ?? 1;
}

function reportOf(error: unknown, host: OwningHost, given: string[]): FailureReport {
  const secrets = [...given, ...(host.secrets ?? [])];
  const report = { message: messageWithCauses(error, host, secrets), hint: hintOf(error, secrets) };
  const { name } = Object(error) as ErrorLike;
  if (name !== "TypeError" && name !== "ReferenceError") return report;
  const site = host.findBug?.(error);
  if (!site) return { ...report, bug: {} };
  // Mask before truncating, or the start of a secret could remain.
  const code = masked(site.code, secrets).trim();
  const shown = code.length > longestCodeLine ? `${code.slice(0, longestCodeLine)}…` : code;
  return { ...report, bug: { place: printable(site.place), code: printable(shown) } };
}

/** The message, with the hint and the place of a bug indented under it. */
function textOf(label: string, { message, hint, bug }: FailureReport, host: OwningHost): string {
  const indented = (line: string): string => `  ${line}`;
  const prose = [...`${label}${message}`.split("\n"), ...(hint?.split("\n") ?? []).map(indented)];
  // Diagnostics and stack frames stay whole, for the editors and terminals that link to them.
  const width = label && host.stderr.isTTY && !showsStacks(host) ? columnsOf(host.stderr, host.env) : undefined;
  const lines = width ? prose.flatMap((line) => brokenAtSpaces(line, width)) : prose;
  if (bug?.place) lines.push(indented(bug.place), indented(`  ${bug.code}`));
  if (bug && !showsStacks(host)) lines.push(indented(messages.seeTheStack));
  return `${lines.join("\n")}\n`;
}

/** Unlike `wrap`, this keeps a long URL or path whole, and spares every run the tables of character widths. */
function brokenAtSpaces(line: string, width: number): string[] {
  const indent = " ".repeat(Math.max(2, line.length - line.trimStart().length));
  const [first = "", ...words] = line.split(/(?<=\S)(?= )/);
  const lines = [first];
  for (const word of words) {
    const last = lines.pop() as string;
    const isTooLong = last.length + word.length > width && word.trim() !== "";
    lines.push(...(isTooLong ? [last, indent + word.trimStart()] : [last + word]));
  }
  return lines;
}

function hintOf(error: unknown, secrets: string[]): string | undefined {
  const { hint } = Object(error) as ErrorLike;
  return typeof hint === "string" && hint.trim() ? printable(safeText(hint, secrets)) : undefined;
}

function showsStacks({ env }: Pick<OwningHost, "env">): boolean {
  return !!env?.SIGLINE_DEBUG && env.SIGLINE_DEBUG !== "0";
}

/** Colour codes may split a secret, so the text is masked both before and after they are removed. */
function safeText(text: string, secrets: string[]): string {
  return masked(withoutColors(masked(text, secrets)), secrets).trimEnd();
}

/** An output error arrives twice: from the failed write, and from the host that watches the stream. */
function isFirstReport(error: object): boolean {
  if (reported.has(error)) return false;
  reported.add(error);
  return true;
}

function isAbort(error: unknown, host: OwningHost): boolean {
  const { name, cause } = Object(error) as ErrorLike;
  const reason: unknown = activeSignal(host)?.reason;
  return error === reason || cause === reason || name === "AbortError";
}

/** An error with its causes and hint as text. Masks the `given` secrets and all secrets known to the host. */
export function failureText(thrown: unknown, host: Pick<OwningHost, "env" | "secrets">, given: string[]): string {
  const secrets = [...given, ...(host.secrets ?? [])];
  return [messageWithCauses(thrown, host, secrets), hintOf(thrown, secrets)].filter(Boolean).join("\n");
}

function messageWithCauses(thrown: unknown, host: Pick<OwningHost, "env">, secrets: string[]): string {
  const lines: string[] = [];
  const seen = new Set<unknown>();
  const add = (error: unknown, label: string): void => {
    if (seen.has(error) || seen.size >= mostErrorsShown) return;
    seen.add(error);
    const message = safeText(messageOf(error), secrets);
    lines.push(label + (label === messages.causedBy ? message.replaceAll("\n", "\n    ") : message));
    if (showsStacks(host)) lines.push(...framesOf(error, secrets));
    for (const cause of causesOf(error)) add(cause, messages.causedBy);
  };
  add(thrown, isOutputError(thrown) ? messages.cannotWrite : "");
  return printable(withoutColors(lines.join("\n")));
}

function withoutColors(text: string): string {
  // biome-ignore lint/suspicious/noControlCharactersInRegex: a message's colours would show as escapes
  return text.replace(/\x1b\[[\d;]*m|\r(?=\n)/g, "");
}

function messageOf(error: unknown): string {
  if (error === undefined || error === null || error === "") return messages.noReason;
  if (typeof error !== "object") return String(error);
  const { name, message, code } = error as ErrorLike;
  if (typeof message === "string" && message.trim()) return message;
  if (error instanceof Error) return String(code ?? name);
  try {
    return JSON.stringify(toReadableJson(error));
  } catch {
    return messages.noMessage;
  }
}

function framesOf(error: unknown, secrets: string[]): string[] {
  const { stack } = Object(error) as ErrorLike;
  if (typeof stack !== "string") return [];
  const lines = masked(stack, secrets).split("\n");
  const frames = lines.filter((line) => /^\s+at /.test(line));
  return frames.length > 0 ? frames : lines;
}

function causesOf(thrown: unknown): unknown[] {
  const { name, cause, errors, error, suppressed } = Object(thrown) as ErrorLike;
  const members = thrown instanceof AggregateError && Array.isArray(errors) ? errors : [];
  const causes = name === "SuppressedError" ? [suppressed, error] : [...members, cause];
  return causes.filter((one) => one !== undefined && one !== null);
}
