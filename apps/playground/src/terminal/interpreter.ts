import { formatDiagnostic, type Spec } from "@sigline/spec";
import { printable } from "@sigline/spec/text";
import { askCompiler } from "../compiler/client.js";
import { type PlaygroundProject, sourceNameOf } from "../project/project.js";
import { interruptedStatus, type SandboxJob, type TabCandidate, type Task, toolNames } from "../sandbox/protocol.js";
import { performJobs, type Tty } from "../sandbox/sandbox.js";
import { products } from "../state/analysis.js";
import { type Session, sessionOf } from "../state/session.js";
import { isUntouchedExample, openEntry } from "../state/shelf.js";
import { completionOf, type TabCompletion } from "./completion.js";
import { eraseScreen, red, type Screen, yellow } from "./screen.js";
import type { Interpreter } from "./shell.js";
import { operatorIn, splitAssignments, stagesOf, type Word } from "./syntax.js";

const mostStages = 8;

/** Runs a line that only sets or unsets variables. Returns false for any other line. */
function changeVariables(typed: Word[], { variables }: Session): boolean {
  const [first, ...rest] = typed;
  if (first?.text === "unset") {
    for (const { text } of rest) variables.delete(text);
    return true;
  }
  const isExport = first?.text === "export";
  if (!isExport && splitAssignments(typed).words.length > 0) return false;
  for (const word of typed)
    for (const [name, value] of Object.entries(splitAssignments([word]).env)) variables.set(name, value);
  return true;
}

function syntaxProblem(stages: Word[][]): string | undefined {
  const operator = operatorIn(stages.flat());
  if (operator) return `This terminal has pipes, but no ${operator}.\nQuote it to pass it as text.`;
  if (stages.length > mostStages) return `This terminal joins at most ${mostStages} commands.`;
  const hasGap = stages.length > 1 && stages.some((stage) => splitAssignments(stage).words.length === 0);
  return hasGap ? "A | needs a command on each side.\nQuote it to pass it as text." : undefined;
}

async function run(line: string, screen: Screen, signal: AbortSignal, readLine: Tty["readLine"]): Promise<number> {
  const refuse = (status: number, message: string): number => {
    screen.write(`${red("error:")} ${printable(message)}\n`);
    return status;
  };
  const { id, project } = openEntry.peek();
  const session = sessionOf(id);
  const stages = stagesOf(line);
  const problem = syntaxProblem(stages);
  if (problem) return refuse(2, problem);
  if (stages.length === 1 && changeVariables(stages.flat(), session)) return 0;

  const { spec, diagnostics, ...code } = await askCompiler((compiler) => compiler.build(project));
  if (signal.aborted) return interruptedStatus;
  if (line.trim() === "clear" && spec?.name !== "clear") {
    screen.write(eraseScreen);
    return 0;
  }

  const file = sourceNameOf(project);
  const jobs: SandboxJob[] = [];
  for (const { env, words } of stages.map(splitAssignments)) {
    const invocation = invocationOf(words, project, spec);
    if (!invocation && spec) return refuse(127, noSuchCommand(words[0], spec, file));
    if (!invocation) {
      screen.write(`${diagnostics.map((diagnostic) => yellow(formatDiagnostic(diagnostic))).join("\n")}\n`);
      return 1;
    }
    jobs.push({ file, ...code, ...invocation, ...surroundingsOf(session, env), columns: screen.cols });
  }
  session.isStarted ||= jobs.some(({ task }) => task.kind === "run");
  const results = await performJobs(jobs, { write: (output, drawn) => screen.write(output, drawn), readLine }, signal);
  for (const [name, content] of results.flatMap(({ written }) => written)) session.files.set(name, content);
  // As with bash's pipefail, so that a failure early in a pipe does not pass for success.
  return results.findLast(({ status }) => status !== 0)?.status ?? 0;
}

function surroundingsOf({ variables, files }: Session, env: SandboxJob["env"]): Pick<SandboxJob, "env" | "files"> {
  return { env: { ...Object.fromEntries(variables), ...env }, files };
}

function noSuchCommand(name: string | undefined, spec: Spec, file: string): string {
  const what = name === "sigline" ? "Install sigline for its other commands" : `There is no command "${name}"`;
  const all = [`${spec.name} …`, `sigline parse ${file} …`, ...toolNames, "export", "unset", "clear"];
  return `${what}.\nThis terminal has: ${all.join(", ")}.`;
}

/** A `@complete` function that takes longer is stopped. */
const completionLimitMs = 4000;

const noTty: Tty = { write() {}, readLine: async () => undefined };

async function complete(line: string, signal: AbortSignal): Promise<TabCompletion | undefined> {
  const typed = stagesOf(line).at(-1) ?? [];
  const current = typed.at(-1)?.end === line.length ? typed.pop() : undefined;
  const [prefix, from] = [current?.text ?? "", current?.start ?? line.length];
  const { env, words } = splitAssignments(typed);
  const entry = openEntry.peek();
  const session = sessionOf(entry.id);
  const file = sourceNameOf(entry.project);
  const built = await askCompiler((compiler) => compiler.build(entry.project));
  const { spec = products.peek()?.spec, modules, packages } = built;

  const invocation = invocationOf(words, entry.project, spec);
  if (!spec || !invocation || invocation.task.kind === "tool") {
    const fitting = shellCandidates(words, spec, file, session).filter((value) => value.startsWith(prefix));
    return completionOf(
      fitting.map((value): TabCandidate => ({ value })),
      prefix,
      from,
    );
  }
  const task = { kind: "complete", spec, prefix, dynamic: session.isStarted || isUntouchedExample(entry) } as const;
  const job = { file, modules, packages, words: invocation.words, ...surroundingsOf(session, env), task };
  const limited = AbortSignal.any([signal, AbortSignal.timeout(completionLimitMs)]);
  const [result] = await performJobs([{ ...job, columns: 80 }], noTty, limited);
  return completionOf(result?.candidates ?? [], prefix, from);
}

function shellCandidates([first, ...rest]: string[], spec: Spec | undefined, file: string, session: Session): string[] {
  if (first === undefined) return spec ? [spec.name] : [];
  if (first === "unset") return [...session.variables.keys()];
  if (first === "cat" || first === "head") return [...session.files.keys()];
  if (first !== "sigline" || rest.length > 1) return [];
  return rest.length === 0 ? ["parse", file] : [file];
}

export const interpreter: Interpreter = { run, complete };

interface Invocation {
  task: Task;
  words: string[];
}

/**
 * Recognises the CLI's name, `sigline [run | parse] <file>`, or one of the small tools. `spec` is absent while the code
 * has an error, and then only the tools are recognised.
 */
function invocationOf(
  [first, ...rest]: string[],
  project: PlaygroundProject,
  spec: Spec | undefined,
): Invocation | undefined {
  const isFile = (word?: string): boolean => word?.replace(/^(\.\/)?(examples\/)?/, "") === sourceNameOf(project);
  if (spec && (first === spec.name || isFile(first))) return { task: { kind: "run", spec }, words: rest };
  const name = toolNames.find((one) => one === first);
  if (name) return { task: { kind: "tool", name }, words: rest };
  if (!spec || first !== "sigline") return undefined;
  const [second, third] = rest;
  if (isFile(second)) return { task: { kind: "run", spec }, words: rest.slice(1) };
  const isWhole = (second === "run" || second === "parse") && isFile(third);
  return isWhole ? { task: { kind: second, spec }, words: rest.slice(2) } : undefined;
}
