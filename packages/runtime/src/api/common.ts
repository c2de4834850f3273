// What the entries for Node and for browsers share.
export type { Command, Json, Parameter, Schema, Spec } from "@sigline/spec";
export { type CurrentCommand, calledDirectly, currentCommand } from "../call/current.js";
export { UsageError } from "../call/usage-error.js";
export type { Problem } from "../fault.js";
export type { Host, Output, Surroundings } from "../host.js";
export type { Origin } from "../resolve/raw.js";
export type { Cli, CliOptions, ParsedCommand } from "./cli.js";
export { type Changes, mount, override } from "./compose.js";
