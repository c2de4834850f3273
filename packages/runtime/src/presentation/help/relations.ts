import type { Json, Parameter } from "@sigline/spec";
import { type Field, fieldOf, isNegatable } from "@sigline/spec/model";
import { holdsSecret } from "../../core/secrets.js";
import { fieldName } from "./placeholder.js";
import { listed, shortened, valueText } from "./words.js";

/** `needs --key`, `sets --fix and --level=strict`. `parameters` are those of the command's input. */
export function relationFacts({ requires = [], implies = {} }: Parameter, parameters: Parameter[]): string[] {
  const shown = (name: string): Field[] => parameters.filter((one) => one.name === name && !one.hidden).map(fieldOf);
  const needs = requires.flatMap(shown).map(fieldName);
  const sets = Object.entries(implies).flatMap(([name, value]) => shown(name).map((field) => setting(field, value)));
  return [
    ...(needs.length > 0 ? [`needs ${listed(needs, "and")}`] : []),
    ...(sets.length > 0 ? [`sets ${listed(sets, "and")}`] : []),
  ];
}

function setting(field: Field, value: Json): string {
  const name = fieldName(field);
  if (value === true || holdsSecret(field)) return name;
  if (value === false && isNegatable(field) && name.startsWith("--")) return `--no-${field.flag}`;
  return `${name}=${shortened(valueText(value), 40)}`;
}
