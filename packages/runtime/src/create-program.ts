import type { Spec } from "@sigline/spec";
import { createCompiler } from "@sigline/spec/internal";
import type { Parts, Program } from "./program.js";

/** The parts that need nothing of Node. */
export const portableParts: Parts = {
  help: () => import("./help/index.js"),
  problems: () => import("./problems/index.js"),
  completion: () => import("./completion/index.js"),
  table: () => import("./print/table.js"),
};

/** A program for a spec that is known to be valid. ajv compiles each validator when it is first needed. */
export function createProgram(spec: Spec, rest: Partial<Program> = {}): Program {
  return { spec, validatorFor: createCompiler(), parts: portableParts, ...rest };
}
