import type { Parameter } from "../format/parameter.js";
import { type Field, fieldsOf, longFlagsOf } from "./fields.js";

// Braces around anything but a name, such as those of JSON, are text.
const placeholder = /\{([^\s{}"':,]+)\}/g;

/** The names that a question has in braces. */
export function placeholdersIn(question: string): string[] {
  return [...question.matchAll(placeholder)].map(([, name]) => name as string);
}

export function fillQuestion(question: string, textFor: (name: string) => string): string {
  return question.replace(placeholder, (_, name: string) => textFor(name));
}

/** The field that a placeholder names: a parameter, or by its dotted path a property. */
export function fieldNamed(parameters: Parameter[], name: string): Field | undefined {
  return parameters.flatMap(fieldsOf).find(({ path }) => path.join(".") === name);
}

/** Whether a parameter would hide `--yes`, or seem to set it from a variable or a config file. */
export function isRivalOfYes(parameter: Parameter): boolean {
  return parameter.name === "yes" || fieldsOf(parameter).flatMap(longFlagsOf).includes("yes");
}
