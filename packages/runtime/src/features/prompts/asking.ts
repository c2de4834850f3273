import type { Parameter } from "@sigline/spec";
import { fieldOf, lineageOf, needsOf, own, parametersOf } from "@sigline/spec/model";
import type { Fault } from "../../core/fault.js";
import type { OwningHost } from "../../core/host.js";
import type { Call, Outcome, Refusal, RunRequest } from "../../core/outcome.js";
import type { MenuChoice, Program } from "../../core/program.js";
import type { Raw } from "../../core/raw.js";
import { secretsOf } from "../../core/secrets.js";
import { interpret } from "../../pipeline/interpret.js";
import { failureText } from "../../pipeline/print/failure.js";
import { exitCodeOf } from "../../pipeline/print/interruption.js";
import { writeNotice } from "../../pipeline/print/write.js";
import type { GivenValues } from "../../pipeline/resolve/given.js";

/**
 * Interprets a request, and prompts for any missing `@prompt` values. Undefined if the user cancels. With `mayRunCode`,
 * a parameter's `@complete` function supplies a menu.
 */
export async function interpretAsking(
  program: Program,
  request: RunRequest,
  host: OwningHost,
  mayRunCode: boolean,
): Promise<Outcome | undefined> {
  const answers: GivenValues = new Map();
  for (;;) {
    const outcome = interpret(program, request, host, answers);
    if (outcome.kind !== "call" && outcome.kind !== "refusal") return outcome;
    const parameter = program.parts.prompt && nextQuestion(outcome, answers);
    if (!parameter || !program.parts.prompt || !host.canAsk?.()) return outcome;
    const [{ ask }, { problemsOf }] = await Promise.all([program.parts.prompt(), program.parts.problems()]);
    const judge = (answer: Raw): string | undefined => {
      const tried = interpret(program, request, host, new Map(answers).set(parameter.name, [answer]));
      if (tried.kind !== "refusal") return undefined;
      const faults = tried.faults.filter((fault) => "origin" in fault && fault.origin?.kind === "prompt");
      return problemsOf({ ...tried, faults })[0]?.message;
    };
    const answer = await ask(fieldOf(parameter), judge, async () =>
      mayRunCode ? menuOf(parameter, program, outcome, host) : [],
    );
    if (!answer) return undefined;
    answers.set(parameter.name, [answer]);
  }
}

/** The menu is optional: if its function fails, the user can still type the value. */
async function menuOf(
  { complete, name }: Parameter,
  program: Program,
  outcome: Call | Refusal,
  host: OwningHost,
): Promise<MenuChoice[]> {
  if (typeof complete !== "object") return [];
  try {
    return await (await program.parts.completion()).menuFor(program, complete, outcome, host);
  } catch (error) {
    if (Object(error).name === "AbortError" && exitCodeOf(error)) throw error;
    const reason = failureText(error, host, secretsOf(outcome));
    await writeNotice(host, `warning: The choices for ${name} cannot be listed. ${reason}\n`);
    return [];
  }
}

function nextQuestion(outcome: Call | Refusal, answers: GivenValues): Parameter | undefined {
  const { route, signature, origins, input } = outcome;
  const mayAsk = (parameter: Parameter | undefined): boolean => !!parameter?.prompt && !answers.has(parameter.name);
  const missing = (outcome.kind === "refusal" ? outcome.faults : []).map((fault: Fault) =>
    fault.code === "missing-parameter" ? fault.place.field.parameter : undefined,
  );
  // Do not prompt for a line that will be refused anyway.
  if (!missing.every(mayAsk)) return undefined;

  const inUnions = new Set(signature.unions?.flatMap(({ members }) => members.flatMap(({ parameters }) => parameters)));
  const isOpen = ({ name }: Parameter): boolean =>
    own(input, name) === undefined ? !inUnions.has(name) : origins?.get(name)?.kind === "default";
  const open = [...missing, ...parametersOf(route, signature).filter((one) => mayAsk(one) && isOpen(one))];
  const [first] = open;
  if (typeof first?.complete !== "object") return first;
  // Ask first for any flag that the completer's providers need, such as the account before a menu of projects.
  const taking = { arguments: first.complete.arguments, depth: route.groups.length };
  const needed = needsOf(lineageOf(route), [taking]).parameters;
  return open.find((one) => one && needed.has(one.name)) ?? first;
}
