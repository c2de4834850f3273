import type { Json, Parameter, Signature } from "@sigline/spec";
import { fieldOf } from "@sigline/spec/model";
import type { Fault } from "../../core/fault.js";
import type { Format, OutputRequest } from "../../core/outcome.js";
import { builtins } from "../flags/builtins.js";
import { mayHaveField } from "../flags/result-fields.js";
import type { Parsed } from "../parse/parse.js";

/** What `--format`, `--fields` and `--json` ask for together. Undefined if none of them is given. */
export function outputRequestOf(
  { flags }: Parsed,
  read: (flag: Parameter) => Json | undefined,
  json: boolean,
): OutputRequest | undefined {
  const format = read(builtins.format) as Format | undefined;
  const words = flags.get(fieldOf(builtins.fields))?.flatMap(({ values }) => values);
  const fields = words && [...new Set(words.flatMap((word) => word.split(",")).map((name) => name.trim()))];
  return format || fields || json ? { format, fields, json } : undefined;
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
