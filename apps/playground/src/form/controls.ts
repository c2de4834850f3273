import { builtinsOf, flagTable } from "@sigline/runtime/run";
import type { Json, Parameter, Signature } from "@sigline/spec";
import {
  choicesOf,
  envPrefixOf,
  type Field,
  fieldOf,
  fieldsOf,
  formatVariableOf,
  holdsBoolean,
  isList,
  isUndotted,
  itemType,
  parametersOf,
  presentShapes,
  propertyFields,
  type Route,
  type Shape,
  type ValueType,
  variablesOf,
  wordCount,
  wordOf,
} from "@sigline/spec/model";
import { type Fallback, fallbackOf, relationsOf } from "./fallbacks.js";

/** One labelled part of the form. */
export interface Control {
  key: string;
  field: Field;
  /** A `switch` is on or off, and a `count` repeats its flag. A `map` and a `list` take any number of rows. */
  kind: "switch" | "count" | "value" | "list" | "map";
  /** One for each word of a row: more than one for a tuple. */
  cells: FormCell[];
  /** The title of its section. */
  heading?: string;
  /** The value that the command gets if the control is untouched. */
  fallback?: Fallback;
  /** The given flag that requires this control. */
  neededBy?: string;
  /** The word that would change nothing, and so is omitted from the line. */
  needless?: string;
  /** No word on the line can change the fallback. */
  isFixed?: boolean;
}

export interface FormCell {
  type: ValueType;
  /** Every allowed word, if they can be listed. */
  choices?: string[];
}

/** One word for each cell. Undefined means no word, which differs from the empty string. */
export type FormRow = (string | undefined)[];

/** What has been entered, by each control's key. */
export type Answers = ReadonlyMap<string, FormRow[]>;

/** The terminal's environment variables. */
export type Variables = Record<string, string>;

const mostCells = 12;

export function controlsOf(route: Route, signature: Signature, answers: Answers, variables: Variables = {}): Control[] {
  const foreign = otherMembersParameters(route, signature, answers);
  const parameters = parametersOf(route, signature).filter(({ name }) => !foreign.has(name));
  const plain = parameters.flatMap((one) => leavesOf(fieldOf(one), new Set(fieldsOf(one)))).map(controlOf);
  const relations = relationsOf(parameters, (parameter) => stateOf(parameter, plain, answers));
  const related = new Set(
    parameters.flatMap((one) =>
      one.requires || one.implies || one.impliesYes ? [one.name, ...(one.requires ?? [])] : [],
    ),
  );
  const own = plain.map((control): Control => {
    const { field, kind } = control;
    const { parameter } = field;
    const fallback = fallbackOf(field, relations);
    // Giving the default differs from omitting it if it overrides a variable or affects another parameter.
    const isIdle = !related.has(parameter.name) && variablesOf(field, envPrefixOf(route, parameter)).length === 0;
    const needless = kind === "switch" && isIdle && fallback ? wordOf(fallback.value) : undefined;
    return { ...control, fallback, needless, neededBy: relations.needed.get(parameter.name) };
  });
  const agreeing = parameters.find((one) => one.impliesYes && stateOf(one, plain, answers) === "on");
  return [...own, ...builtinControls(route, signature, variables, agreeing)];
}

/** The built-in flags that a tag adds, unless a parameter has taken the flag. `agreeing` is a switch that answers `@confirm`. */
function builtinControls(route: Route, signature: Signature, variables: Variables, agreeing?: Parameter): Control[] {
  const table = flagTable(route, signature);
  const off = { kind: "switch", fallback: { value: false }, needless: "false" } as const;
  const variable = formatVariableOf(route.spec);
  const format = variable && variables[variable];
  const columns = route.command.columns?.join(",");
  const traits: Record<string, Partial<Control>> = {
    yes: agreeing ? { fallback: { value: true, by: fieldOf(agreeing).flag }, isFixed: true } : off,
    format: format ? { fallback: { value: format, by: variable } } : {},
    fields: columns ? { fallback: { value: `${columns} in a table` } } : {},
    "no-header": off,
  };
  return builtinsOf(route.spec, route.command)
    .map(fieldOf)
    .filter((field) => field.flag in traits && table.long(field.flag)?.field === field)
    .map((field) => ({ ...controlOf(field), key: `--${field.flag}`, ...traits[field.flag] }));
}

