import type { Json, Parameter, Signature } from "@sigline/spec";
import { fieldOf } from "@sigline/spec/model";
import { failed } from "../../core/conversion.js";
import type { Fault } from "../../core/fault.js";
import type { OutputFormat, OutputRequest } from "../../core/outcome.js";
import type { ConfigRequest, Program } from "../../core/program.js";
import { convert } from "../convert/convert.js";
import { builtins } from "../flags/builtins.js";
import { mayHaveField } from "../flags/result-fields.js";
import type { Parsed } from "../parse/parse.js";
import { usesOf } from "../parse/tokens.js";
import { rawOfUses } from "./given.js";

export interface BuiltinValues {
  help: boolean;
  version: boolean;
  json: boolean;
  isConfirmed?: boolean;
  output?: OutputRequest;
  shell?: string;
  config: ConfigRequest;
  faults: Fault[];
}

export function builtinValuesOf(parsed: Parsed, program: Program): BuiltinValues {
  const { flags, table } = parsed;
  const faults: Fault[] = [];
  const read = (parameter: Parameter): Json | undefined => {
    const field = fieldOf(parameter);
    const given = flags.get(field);
    if (!given) return undefined;
    const { validatorFor } = program;
    const conversion = convert([rawOfUses(given)], { type: field.type, place: { field, rest: [] }, validatorFor });
    if (!failed(conversion)) return conversion.json;
    faults.push(...conversion);
    return undefined;
  };
  const readNamed = (name: keyof typeof builtins): Json | undefined => {
    const parameter = table.builtins.find((one) => one.name === name);
    return parameter && read(parameter);
  };
  const skipsSearch = readNamed("noConfig") === true;
  const values: BuiltinValues = {
    help: readNamed("help") === true,
    version: readNamed("version") === true,
    json: readNamed("json") === true,
    shell: readNamed("completion") as string | undefined,
    config: { named: configFilesIn(parsed), skipsSearch },
    isConfirmed: readNamed("yes") === true,
    faults,
  };
  if (table.builtins.includes(builtins.format)) {
    values.output = outputRequestOf(parsed, read, values.json);
    values.json ||= (values.output?.format ?? "table") !== "table";
  }
  return values;
}

/** `--no-config` also drops each `--config` before it. */
function configFilesIn({ tokens }: Parsed): string[] {
  const uses = usesOf(tokens);
  const after = uses.slice(uses.findLastIndex(({ field }) => field.parameter === builtins.noConfig) + 1);
  return after.flatMap(({ field, values }) => (field.parameter === builtins.config ? values : []));
}

/** Combines `--format`, `--fields`, `--no-header` and `--json`. Undefined if none is given. */
function outputRequestOf(
  { flags }: Parsed,
  read: (flag: Parameter) => Json | undefined,
  json: boolean,
): OutputRequest | undefined {
  const format = read(builtins.format) as OutputFormat | undefined;
  const words = flags.get(fieldOf(builtins.fields))?.flatMap(({ values }) => values);
  const fields = words && [...new Set(words.flatMap((word) => word.split(",")).map((name) => name.trim()))];
  const noHeader = read(builtins.noHeader) === true;
  return format || fields || noHeader || json ? { format, fields, noHeader, json } : undefined;
}

export function outputFaults({ format, fields = [], json }: OutputRequest, signature: Signature): Fault[] {
  const unknown = fields.filter((name) => name === "" || !mayHaveField(signature, name));
  const faults = unknown.map((name): Fault => ({ code: "unknown-field", name }));
  if (!json || !format || format.startsWith("json")) return faults;
  const given = [builtins.json, builtins.format].map((flag) => ({
    field: fieldOf(flag),
    origin: { kind: "argument" as const },
  }));
  return [...faults, { code: "exclusive", given }];
}
