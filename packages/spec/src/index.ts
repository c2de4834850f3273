export type { Diagnostic, Location } from "./diagnostic.js";
export type { Command, Signature, Spec } from "./format/command.js";
export type { Argument, ExecHandler, FunctionReference, Handler, ModuleHandler } from "./format/handler.js";
export type { Json, Schema } from "./format/json-schema.js";
export type { Parameter, ParameterOptions, Union, UnionMember } from "./format/parameter.js";
export { type ParsedSpec, parseSpec, stringifySpec } from "./parse-spec.js";
export { formatDiagnostic } from "./text/format-diagnostic.js";
export { validateSpec } from "./validate/validate-spec.js";
