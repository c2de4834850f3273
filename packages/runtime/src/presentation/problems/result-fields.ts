import type { Signature } from "@sigline/spec";
import { nearest } from "@sigline/spec/wording";
import type { Problem } from "../../core/fault.js";
import { resultFields } from "../../pipeline/flags/result-fields.js";
import { listed } from "../help/words.js";
import { didYouMean, quoted } from "./quoting.js";

export function unknownField(name: string, signature: Signature): Pick<Problem, "message" | "hint"> {
  const beside = resultFields(signature, name.split(".").slice(0, -1));
  const known = (beside.length > 0 ? beside : resultFields(signature)).map((field) => field.name);
  // The path that they share would make any two fields of one object look alike.
  const start = beside.length > 0 ? name.lastIndexOf(".") + 1 : 0;
  const near = nearest(
    name.slice(start),
    known.map((one) => one.slice(start)),
  );
  const all = known.length > 0 ? `The fields are ${listed(known, "and", 20)}.` : "The result declares no fields.";
  return {
    message: `Unknown field ${quoted(name)} for --fields.`,
    hint: didYouMean(near && quoted(name.slice(0, start) + near)) ?? all,
  };
}
