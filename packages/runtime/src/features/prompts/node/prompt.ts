import { confirm as askYesOrNo, isCancel, multiselect, password, select, text } from "@clack/prompts";
import type { Json } from "@sigline/spec";
import {
  choicesOf,
  type Field,
  isList,
  itemType,
  presentShapes,
  type Shape,
  type ValueType,
  wordOf,
} from "@sigline/spec/model";
import { printable } from "@sigline/spec/text";
import type { MenuChoice } from "../../../core/program.js";
import { type Raw, rawOfJson } from "../../../core/raw.js";
import { layOut } from "../../../terminal/wrap.js";
import { promptText, typedAnswer } from "../questions.js";
import { searchMenu } from "./search-menu.js";

type Judge = (answer: Raw) => string | undefined;

interface CommonOptions {
  message: string;
  output: NodeJS.WriteStream;
  signal: AbortSignal;
}

interface MenuItem {
  value: { choice: Json };
  label: string;
  hint?: string;
}

const origin = { kind: "prompt" } as const;

/** Prompts on stderr, so that stdout can still be piped. Undefined if the user cancels. */
export async function ask(field: Field, judge: Judge, offer: () => Promise<MenuChoice[]>): Promise<Raw | undefined> {
  const choices = field.options.secret ? [] : await offer();
  return onTerminal(async (terminal) => {
    let complaint: string | undefined;
    for (;;) {
      const message = printable([promptText(field), complaint].filter(Boolean).join("\n"));
      const common = { message, ...terminal };
      const answer = await (choices.length > 0 ? searchMenu(field, choices, common) : askOnce(field, common, judge));
      complaint = answer && judge(answer);
      if (complaint === undefined) return answer;
    }
  });
}

export async function confirm(message: string): Promise<boolean | undefined> {
  const answer = await onTerminal((terminal) => askYesOrNo({ message, ...terminal, initialValue: false }));
  return isCancel(answer) ? undefined : answer;
}

async function onTerminal<T>(body: (terminal: Omit<CommonOptions, "message">) => Promise<T>): Promise<T> {
  const cancel = new AbortController();
  // Ctrl-D would close the line reader, and leave the prompt waiting for ever.
  const onKey = (text: string | undefined): void => {
    if (text === "\x04") cancel.abort();
  };
  process.stdin.on("keypress", onKey);
  try {
    return await body({ output: process.stderr, signal: cancel.signal });
  } finally {
    process.stdin.off("keypress", onKey);
  }
}

async function askOnce(field: Field, common: CommonOptions, judge: Judge): Promise<Raw | undefined> {
  const shapes = presentShapes(field.type);
  const menu = field.options.secret ? undefined : menuOf(field.type);
  const itemMenu = isList(field.type) && !field.options.secret ? menuOf(itemType(shapes[0] as Shape)) : undefined;

  if (shapes.length > 0 && shapes.every(({ kind }) => kind === "boolean")) {
    // A stray Enter must not agree to anything that is not already the default.
    const answer = await askYesOrNo({ ...common, initialValue: field.type.schema.default === true });
    return isCancel(answer) ? undefined : rawOfJson(answer, origin);
  }
  if (menu) {
    const initialValue = menu.find(({ value }) => value.choice === field.type.schema.default)?.value;
    const answer = await select({ ...common, options: menu, initialValue });
    return isCancel(answer) ? undefined : rawOfJson(answer.choice, origin);
  }
  if (itemMenu) {
    const answer = await multiselect({ ...common, options: itemMenu, required: field.required });
    return isCancel(answer)
      ? undefined
      : rawOfJson(
          answer.map(({ choice }) => choice),
          origin,
        );
  }
  return askForText(field, common, judge);
}

async function askForText(field: Field, common: CommonOptions, judge: Judge): Promise<Raw | undefined> {
  const fallback = field.type.schema.default;
  const validate = (typed: string | undefined): string | undefined => {
    if (!typed && field.required && fallback === undefined) return "Type a value, or press Ctrl-C to cancel.";
    const complaint = judge(typedAnswer(field, typed));
    return complaint && underRail(complaint, common.output);
  };
  const placeholder = fallback === undefined ? undefined : printable(wordOf(fallback));
  const answer = field.options.secret
    ? await password({ ...common, validate, clearOnError: true })
    : await text({ ...common, validate, placeholder });
  return isCancel(answer) ? undefined : typedAnswer(field, answer);
}

/** Undefined unless the type consists only of choices. */
function menuOf(type: ValueType): MenuItem[] | undefined {
  const shapes = presentShapes(type);
  if (shapes.length === 0 || !shapes.every(({ kind }) => kind === "choice" || kind === "boolean")) return undefined;
  return shapes.flatMap((shape) =>
    (shape.kind === "boolean" ? [true, false] : choicesOf(shape)).map((choice) => {
      const description = shape.schema["x-members"]?.find((member) => member.choice === choice)?.description;
      return { value: { choice }, label: printable(wordOf(choice)), hint: description && printable(description) };
    }),
  );
}

/** clack indents only the first line of a complaint, and would continue a long one at the screen's edge. */
function underRail(complaint: string, { columns }: NodeJS.WriteStream): string {
  const indent = "   ";
  const lines = complaint
    .split("\n")
    .flatMap((text) => layOut([{ text }], Math.max(columns || 80, 20) - indent.length));
  return lines.map((line) => line.map(({ text }) => text).join("")).join(`\n${indent}`);
}
