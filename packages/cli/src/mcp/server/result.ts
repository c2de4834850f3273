import type { CallToolResult } from "@modelcontextprotocol/server";
import { masked } from "@sigline/runtime/run";
import type { Command, Json } from "@sigline/spec";
import { createCompiler } from "@sigline/spec/ajv";
import { isJsonObject, wordOf } from "@sigline/spec/model";
import { expectationOf } from "@sigline/spec/wording";
import { resultShapeOf } from "../tools/result-shape.js";
import type { Answer } from "./worker-process.js";

/** Output that accompanies a result or an error is cut to this many characters from each end. */
const keptLength = 100_000;

export function toolError(text: string): CallToolResult {
  return { isError: true, content: [{ type: "text", text }] };
}

/** The client's result for a finished call. Secrets are masked everywhere except in a successful return value. */
export function resultOf(command: Command, answer: Answer): CallToolResult {
  const [stdout, stderr] = [masked(answer.stdout, answer.secrets), masked(answer.stderr, answer.secrets)];
  const failure = (reason: string, value: Json | undefined): CallToolResult => {
    const result = value === undefined || wordOf(value) === "[]" ? "" : `Result:\n${wordOf(value)}`;
    const parts = [masked(reason, answer.secrets), stderr, stdout, masked(result, answer.secrets)];
    return toolError(
      parts
        .filter(Boolean)
        .map((part) => shortened(part).trimEnd())
        .join("\n"),
    );
  };
  if (answer.error !== undefined || answer.status !== 0) {
    const plain = `The ${answer.program ? "program" : "command"} ended with status ${answer.status}.`;
    return failure(answer.error || plain, answer.value);
  }

  let { value } = answer;
  try {
    value ??= programValue(answer);
  } catch {
    return failure("The spec declares a result, and the program did not print JSON.", undefined);
  }
  const { structured, mismatch } = structuredContentOf(command, value, answer);
  // A client would discard a whole response that does not match the schema.
  if (mismatch) return failure(`The command ran, but ${mismatch}.`, value);
  // If the command returns nothing, its printed output is the result.
  const main = value === undefined ? (stdout ? [stdout] : []) : [wordOf(value)];
  const asides = [
    value !== undefined && !answer.program && stdout && `Standard output:\n${shortened(stdout)}`,
    stderr && `Standard error:\n${shortened(stderr)}`,
  ];
  const texts = [...main, ...asides.flatMap((text) => text || [])];
  return {
    content: texts.map((text) => ({ type: "text", text })),
    ...(structured && { structuredContent: structured }),
  };
}

function shortened(text: string): string {
  const left = text.length - 2 * keptLength;
  return left > 0 ? `${text.slice(0, keptLength)}\n[${left} characters left out]\n${text.slice(-keptLength)}` : text;
}

function programValue({ program, stdout, value }: Answer): Json | undefined {
  if (program === "json") return JSON.parse(stdout);
  if (program !== "lines") return value;
  const lines = stdout.split("\n").filter(Boolean);
  return lines.map((line) => JSON.parse(line));
}

const compile = createCompiler();

function structuredContentOf(
  command: Command,
  value: Json | undefined,
  { hasExited }: Answer,
): { structured?: Record<string, Json>; mismatch?: string } {
  const { check, isWrapped, mayChain } = resultShapeOf(command);
  const structured = isWrapped ? { result: value ?? null } : value;
  const fits = check && compile(JSON.stringify(check));
  const violation = !fits || fits(structured) ? undefined : fits.errors?.[0];
  if (!violation) return isJsonObject(structured) ? { structured } : {};
  if (hasExited) return { mismatch: "ended its process with status 0 before it had a result" };
  if (value === undefined && mayChain) return { structured: {} };
  const place = violation.instancePath ? ` at ${violation.instancePath}` : "";
  return { mismatch: `its result is not what it declares: expected ${expectationOf(violation)}${place}` };
}
