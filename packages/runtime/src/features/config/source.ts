import { limits } from "@sigline/spec/model";
import type { Fault } from "../../core/fault.js";
import type { Origin, RawScalar } from "../../core/raw.js";

/** A config file's text. Each format parses it into a `Raw`, where a value's origin is the position of its key. */
export interface ConfigText {
  text: string;
  originAt(offset: number): Origin;
}

interface Details {
  hint?: string;
  origin?: Origin;
}

export function configFault(kind: string, message: string, details?: Details): Fault {
  return { code: `config-${kind}`, message, ...details };
}

/** An error that makes a whole config file unusable. */
export class ConfigError extends Error {
  readonly fault: Fault;

  constructor(kind: string, message: string, details?: Details) {
    super(message);
    this.fault = configFault(kind, message, details);
  }
}

export function tooDeep(origin: Origin): ConfigError {
  return new ConfigError("too-deep", `The file nests deeper than ${limits.depth} levels.`, { origin });
}

/** The YAML and TOML parsers use 1 to 2 kB for each key and value, and Node's heap may be limited to 2 GB. */
export const mostParts = 500_000;
const mostLines = 1_000_000;

export function tooMany(format: string, origin: Origin, limit = "500,000 keys and values"): ConfigError {
  const hint = "Use JSON for a larger one.";
  return new ConfigError("too-large", `A ${format} file may hold up to ${limit}.`, { origin, hint });
}

export function checkLines(format: string, { text, originAt }: ConfigText): void {
  const origin = originAt(text.length - 1);
  if (origin.kind === "config" && origin.line > mostLines) throw tooMany(format, origin, "1,000,000 lines");
}

/** A typed number from a config file. If a double would lose digits it stays text, so that a bigint can read it. */
export function numberScalar(value: number, text: string, origin: Origin): RawScalar {
  const isExact = Number.isFinite(value) && (Number.isSafeInteger(value) || /[.e]/i.test(text));
  return isExact ? { kind: "scalar", origin, value } : { kind: "scalar", origin, text };
}

export function stringScalar(text: string, origin: Origin): RawScalar {
  return { kind: "scalar", origin, text, value: text };
}
