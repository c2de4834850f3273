import { loadAjv } from "#ajv";
import fitsFormat from "../../generated/fits-format.js";
import formatText from "../../generated/format.js";
import { fromPointer } from "../model/json.js";
import { expectationOf } from "../wording/expectation.js";
import { nearest } from "../wording/nearest.js";
import type { Validator, Violation } from "./check.js";
import type { ReportError } from "./report.js";

interface FormatViolation extends Violation {
  parentSchema?: { properties?: object };
}

/** The format's own patterns, in words. */
const patternWords = new Map([
  ["^[^\\s=-]$", 'one character other than a space, "-" or "="'],
  ["^[^\\s=]+$", 'a name with no space or "=" in it'],
  ["^[^/\\\\]+$", "a name with no slash in it"],
]);

let explainer: Validator | undefined;

/** Compiled only for an invalid spec: precompiled, it would add 270 kB for every program to load. */
function violationsOf(value: unknown): FormatViolation[] {
  const { Ajv } = loadAjv();
  const options = { allErrors: true, verbose: true, messages: false, strict: false, inlineRefs: false };
  explainer ??= new Ajv({ ...options, validateSchema: false }).compile(JSON.parse(formatText));
  explainer(value);
  return explainer.errors ?? [];
}

/** Checks a value against the format's JSON Schema. */
export function checkFormat(value: unknown, report: ReportError): void {
  if (fitsFormat(value)) return;
  const reported = new Set<string>();
  for (const violation of violationsOf(value)) {
    const { keyword, instancePath, params, parentSchema } = violation;
    const path = fromPointer(instancePath);
    if (keyword === "additionalProperties") {
      const key = String(params.additionalProperty);
      const meant = nearest(key, Object.keys(parentSchema?.properties ?? {}));
      const hint = meant ? `Did you mean "${meant}"?` : 'Remove it, or begin it with "x-" if another tool reads it.';
      report("unknown-key", [...path, key], `Unknown key "${key}".`, hint);
    } else if (keyword === "required") {
      report("missing-key", path, `The key "${params.missingProperty}" is missing.`);
    } else if (keyword !== "if" && !reported.has(instancePath)) {
      reported.add(instancePath);
      const subject = path.length > 0 ? `"${path.findLast((key) => !/^\d+$/.test(key))}"` : "the spec";
      const expected = patternWords.get(String(params.pattern)) ?? expectationOf(violation);
      report("invalid-value", path, `Invalid value for ${subject}: expected ${expected}.`);
    }
  }
}
