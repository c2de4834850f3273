import type { Spec } from "@sigline/spec";
import type { Parts, Program } from "../../core/program.js";
import * as config from "../../features/config/node/installed.js";
import * as envFiles from "../../features/env-files/node/installed.js";
import { createProgram } from "../program/create-program.js";
import { lazyNodeParts } from "./parts.js";

const nodeParts: Parts = { ...lazyNodeParts(), config: () => config, envFiles: () => envFiles };

/** A program with every part. */
export function createNodeProgram(spec: Spec, rest: Partial<Program> = {}): Program {
  return createProgram(spec, { parts: nodeParts, ...rest });
}
