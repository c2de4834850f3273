import { candidatesFor } from "@sigline/runtime/completion";
import { usageLine } from "@sigline/runtime/help";
import { problemsOf } from "@sigline/runtime/problems";
import { type Call, holdsSecret, interpret, NoTemporal, type Outcome, type Program } from "@sigline/runtime/run";
import { quoteWord, scanWords } from "@sigline/runtime/shell";
import type { Json } from "@sigline/spec";
import { fieldOf, parametersOf } from "@sigline/spec/model";
import { printable } from "@sigline/spec/text";
import type { Content, LineAttempt, PreviewCompletion } from "../../protocol.js";
import { jsonContent } from "./json.js";
import { fileNote, stepsOf, uncheckedIn } from "./steps.js";

// Use an empty environment, since the editor's own says nothing about where the CLI will run.
const surroundings = { env: {} };
const mostCompletions = 200;

/** What the real parser makes of a line. */
export async function attemptOf(
  program: Program,
  { line, caret }: { line: string; caret: number },
): Promise<LineAttempt> {
  const words = scanWords(line);
  const completions = await completionsOf(program, line, caret);
  const openQuote = words.at(-1)?.openQuote;
  if (openQuote)
    return { verdict: "refused", headlines: [`The quote ${openQuote} is not closed.`], content: [], completions };
  try {
    const outcome = interpret(
      program,
      words.map(({ text }) => text),
      surroundings,
    );
    return { ...describe(outcome), command: outcome.route.path, completions };
  } catch (error) {
    if (!(error instanceof NoTemporal)) throw error;
    return { verdict: "refused", headlines: [error.message], content: [], completions };
  }
}

type AttemptSummary = Pick<LineAttempt, "verdict" | "headlines" | "content">;

function describe(outcome: Outcome): AttemptSummary {
  const { spec, path, command } = outcome.route;
  const name = [spec.name, ...path].join(" ");
  const builtIn = (headline: string): AttemptSummary => ({ verdict: "built-in", headlines: [headline], content: [] });
  switch (outcome.kind) {
    case "call": {
      const unchecked = uncheckedIn(outcome);
      const content = [inputTable(outcome), ...stepsOf(outcome)];
      if (unchecked.length === 0) return { verdict: "valid", headlines: [`Would run ${name}`], content };
      const headline = `Would run ${name} if it passes ${unchecked.join(" and ")}, which the preview does not run`;
      return { verdict: "unchecked", headlines: [headline], content };
    }
    case "refusal": {
      const headlines = problemsOf(outcome).map(({ message, hint }) =>
        printable(hint ? `${message} ${hint}` : message),
      );
      const usage = `Usage: ${usageLine(outcome.defaultOf ?? outcome.route)}`;
      const status = spec.usageStatus ? `\nExit status: ${spec.usageStatus}` : "";
      return { verdict: "refused", headlines, content: [{ tag: "pre", style: "dim", children: [usage + status] }] };
    }
    case "unavailable":
      return { verdict: "refused", headlines: [`${name} is unavailable: ${command.unavailable?.reason}`], content: [] };
    case "help":
      return builtIn(`Would print the help of ${name}`);
    case "version":
      return builtIn(spec.version ? `Would print the version, ${spec.version}` : "Would print the version");
    case "completion":
      return builtIn(`Would print the completion for ${outcome.shell}`);
  }
}

function inputTable({ route, signature, input, origins }: Call): Content {
  const given = parametersOf(route, signature).filter(({ name }) => Object.hasOwn(input, name));
  const rows = given.map((parameter): Content => {
    const { name } = parameter;
    const subject = { command: route.path, parameter: name };
    const value = holdsSecret(fieldOf(parameter)) ? ["(secret)"] : jsonContent(JSON.stringify(input[name] as Json));
    const origin = origins.get(name)?.kind;
    const isUntyped = origin === "default" || origin === "implied";
    const note = [isUntyped && origin, fileNote(parameter, input[name])].filter(Boolean).join(", ");
    return {
      tag: "tr",
      children: [
        { tag: "td", children: [{ tag: "span", style: "cyan", subject, children: [name] }] },
        { tag: "td", children: value },
        { tag: "td", style: "dim", children: [note] },
      ],
    };
  });
  return { tag: "table", children: rows };
}

async function completionsOf(program: Program, line: string, caret: number): Promise<PreviewCompletion[]> {
  const before = scanWords(line.slice(0, caret));
  const current = before.at(-1)?.end === caret ? before.pop() : undefined;
  const from = current?.start ?? caret;
  const to = (current && scanWords(line).find(({ start }) => start === from)?.end) ?? caret;
  const earlier = before.map(({ text }) => text);
  const { candidates } = await candidatesFor(program, earlier, current?.text ?? "", surroundings, { dynamic: false });
  if (candidates.length === 1 && candidates[0]?.value === current?.text) return [];
  return candidates.slice(0, mostCompletions).map(({ value, description }) => {
    const gap = value.endsWith("=") || line[to] === " " ? "" : " ";
    return { label: value, description, text: quoteWord(value) + gap, from, to };
  });
}
