import type { Ajv, CodeKeywordDefinition, Options } from "ajv";
import { loadAjv } from "#ajv";
import plainChecks from "../../generated/plain-checks.js";
import { matcherOf } from "../model/pattern.js";
import type { Validator } from "./check.js";

// 0.3 must count as a multiple of 0.1. ajv's own tolerance is fixed, and fails for large values.
const multipleOf = {
  keyword: "multipleOf",
  type: "number",
  error: { message: "", params: ({ schemaCode }) => loadAjv()._`{multipleOf: ${schemaCode}}` },
  code(context) {
    const { _ } = loadAjv();
    const { data, schema } = context;
    const quotient = _`Math.abs(${data} / ${schema})`;
    if (Number.isInteger(schema)) context.fail(_`${data} % ${schema} !== 0`);
    else context.fail(_`Math.abs(${quotient} - Math.round(${quotient})) > ${quotient} * 1e-15`);
  },
} satisfies CodeKeywordDefinition;

// ajv's own keyword compares every pair of items.
const uniqueItems = {
  keyword: "uniqueItems",
  type: "array",
  code(context) {
    const { _ } = loadAjv();
    const { data, schema } = context;
    const sorted = _`Object.fromEntries(Object.keys(value).sort().map((key) => [key, value[key]]))`;
    const inKeyOrder = _`(_key, value) => value && typeof value === "object" && !Array.isArray(value) ? ${sorted} : value`;
    if (schema)
      context.fail(_`new Set(${data}.map((item) => JSON.stringify(item, ${inKeyOrder}))).size < ${data}.length`);
  },
} satisfies CodeKeywordDefinition;

// ajv tells patterns apart by their `toString`.
const regExp = Object.assign(
  (pattern: string) => {
    const matcher = matcherOf(pattern);
    return { test: (text: string) => matcher.test(text), toString: () => pattern };
  },
  { code: "matcherOf" },
);

/** ajv with sigline's settings. Precompiled validators come from here too, and need `matcherOf` in scope. */
export function createAjv(options: Options = {}): Ajv {
  const { Ajv, addFormats } = loadAjv();
  const ajv = new Ajv({
    allErrors: true,
    strict: false,
    strictNumbers: true,
    ownProperties: true,
    messages: false,
    logger: false,
    // A spec's schemas are checked when it is loaded.
    meta: false,
    validateSchema: false,
    ...options,
    code: { ...options.code, regExp },
  });
  for (const definition of [multipleOf, uniqueItems]) ajv.removeKeyword(definition.keyword).addKeyword(definition);
  addFormats(ajv, { keywords: false });
  return ajv;
}

/** Returns a function that compiles the text of a check, once for each text. It uses `eval`. */
export function createCompiler(): (check: string) => Validator {
  const validators = new Map<string, Validator>(plainChecks);
  let ajv: Ajv | undefined;
  return (check) => {
    const known = validators.get(check);
    if (known) return known;
    ajv ??= createAjv();
    const validator = ajv.compile(JSON.parse(check));
    validators.set(check, validator);
    return validator;
  };
}
