import type { Json } from "../../format/json-schema.js";
import { canonicalJson } from "../../model/json.js";
import { memoize } from "../../model/memoize.js";
import { choicesOf, type Shape, type ValueType } from "../../model/value-type.js";
import { createCompiler } from "../../validate/ajv.js";
import { checkOf, type Validator } from "../../validate/check.js";

const plainChoiceKeys = /^(enum|const|type|default|title|description|x-.*)$/;
let compile: ((check: string) => Validator) | undefined;

const membersOf = /* @__PURE__ */ memoize(({ shapes }: ValueType) => {
  const byChoice = new Map<string, Shape[]>();
  for (const shape of shapes)
    for (const choice of choicesOf(shape).map(canonicalJson))
      if (!byChoice.get(choice)?.push(shape)) byChoice.set(choice, [shape]);
  return { byChoice, others: shapes.filter(({ kind }) => kind !== "choice") };
});

/** Validates everything about a member except its choices, which ajv would search one by one. */
const judgeOf = /* @__PURE__ */ memoize(({ kind, schema, root }: Shape): ((value: Json) => boolean) => {
  if (kind === "choice" && Object.keys(schema).every((key) => plainChoiceKeys.test(key))) return () => true;
  compile ??= createCompiler();
  const validator = compile(checkOf(kind === "choice" ? { ...schema, enum: undefined } : schema, root));
  return (value) => !(schema["x-revive"] && typeof value === "string") && validator(value);
});

export function holdsValue(type: ValueType, value: Json): boolean {
  const { byChoice, others } = membersOf(type);
  const holds = (shape: Shape): boolean => judgeOf(shape)(value);
  return byChoice.get(canonicalJson(value))?.some(holds) || others.some(holds);
}
