// The exports shared by the Node entry and the browser entry.
export type { Command, Json, Parameter, Schema, Spec } from "@sigline/spec";
export type { Problem } from "../core/fault.js";
export type { StandardInput } from "../core/files.js";
export type { Host, Output, Surroundings } from "../core/host.js";
export type { Origin } from "../core/raw.js";
export { UsageError } from "../core/usage-error.js";
export { type CurrentCommand, calledDirectly, currentCommand } from "../pipeline/call/current.js";
export type { Cli, CliOptions, ParsedCommand } from "./cli.js";
export { type Changes, mount, override } from "./compose.js";
