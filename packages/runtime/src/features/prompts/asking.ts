import type { Parameter } from "@sigline/spec";
import { fieldOf, own, parametersOf } from "@sigline/spec/model";
import type { Fault } from "../../core/fault.js";
import type { OwningHost } from "../../core/host.js";
import type { Outcome, RunRequest } from "../../core/outcome.js";
import type { Program } from "../../core/program.js";
import type { Raw } from "../../core/raw.js";
import { interpret } from "../../pipeline/interpret.js";
import type { GivenValues } from "../../pipeline/resolve/given.js";

/** Interprets a request, and asks a person for the `@prompt` values that it lacks. Undefined if they cancel. */
export async function interpretAsking(
  program: Program,
  request: RunRequest,
  host: OwningHost,
): Promise<Outcome | undefined> {
  const answers: GivenValues = new Map();
  for (;;) {
    const outcome = interpret(program, request, host, answers);
    const parameter = program.parts.prompt && nextQuestion(outcome, answers);
    if (!parameter || !program.parts.prompt || !host.canAsk?.()) return outcome;
    const [{ ask }, { problemsOf }] = await Promise.all([program.parts.prompt(), program.parts.problems()]);
    const judge = (answer: Raw): string | undefined => {
      const tried = interpret(program, request, host, new Map(answers).set(parameter.name, [answer]));
      if (tried.kind !== "refusal") return undefined;
      const faults = tried.faults.filter((fault) => "origin" in fault && fault.origin?.kind === "prompt");
      return problemsOf({ ...tried, faults })[0]?.message;
    };
    const answer = await ask(fieldOf(parameter), judge);
    if (!answer) return undefined;
    answers.set(parameter.name, [answer]);
  }
}

function nextQuestion(outcome: Outcome, answers: GivenValues): Parameter | undefined {
  const mayAsk = (parameter: Parameter | undefined): boolean => !!parameter?.prompt && !answers.has(parameter.name);
  if (outcome.kind === "refusal") {
    const missing = (fault: Fault): Parameter | undefined =>
      fault.code === "missing-parameter" ? fault.place.field.parameter : undefined;
    // Nobody should answer questions for a line that will be refused anyway.
    return outcome.faults.map(missing).every(mayAsk) ? missing(outcome.faults[0] as Fault) : undefined;
  }
  if (outcome.kind !== "call") return undefined;
  const { route, signature, origins, input } = outcome;
  const inUnions = new Set(signature.unions?.flatMap(({ members }) => members.flatMap(({ parameters }) => parameters)));
  const isOpen = ({ name }: Parameter): boolean =>
    own(input, name) === undefined ? !inUnions.has(name) : origins.get(name)?.kind === "default";
  return parametersOf(route, signature).find((parameter) => mayAsk(parameter) && isOpen(parameter));
}
