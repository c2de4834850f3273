import { type Route, signaturesOf } from "@sigline/spec/model";
import { resultFields } from "../../pipeline/flags/result-fields.js";
import type { Candidate } from "./offer.js";

/** For `--fields`: `typed` with each field that could end it. After a dot, those of that object. */
export function fieldCandidates({ command }: Route, lead: string, typed: string): Candidate[] {
  const earlier = typed.split(",");
  const path = (earlier.pop() as string).split(".").slice(0, -1);
  const fields = signaturesOf(command).flatMap((signature) => resultFields(signature, path));
  return fields
    .filter(({ name }) => !earlier.includes(name))
    .map(({ name, description }) => ({ value: lead + [...earlier, name].join(","), description }));
}
