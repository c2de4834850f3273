import type { Spec } from "@sigline/spec";
import { createCompiler } from "@sigline/spec/ajv";
import type { Program } from "../../core/program.js";
import { portableParts } from "./parts.js";

/** A program for a spec that is known to be valid. ajv compiles each validator when it is first needed. */
export function createProgram(spec: Spec, rest: Partial<Program> = {}): Program {
  return { spec, validatorFor: createCompiler(), parts: portableParts, ...rest };
}
