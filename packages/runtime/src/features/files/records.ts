import type { Json } from "@sigline/spec";
import { limits, nestsDeeperThan, shapesOfKind } from "@sigline/spec/model";
import { type Conversion, failed, refuse, type Target } from "../../core/conversion.js";
import type { Fault } from "../../core/fault.js";
import type { LineCheck } from "../../core/program.js";
import { type Origin, type Raw, rawOfJson } from "../../core/raw.js";
import { holdsSecret, secretTexts, textsOf } from "../../core/secrets.js";
import { readJsonWord } from "../../pipeline/convert/json-word.js";
import { convertChecked } from "./contents.js";
import { FileProblem } from "./faults.js";
import { lineBatchesOf } from "./lines.js";
import { quickReader, unsure } from "./quick.js";

/** A line that is valid JSON but does not fit its type. */
export class BadRecord {
  constructor(
    readonly line: number,
    readonly faults: Fault[],
  ) {}
}

const origin: Origin = { kind: "input" };
/** A number that `JSON.parse` may round, or make infinite. */
const mayBeInexact = /[:,[]\s*-?(\d{16}|[\d.]+[eE]\+?\d{3})/;
const listHint =
  "JSON Lines has one value on each line. If a command returned this list, make it yield the items. " +
  "To convert a file, use: jq -c '.[]'";

export interface RecordWatchers {
  check?: LineCheck;
  /** Collects the secrets found in the lines. */
  secrets?: Set<string>;
}

/** Only this many recent secrets stay masked, so that a long stream's memory use is bounded. */
const mostSecretsKept = 10_000;

/** JSON Lines as values of the target's type. Blank lines are skipped. */
export async function* recordsOf(
  chunks: AsyncIterable<Uint8Array>,
  target: Target,
  failure: (error: unknown) => Promise<unknown>,
  { check, secrets }: RecordWatchers,
): AsyncGenerator<unknown> {
  const quickly = quickReader(target);
  const noteSecrets = secrets && holdsSecret(target.place.field) ? secretKeeper(target, secrets) : undefined;
  let number = 0;
  try {
    for await (const lines of lineBatchesOf(chunks))
      for (const line of lines) {
        number++;
        const json = line[0] === "{" || line[0] === "[" ? parsed(line) : undefined;
        const isOrdinary = json !== undefined && !mayBeInexact.test(line) && !isTooDeep(json, line);
        let value = isOrdinary ? quickly(json) : unsure;
        if (value === unsure) {
          // `trim` also removes a BOM, which appears on a later line when files were concatenated.
          if (line.trim() === "") continue;
          value = readLine(line.trim(), number, target);
        }
        noteSecrets?.(line.trim());
        const verdict = check && (await check(value));
        if (Array.isArray(verdict)) throw new BadRecord(number, verdict);
        yield verdict ? verdict.value : value;
      }
  } catch (error) {
    throw await failure(error);
  }
}

function secretKeeper({ type, place: { field } }: Target, secrets: Set<string>): (line: string) => void {
  const own = new Set<string>();
  return (line) => {
    const json = parsed(line) ?? line;
    for (const text of field.options.secret || field.parameter.secret ? textsOf(json) : secretTexts(type, json)) {
      if (secrets.has(text)) continue;
      secrets.add(text);
      own.add(text);
    }
    for (const oldest of own) {
      if (own.size <= mostSecretsKept) break;
      own.delete(oldest);
      secrets.delete(oldest);
    }
  };
}

function parsed(line: string): Json | undefined {
  try {
    return JSON.parse(line);
  } catch {
    return undefined;
  }
}

function isTooDeep(json: Json, { length }: string): boolean {
  return length > 2 * limits.depth && nestsDeeperThan(json, limits.depth);
}

function readLine(text: string, number: number, target: Target): unknown {
  const conversion = convertLine(text, target);
  if (conversion && !failed(conversion)) return conversion.value;
  const isList = text[0] === "[" && shapesOfKind(target.type, "list", "tuple", "any").length === 0;
  if (isList) throw new FileProblem("syntax", "it starts a JSON list", listHint, number);
  if (conversion) throw new BadRecord(number, conversion);
  throw new FileProblem("syntax", "it is not valid JSON", syntaxHint(text), number);
}

/** Undefined for a line that is not JSON. */
function convertLine(text: string, target: Target): Conversion | undefined {
  const word: Raw = { kind: "scalar", origin, text };
  const nested = readJsonWord(word, text[0] === "[" ? "[" : "{", target.type);
  if (nested === "bad-json") return undefined;
  if (typeof nested === "string") return refuse(word, target, { flaw: nested });
  if (nested) return convertChecked(nested, target);
  // A command prints a date, a choice or a bigint with no quotes.
  const takesWords = shapesOfKind(target.type, "object", "list", "tuple", "any").length === 0;
  if (takesWords && text[0] !== '"') return convertChecked(word, target);
  const json = parsed(text);
  return json === undefined ? undefined : convertChecked(rawOfJson(json, origin), target);
}

function syntaxHint(text: string): string {
  if (/^(<{7}|={7}|>{7})/.test(text)) return "The file has an unresolved merge conflict.";
  if (text.startsWith("```")) return "Remove the ``` lines: they are Markdown.";
  if (/^(#|\/\/)/.test(text)) return "JSON Lines has no comments.";
  if (/[\u201c\u201d]/.test(text)) return "The line has curly quotes. Use straight ones.";
  if (/[\u00a0\u200b]/.test(text)) return "The line has a no-break or invisible space. Type it again.";
  if (/[:,[]\s*(NaN|-?Infinity)\b/.test(text)) return "JSON has no NaN or Infinity.";
  if (/,\s*[}\]]?$/.test(text)) return "Remove the comma at its end.";
  if (/^[{[]\s*('|\w+\s*:)/.test(text)) return "Keys and text go in double quotes.";
  return "JSON Lines has one whole value on each line. To put JSON that spans lines on one, use: jq -c .";
}
