import type { Fault } from "../../core/fault.js";
import { betrays, masked } from "../../core/mask.js";
import type { Refusal } from "../../core/outcome.js";
import { holdsSecret, secretsOf } from "../../core/secrets.js";
import { fieldName } from "../help/placeholder.js";
import { listed, sentence, shortened } from "../help/words.js";
import { originText, placeName, quoted } from "./quoting.js";
import type { Wording } from "./wording.js";

type SchemaFailed = Extract<Fault, { code: "schema-failed" }>;

/** A schema's own message may quote any value that the schema saw. */
export function schemaFailed(fault: SchemaFailed, refusal: Refusal): Wording {
  const secrets = fault.checked.some(holdsSecret) ? secretsOf(refusal) : [];
  const reason = sentence(shortened(masked(fault.message, secrets).replace(/\s*\n\s*/g, " "), 500));
  if (!betrays(reason, secrets)) return { message: `${subjectOf(fault)}: ${reason}` };
  return { message: `${subjectOf(fault)}.`, hint: "The reason is left out, since it may show a secret." };
}

function subjectOf(fault: SchemaFailed): string {
  if ("fields" in fault) {
    const names = listed(fault.fields.map(fieldName), "and", 8);
    return `Invalid ${fault.fields.length === 1 ? "value" : "values"}${names && ` for ${names}`}`;
  }
  const { place, origin, value } = fault;
  if (value === undefined) return `Missing ${placeName(place, origin)}`;
  const shown = holdsSecret(place.field) ? "" : ` ${quoted(value)}`;
  return `Invalid value${shown} for ${placeName(place, origin)}${originText(origin)}`;
}
