import type { Output } from "@sigline/runtime";
import type { Parts } from "@sigline/runtime/run";
import { choicesOf, type Field, isList, presentShapes, wordOf } from "@sigline/spec/model";
import { printable } from "@sigline/spec/text";
import type { LineRequest } from "../protocol.js";

/** Undefined at the end of the input. */
export type LineReader = (request: LineRequest) => Promise<string | undefined>;

/** Questions that are answered with a line of text, or from a menu. */
export function promptPart(terminal: Output, readLine: LineReader): Awaited<ReturnType<NonNullable<Parts["prompt"]>>> {
  const put = (question: string, hint: string, request: LineRequest = {}): Promise<string | undefined> => {
    terminal.write(`\x1b[36m?\x1b[0m \x1b[1m${question}\x1b[0m${hint && ` \x1b[90m${hint}\x1b[0m`}\n`);
    return readLine(request);
  };
  return {
    async confirm(question) {
      for (;;) {
        const answer = (await put(question, "[y/N]"))?.trim();
        if (answer === undefined) return undefined;
        if (/^(y|yes|n|no|)$/i.test(answer)) return /^y/i.test(answer);
      }
    },
    async ask(field, judge, offer) {
      const isSecret = field.options.secret;
      const choices = isSecret ? [] : await offer();
      const fallback = field.type.schema.default;
      const origin = { kind: "prompt" } as const;
      const isMultiple = choices.length > 0 && isList(field.type);
      // Enter alone takes the first row, which should be the default.
      const hasDefault = choices.length > 0 && !isMultiple && fallback !== undefined && fallback !== null;
      if (hasDefault)
        choices.unshift(choices.find(({ value }) => value === wordOf(fallback)) ?? { value: wordOf(fallback) });
      const request = { isSecret, choices: [...new Set(choices)], isMultiple };
      const hint = choices.length > 0 ? `(type to search${isMultiple ? ", Tab marks" : ""})` : hintOf(field);
      for (;;) {
        const typed = await put(printable(questionOf(field)), printable(hint), request);
        if (typed === undefined) return undefined;
        const text = typed === "" && fallback !== undefined ? wordOf(fallback) : typed;
        const wordFor = (word: string) => ({ kind: "scalar", origin, text: word }) as const;
        const answer = isMultiple
          ? { kind: "list" as const, origin, items: text.split("\n").map(wordFor) }
          : wordFor(text);
        const isMissing = typed === "" && field.required && fallback === undefined;
        const complaint = isMissing ? "Type a value, or press Ctrl-C to cancel." : judge(answer);
        if (complaint === undefined) return answer;
        terminal.write(`\x1b[33m${printable(complaint)}\x1b[0m\n`);
      }
    },
  };
}

function questionOf({ parameter: { prompt }, description, flag }: Field): string {
  if (typeof prompt === "string") return prompt;
  return description ? `${flag}: ${description.split("\n")[0]}` : flag;
}

function hintOf({ type, options }: Field): string {
  if (options.secret) return "";
  const words = presentShapes(type).flatMap((shape) => (shape.kind === "boolean" ? ["yes", "no"] : choicesOf(shape)));
  const fallback = type.schema.default;
  const hints = [
    words.length > 0 && `(${words.map(wordOf).join(", ")})`,
    fallback !== undefined && `[${wordOf(fallback)}]`,
  ];
  return hints.filter(Boolean).join(" ");
}

/** Standard input on a terminal: the lines that are typed, up to Ctrl-D. */
export function typedInput(readLine: LineReader): AsyncIterable<Uint8Array> & { isTTY: true } {
  return {
    isTTY: true,
    async *[Symbol.asyncIterator]() {
      for (let line = await readLine({}); line !== undefined; line = await readLine({}))
        yield new TextEncoder().encode(`${line}\n`);
    },
  };
}