function stateOf(parameter: Parameter, controls: Control[], answers: Answers): "on" | "off" | undefined {
  const states = controls.flatMap(({ key, field, cells }) => {
    const words = field.parameter === parameter ? (answers.get(key) ?? []).flat() : [];
    const isBoolean = !field.parent && cells[0]?.type === field.type && holdsBoolean(field.type, false);
    const off = parameter.count ? "0" : isBoolean && "false";
    return words.flatMap((word) => (word === undefined ? [] : [word !== off]));
  });
  // The runtime treats a required undotted object as given, even when empty.
  if (parameter.required && isUndotted(fieldOf(parameter))) return "on";
  return states.length === 0 ? undefined : states.includes(true) ? "on" : "off";
}

/** An object becomes one control for each property. `listed` stops where a type becomes recursive. */
function leavesOf(field: Field, listed: Set<Field>): Field[] {
  if (field.options.hidden) return [];
  const isObject = field.options.flag !== false && presentShapes(field.type).every(({ kind }) => kind === "object");
  const properties = isObject ? propertyFields(field).filter((property) => listed.has(property)) : [];
  return properties.length > 0 ? properties.flatMap((property) => leavesOf(property, listed)) : [field];
}

function controlOf(field: Field): Control {
  const control = (kind: Control["kind"], types: ValueType[]): Control => ({
    key: keyOf(field.path),
    field,
    kind,
    heading: headingOf(field),
    cells: types.map((type) => ({ type, choices: wordsFor(type) })),
  });
  const [shape, other] = presentShapes(field.type);
  if (field.options.count) return control("count", [field.type]);
  if (!shape || other) return control("value", [field.type]);
  if (shape.kind === "boolean" && !field.options.defaultText) return control("switch", [field.type]);
  if (shape.kind === "object" && !shape.schema.properties) return control("map", [field.type]);
  return isList(field.type) ? control("list", rowTypes(itemType(shape))) : control("value", rowTypes(field.type));
}

function headingOf(field: Field): string | undefined {
  return field.options.heading ?? (field.parent && headingOf(field.parent));
}

function rowTypes(type: ValueType): ValueType[] {
  const [tuple, other] = presentShapes(type);
  if (tuple?.kind !== "tuple" || other) return [type];
  return Array.from({ length: Math.min(wordCount(type).max, mostCells) }, (_, index) => itemType(tuple, index));
}

function wordsFor(type: ValueType): string[] | undefined {
  const valuesOf = (shape: Shape): Json[] => (shape.kind === "boolean" ? [true, false] : choicesOf(shape));
  const values = presentShapes(type).map(valuesOf);
  return values.length > 0 && values.every((some) => some.length > 0) ? values.flat().map(wordOf) : undefined;
}

function keyOf(path: string[]): string {
  return JSON.stringify(path);
}

/** The parameters that a chosen discriminant rules out. */
function otherMembersParameters(route: Route, signature: Signature, answers: Answers): Set<string> {
  const unions = [...route.groups, signature].flatMap((one) => one.unions ?? []);
  const names = unions.flatMap(({ discriminant, members }) => {
    const word = discriminant && answers.get(keyOf([discriminant]))?.[0]?.[0];
    const chosen = members.find(({ values }) => values?.some((value) => wordOf(value) === word));
    const all = chosen ? members.flatMap(({ parameters }) => parameters) : [];
    return all.filter((name) => name !== discriminant && !chosen?.parameters.includes(name));
  });
  return new Set(names);
}
