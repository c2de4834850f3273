import type { Json, Parameter, Signature } from "@sigline/spec";
import {
  contentOf,
  envPrefixOf,
  type Field,
  fieldOf,
  isInputStream,
  isJsonObject,
  isList,
  isNegatable,
  itemType,
  own,
  parametersOf,
  presentShapes,
  type Route,
  readsConfig,
  type ValueType,
  variablesOf,
} from "@sigline/spec/model";
import { holdsSecret } from "../../core/secrets.js";
import { messageText } from "../message.js";
import { conditionPhrase, conditionsOf } from "./conditions.js";
import { fieldName, wordType } from "./placeholder.js";
import { describeType, limitsOf, recordValues } from "./types.js";
import { listed, shortened, unique, valueText } from "./words.js";

/** The short remarks after a field's description: when it applies, its limits, its default, its variable. */
export function factsOf(field: Field, route: Route, signature: Signature): string[] {
  const { options, parameter, parent } = field;
  const variable = variablesOf(field, envPrefixOf(route, parameter)).join(" or ");
  const defaultText = defaultTextOf(field);
  const hasRelations = !parent && (parameter.requires || parameter.implies);
  const facts = [
    ...conditionsOf(field, signature).map((condition) => messageText(conditionPhrase(condition))),
    ...(hasRelations ? relationFacts(parameter, parametersOf(route, signature)) : []),
    !parent && parameter.impliesYes && route.command.confirm && "implies --yes",
    ...fileFacts(field),
    ...limitFacts(field),
    options.count && "repeat for more",
    isRepeatable(field) && (options.takesAll ? "takes all words up to the next flag" : "repeatable"),
    options.separator && `split at ${JSON.stringify(options.separator)}`,
    parameter.passthrough && "passed on as they are, flags too",

    !parent && parameter.prompt && "asked for if missing",
    defaultText !== undefined && `default: ${defaultText}`,
    variable !== "" && `env: ${variable}`,
    options.noConfig && readsConfig(route) && "not from config files",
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
  // Omit obvious defaults: a switch that is off, a count of zero and an empty list.
  const goesWithoutSaying =
    (value === false && field.type.shapes.every(({ kind }) => kind === "boolean")) ||
    (value === 0 && field.options.count) ||
    (typeof value === "object" && value !== null && Object.keys(value).length === 0);
  if (value === undefined || goesWithoutSaying) return undefined;
  return shortened(Array.isArray(value) ? value.map(valueText).join(", ") : valueText(value), 100);
}

/** `needs --key`, `sets --fix and --level=strict`. `parameters` are those of the command's input. */
function relationFacts({ requires = [], implies = {} }: Parameter, parameters: Parameter[]): string[] {
  const shown = (name: string): Field[] => parameters.filter((one) => one.name === name && !one.hidden).map(fieldOf);
  const needs = requires.flatMap(shown).map((field) => fieldName(field));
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

const mostKeys = 8;

/** What a field's file holds, and what `-` means for it. */
function fileFacts(field: Field): string[] {
  const { file } = field.options;
  // A flag's placeholder already says that the value is a path.
  const isNamed = !field.parameter.positional || field.parent !== undefined;
  if (!file) return [];
  if (file.use === "path")
    return isNamed ? [] : [{ file: "a file", dir: "a folder", any: "a path" }[file.kind ?? "any"]];
  if (file.use === "write") return ["a file to write, or - for standard output"];
  const { type } = contentOf(field);
  const kind = file.as === "data" ? (file.use === "read" ? "JSON Lines" : "JSON, YAML or TOML") : file.as && "text";
  const noun = file.as === "bytes" || !kind ? "a file to read" : `a ${kind} file`;
  return [
    `${noun}, or - ${field.required && isInputStream(field.options) ? "or nothing " : ""}for standard input`,
    ...(file.as === "data" ? shapeFacts(type) : []),
    ...type.shapes.flatMap(limitsOf),
  ];
}

function shapeFacts(type: ValueType): string[] {
  const [only, other] = presentShapes(type);
  if (only?.kind === "any") return [];
  const [inner] = only?.kind === "list" ? presentShapes(itemType(only)) : [only];
  const { properties = {}, required = [] } = (!other && inner?.schema) || {};
  const keys = Object.keys(properties).map((key) => (required.includes(key) ? key : `${key}?`));
  if (keys.length === 0) return [`of ${describeType(type)}`];
  const shown = keys.length > mostKeys ? [...keys.slice(0, mostKeys), "…"] : keys;
  return [`of ${only === inner ? "" : "a list of "}{ ${shown.join(", ")} }`];
}
