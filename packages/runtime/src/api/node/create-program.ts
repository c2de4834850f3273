import { AsyncLocalStorage } from "node:async_hooks";
import type { Spec } from "@sigline/spec";
import type { Parts, Program } from "../../core/program.js";
import * as config from "../../features/config/node/installed.js";
import * as envFiles from "../../features/env-files/node/installed.js";
import { createProgram } from "../program/create-program.js";
import { lazyNodeParts } from "./parts.js";

const nodeParts: Parts = { ...lazyNodeParts(), config: () => config, envFiles: () => envFiles };

// One for all programs, so that a run inside another run finds its own command.
let scope: AsyncLocalStorage<unknown> | undefined;

/** A program with every part, whose runs may overlap. */
export function createNodeProgram(spec: Spec, rest: Partial<Program> = {}): Program {
  scope ??= new AsyncLocalStorage();
  return createProgram(spec, { parts: nodeParts, scope, ...rest });
}
