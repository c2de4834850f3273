import type { Json } from "@sigline/spec";
import { fieldNamed, fillQuestion, parametersOf, valueAt } from "@sigline/spec/model";
import { printable } from "@sigline/spec/text";
import { masked, telltaleLength } from "../../core/mask.js";
import type { Call } from "../../core/outcome.js";
import { holdsSecret, secretsOf } from "../../core/secrets.js";
import { listed } from "../help/words.js";
import { excerpt } from "./quoting.js";

const mostItems = 10;

/** The command's question with the call's values filled in. Secrets are masked and control characters escaped. */
export function questionOf(call: Call): string {
  const question = call.route.command.confirm?.question ?? "";
  const parameters = parametersOf(call.route, call.signature);
  const secrets = secretsOf(call).filter(({ length }) => length >= telltaleLength);
  // Mask before truncating, or the start of a secret would remain.
  const shown = (value: Json): string =>
    value === "" ? '""' : excerpt(masked(typeof value === "string" ? value : JSON.stringify(value), secrets));
  const textFor = (name: string): string => {
    const field = fieldNamed(parameters, name);
    const value = field && valueAt(call.input, field.path);
    if (!field || value === undefined) return field?.options.defaultText ?? "(none)";
    if (holdsSecret(field)) return "***";
    return Array.isArray(value) ? listed(value.map(shown), "and", mostItems) || "(none)" : shown(value);
  };
  return printable(fillQuestion(question, textFor));
}
