import type { Json, Signature } from "@sigline/spec";
import {
  discriminantOf,
  discriminantValues,
  envPrefixOf,
  type Field,
  fieldOf,
  isJsonObject,
  isList,
  kebabCase,
  own,
  type Route,
  shapesOfKind,
  valueType,
  variableOf,
} from "@sigline/spec/internal";
import { fieldName, wordType } from "./placeholder.js";
import { holdsSecret } from "./secrets.js";
import { describeType, limitsOf, recordValues } from "./types.js";
import { isRequired } from "./usage.js";
import { listed, shortened, unique, valueText } from "./words.js";

/** The short remarks after a field's description: its limits, when it applies, its default, its variable. */
export function factsOf(field: Field, route: Route, signature: Signature): string[] {
  const { options, parameter, parent } = field;
  const variable = variableOf(field, envPrefixOf(route, parameter));
  const defaultText = defaultTextOf(field);
  const facts = [
    ...limitFacts(field),
    options.count && "repeat for more",
    options.separator && `split at ${JSON.stringify(options.separator)}`,
    parameter.passthrough && "passed on as they are, flags too",
    ...(parent ? propertyConditions(field, parent) : parameterConditions(field, signature)),
    !parent && parameter.prompt && "asked for if missing",
    defaultText !== undefined && `default: ${defaultText}`,
    variable && `env: ${variable}`,
    options.noConfig && route.spec.config && "not from config files",
  ];
  return facts.filter((fact) => typeof fact === "string");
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

function parameterConditions({ parameter }: Field, signature: Signature): string[] {
  const { name } = parameter;
  const visible = signature.parameters?.filter((one) => !one.hidden) ?? [];
  const namesOf = (names: string[]): string[] =>
    visible.filter((one) => one !== parameter && names.includes(one.name)).map((one) => fieldName(fieldOf(one)));
  const facts = isRequired(parameter, signature) && !parameter.positional ? ["required"] : [];
  const rivals = (signature.exclusive ?? []).filter((names) => names.includes(name)).flat();

  for (const { discriminant, members } of signature.unions ?? []) {
    const holders = members.filter((member) => member.parameters.includes(name));
    if (holders.length === 0 || name === discriminant) continue;
    const needing = facts.includes("required") ? [] : holders.filter((member) => member.required?.includes(name));
    if (discriminant === undefined) {
      const beside = holders.flatMap((member) => member.parameters);
      rivals.push(...members.flatMap((member) => member.parameters).filter((other) => !beside.includes(other)));
      const partners = namesOf(needing.flatMap((member) => member.parameters));
      if (partners.length > 0 && holders.length < members.length) facts.push(`required with ${listed(partners, "or")}`);
      continue;
    }
    const picker = (some: typeof members): string =>
      pickedBy(
        namesOf([discriminant])[0] ?? discriminant,
        some.flatMap(({ values }) => values ?? []),
      );
    if (holders.length < members.length && needing.length < holders.length) facts.push(`only ${picker(holders)}`);
    if (needing.length > 0) facts.push(`required ${picker(needing)}`);
    for (const member of holders) {
      const schema = own(member.schemas, name);
      if (!schema) continue;
      const type = valueType(schema);
      facts.push(`${[describeType(type), ...type.shapes.flatMap(limitsOf)].join(", ")} ${picker([member])}`);
    }
  }
  const excluded = namesOf(rivals);
  return excluded.length > 0 ? [...facts, `not with ${listed(excluded, "or")}`] : facts;
}

function propertyConditions(field: Field, parent: Field): string[] {
  const key = field.path.at(-1) as string;
  const objects = shapesOfKind(parent.type, "object");
  const discriminant = discriminantOf(objects);
  if (field.required) return [isAlwaysNeeded(parent) ? "required" : `required in --${parent.flag}`];
  if (discriminant === undefined || discriminant === key) return [];
  const holders = objects.filter(({ schema }) => own(schema.properties, key));
  const needing = holders.filter(({ schema }) => schema.required?.includes(key));
  const picker = (some: typeof objects): string =>
    pickedBy(
      `--${parent.flag}.${kebabCase(discriminant)}`,
      some.flatMap((one) => discriminantValues(one, discriminant)),
    );
  return [
    ...(holders.length < objects.length && needing.length < holders.length ? [`only ${picker(holders)}`] : []),
    ...(needing.length > 0 ? [`required ${picker(needing)}`] : []),
  ];
}

function isAlwaysNeeded(field: Field): boolean {
  return field.required && (!field.parent || isAlwaysNeeded(field.parent));
}

function pickedBy(flag: string, values: Json[]): string {
  return values.length > 0 ? `with ${flag} ${listed(values.map(valueText), "or")}` : `without ${flag}`;
}
