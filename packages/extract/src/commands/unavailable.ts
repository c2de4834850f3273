import type { Command } from "@sigline/spec";
import { locationOf, type Problem, warn } from "../diagnostics.js";
import { baseName, pathInPackages, relativePath } from "../program/paths.js";
import type { Scope } from "./scope.js";

/** Warns that a command cannot run, and says so in the spec. The problem's message is the reason. */
export function unavailable(scope: Scope, problem: Problem): Pick<Command, "unavailable"> {
  const subject = scope.command.length > 0 ? `"${scope.command.join(" ")}"` : "The default export";
  warn(scope, { ...problem, message: `${subject} cannot be a command: ${lowerFirst(problem.message)}` });
  const { file, line, column } = locationOf(problem.at);
  return { unavailable: { reason: problem.message, file: portablePath(scope, file), line, column } };
}

function lowerFirst(sentence: string): string {
  return sentence.replace(/^[A-Z](?=[a-z ])/, (letter) => letter.toLowerCase());
}

/** A file's path as it is on every machine. */
function portablePath({ program, isLibrary, specFolder }: Scope, path: string): string {
  const file = program.getSourceFile(path);
  if (file && isLibrary(file)) return `typescript/lib/${baseName(path)}`;
  const relative = relativePath(specFolder, path);
  return pathInPackages(`/${relative}`) ?? relative;
}
