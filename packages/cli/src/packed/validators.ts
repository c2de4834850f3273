import { createAjv } from "@sigline/spec/ajv";
import { _ } from "ajv";
import standalone from "ajv/dist/standalone/index.js";

/** For each check, the code of its `ValidatorMaker`. It may `require` ajv's small helpers, and never its compiler. */
export function validatorExpressions(checks: string[]): [check: string, expression: string][] {
  const ajv = createAjv({ code: { source: true, formats: _`require("ajv-formats/dist/formats").fullFormats` } });
  // Node and bundlers disagree on what the default import of this module is.
  const codeOf = standalone.default ?? standalone;
  return checks.map((check) => {
    // ajv writes a CommonJS module.
    const code = codeOf(ajv, ajv.compile(JSON.parse(check)));
    return [check, `((matcherOf) => {const module = {};${code};return module.exports;})`];
  });
}

/** The code of a `Map` from each check to a function that gives its `ValidatorMaker`. */
export function validatorTable(checks: string[]): string {
  const entries = validatorExpressions(checks).map(([check, code]) => `[${JSON.stringify(check)}, () => ${code}]`);
  return `new Map([${entries.join(",\n")}])`;
}
