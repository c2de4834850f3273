import type { Spec } from "@sigline/spec";
import { type PlaygroundProject, sourceNameOf } from "../project/project.js";
import { type Task, toolNames } from "../sandbox/protocol.js";

export interface Invocation {
  task: Task;
  words: string[];
}

/**
 * Recognises the CLI's name, `sigline [run | parse] <file>`, or one of the small tools. `spec` is absent while the code
 * has an error, and then only the tools are recognised.
 */
export function invocationOf(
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
