import { Ajv, type Options } from "ajv";
import formats from "ajv-formats";
import type { Validator } from "./check.js";

/** ajv as sigline uses it. Validators that are compiled ahead of time must come from here too. */
export function createAjv(options: Options = {}): Ajv {
  const ajv = new Ajv({
    allErrors: true,
    strict: false,
    strictNumbers: true,
    ownProperties: true,
    // 0.3 is a multiple of 0.1, whatever binary fractions say.
    multipleOfPrecision: 9,
    messages: false,
    logger: false,
    // A spec's schemas are checked when it is loaded.
    meta: false,
    validateSchema: false,
    ...options,
  });
  formats.default(ajv, { keywords: false });
  return ajv;
}

/** Returns a function that compiles the text of a check, once for each text. It uses `eval`. */
export function createCompiler(): (check: string) => Validator {
  const validators = new Map<string, Validator>();
  let ajv: Ajv | undefined;
  return (check) => {
    ajv ??= createAjv();
    const validator = validators.get(check) ?? ajv.compile(JSON.parse(check));
    validators.set(check, validator);
    return validator;
  };
}
