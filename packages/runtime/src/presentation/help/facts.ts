import type { Json, Signature } from "@sigline/spec";
import {
  envPrefixOf,
  type Field,
  isJsonObject,
  isList,
  own,
  parametersOf,
  type Route,
  variablesOf,
} from "@sigline/spec/model";
import { holdsSecret } from "../../core/secrets.js";
import { conditionsOf, conditionText } from "./conditions.js";
import { fileFacts } from "./files.js";
import { wordType } from "./placeholder.js";
import { relationFacts } from "./relations.js";
import { limitsOf, recordValues } from "./types.js";
import { shortened, unique, valueText } from "./words.js";

/** The short remarks after a field's description: when it applies, its limits, its default, its variable. */
export function factsOf(field: Field, route: Route, signature: Signature): string[] {
  const { options, parameter, parent } = field;
  const variable = variablesOf(field, envPrefixOf(route, parameter)).join(" or ");
  const defaultText = defaultTextOf(field);
  let relations: string[] = [];
  if (!parent && (parameter.requires || parameter.implies))
    relations = relationFacts(parameter, parametersOf(route, signature));
  let files: string[] = [];
  files = fileFacts(field);
  const facts = [
    ...conditionsOf(field, signature).map(conditionText),
    ...relations,
    ...files,
    ...limitFacts(field),
    options.count && "repeat for more",
    isRepeatable(field) && (options.takesAll ? "takes all words up to the next flag" : "repeatable"),
    options.separator && `split at ${JSON.stringify(options.separator)}`,
    parameter.passthrough && "passed on as they are, flags too",

    !parent && parameter.prompt && "asked for if missing",
    defaultText !== undefined && `default: ${defaultText}`,
    variable !== "" && `env: ${variable}`,
    options.noConfig && route.spec.config && "not from config files",
  ];
  return facts.filter((fact) => typeof fact === "string");
}

/** Each use of the flag takes one word, and adds to a list or a record. A positional's dots say so already. */
function isRepeatable(field: Field): boolean {
  if (field.options.flag === false && !field.options.short) return false;
  if (field.parameter.positional && !field.parent) return false;
  return isList(field.type) || field.type.shapes.some(recordValues);
}

function limitFacts(field: Field): string[] {
  const limits = field.type.shapes.flatMap(limitsOf);
  const inner = isList(field.type) ? [wordType(field)] : field.type.shapes.flatMap((one) => recordValues(one) ?? []);
  const ofEach = inner.flatMap(({ shapes }) => shapes.flatMap(limitsOf));
  return unique([...limits, ...ofEach.map((limit) => `each ${limit}`)]);
}

/** The literal default: the field's own, or its part of its object's. */
export function defaultOf(field: Field): Json | undefined {
  const outer = field.parent && defaultOf(field.parent);
  const inherited = isJsonObject(outer) ? own(outer, field.path.at(-1) as string) : undefined;
  return inherited === undefined ? field.type.schema.default : inherited;
}

function defaultTextOf(field: Field): string | undefined {
  if (holdsSecret(field)) return undefined;
  if (field.options.defaultText !== undefined) return shortened(field.options.defaultText.replace(/\s+/g, " "), 100);
  const value = defaultOf(field);
  // Nobody needs to be told that a switch starts off, a count at zero or a list empty.
  const goesWithoutSaying =
    (value === false && field.type.shapes.every(({ kind }) => kind === "boolean")) ||
    (value === 0 && field.options.count) ||
    (typeof value === "object" && value !== null && Object.keys(value).length === 0);
  if (value === undefined || goesWithoutSaying) return undefined;
  return shortened(Array.isArray(value) ? value.map(valueText).join(", ") : valueText(value), 100);
}
