// `@sigline/runtime/run`: what a front end needs to run a program. It loads no part, and not ajv.

export type { Fault } from "../core/fault.js";
export type { BugSite, KeptPipes, OwningHost } from "../core/host.js";
export { masked } from "../core/mask.js";
export type { Call, FieldNamer, Outcome, Pin, Refusal } from "../core/outcome.js";
export type { Parts, Program } from "../core/program.js";
export { findSecrets, holdsSecret } from "../core/secrets.js";
export { UsageError } from "../core/usage-error.js";
export { failRun, type RunState, runStore } from "../pipeline/call/current.js";
export { execHandlerOf } from "../pipeline/call/functions.js";
export { readBoolean, readNumber } from "../pipeline/convert/literals.js";
export { NoTemporal } from "../pipeline/convert/temporal.js";
export { builtinsOf } from "../pipeline/flags/builtins.js";
export { type FlagTable, flagTable, visibleFlags } from "../pipeline/flags/table.js";
export { interpret } from "../pipeline/interpret.js";
export { failureText, reportFailure } from "../pipeline/print/failure.js";
export { printResult } from "../pipeline/print/result.js";
export { isStream } from "../pipeline/print/stream.js";
export { write } from "../pipeline/print/write.js";
export { runProgram } from "./run.js";
