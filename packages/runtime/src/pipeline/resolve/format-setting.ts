import { fieldOf, formatVariableOf, own, type Route } from "@sigline/spec/model";
import { failed } from "../../core/conversion.js";
import type { Fault } from "../../core/fault.js";
import type { Surroundings } from "../../core/host.js";
import type { Call, FileVariables, OutputFormat } from "../../core/outcome.js";
import type { Config, Program } from "../../core/program.js";
import { withoutBlanks } from "../../core/raw.js";
import { convert } from "../convert/convert.js";
import { builtins, hasFormatSetting } from "../flags/builtins.js";

type AskedOutput = Pick<Call, "json" | "output">;

/** Takes the format from the environment or the config file, unless the line has `--format` or `--json`. */
export function withFormatSetting(
  { validatorFor }: Program,
  { route, json, output }: AskedOutput & { route: Route },
  config: Config,
  { env, places }: Surroundings & Partial<Pick<FileVariables, "places">>,
): AskedOutput & { faults: Fault[] } {
  const asked = { json, output, faults: [] };
  if (json || output?.format || !hasFormatSetting(route)) return asked;
  const field = fieldOf(builtins.format);
  const layers = [...withoutBlanks(config.values.get(builtins.format.name) ?? [], field.type)];
  const variable = formatVariableOf(route.spec);
  const text = variable && own(env, variable);
  if (variable && text)
    layers.push({ kind: "scalar", origin: { kind: "environment", variable, ...places?.[variable] }, text });
  if (layers.length === 0) return asked;
  const conversion = convert(layers, { type: field.type, place: { field, rest: [] }, validatorFor });
  if (failed(conversion)) return { ...asked, faults: conversion };
  const format = conversion.json as OutputFormat;
  return { json: format !== "table", output: { ...output, format, json }, faults: [] };
}
