import { printable } from "@sigline/spec/text";
import type { OwningHost } from "../../core/host.js";
import { masked } from "../../core/mask.js";
import { messages } from "../../core/messages.js";
import { activeSignal, exitCodeOf, interruptedStatus } from "./interruption.js";
import { toReadableJson } from "./json.js";
import { isClosedOutput, isOutputError, writeNotice } from "./write.js";

interface ErrorLike {
  name?: unknown;
  message?: unknown;
  stack?: unknown;
  code?: unknown;
  cause?: unknown;
  /** Of an AggregateError. */
  errors?: unknown;
  /** Of a SuppressedError: what a disposal threw, and what was thrown before it. */
  error?: unknown;
  suppressed?: unknown;
}

const mostErrorsShown = 20;
const reported = new WeakSet<object>();

/** Tells the user what was thrown, unless it is only a closed pipe or an interruption. Returns the exit status. */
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
  const text = failureText(error, host, secrets);
  await writeNotice(host, word?.(text, error) ?? `${label}${text}\n`);
  return interrupted ?? exitCodeOf(error) ?? 1;
}

/** A failed output is met twice: by whoever wrote to it, and by the host that watches it. */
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

/** What was thrown and its causes, in words, without the `given` secrets or any that the host has met. */
export function failureText(thrown: unknown, host: Pick<OwningHost, "env" | "secrets">, given: string[]): string {
  const { env } = host;
  const secrets = [...given, ...(host.secrets ?? [])];
  const withStacks = !!env?.SIGLINE_DEBUG && env.SIGLINE_DEBUG !== "0";
  const lines: string[] = [];
  const seen = new Set<unknown>();
  const add = (error: unknown, label: string): void => {
    if (seen.has(error) || seen.size >= mostErrorsShown) return;
    seen.add(error);
    const message = masked(withoutColors(masked(messageOf(error), secrets)), secrets).trimEnd();
    lines.push(label + (label === messages.causedBy ? message.replaceAll("\n", "\n    ") : message));
    if (withStacks) lines.push(...framesOf(error, secrets));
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
