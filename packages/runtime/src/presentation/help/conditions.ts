import type { Json, Signature, Union, UnionMember } from "@sigline/spec";
import {
  discriminantOf,
  discriminantValues,
  type Field,
  fieldOf,
  own,
  propertyFields,
  type Shape,
  shapesOfKind,
  valueType,
} from "@sigline/spec/model";
import { listOf, type Message, phrase } from "../message.js";
import { fieldTerm, longFlagTerm } from "./placeholder.js";
import { describeType, limitsOf } from "./types.js";
import { isRequired } from "./usage.js";
import { listed, unique, valueText } from "./words.js";

/** When a flag must or may be given, or what type it then has. */
export interface Condition {
  /** `inside`: required wherever the object that holds it is given. */
  kind: "required" | "inside" | "only" | "not" | "type";
  /** `with --kind disk`. Absent for a flag that is always required. */
  when?: Message;
  type?: string;
}

/** `required`, `only with --kind disk`, `not with --quiet`. */
export function conditionPhrase({ kind, type, when }: Condition): Message {
  const start = type ?? (kind === "inside" ? "required" : kind);
  return when ? phrase`${start} ${when}` : start;
}

export function conditionsOf(field: Field, signature: Signature): Condition[] {
  if (field.parent) return propertyConditions(field, field.parent);
  return parameterConditions(field, signature);
}

function parameterConditions({ parameter }: Field, signature: Signature): Condition[] {
  const { name } = parameter;
  const namesOf = (names: string[]): Message[] =>
    unique(names).flatMap((one) => {
      const other = signature.parameters?.find((candidate) => candidate.name === one);
      return other && other !== parameter && !other.hidden ? fieldTerm(fieldOf(other)) : [];
    });
  const isAlways = isRequired(parameter, signature);
  const facts: Condition[] = isAlways && !parameter.positional ? [{ kind: "required" }] : [];
  const rivals = (signature.exclusive ?? []).filter((names) => names.includes(name)).flat();

  for (const union of signature.unions ?? []) {
    const { discriminant, members } = union;
    const holders = members.filter((member) => member.parameters.includes(name));
    if (holders.length === 0 || name === discriminant) continue;
    const needing = isAlways ? [] : holders.filter((member) => member.required?.includes(name));
    if (discriminant === undefined) {
      rivals.push(...namesOutside(holders, union));
      const partners = namesOf(needing.flatMap((member) => member.parameters));
      if (partners.length > 0) facts.push({ kind: "required", when: phrase`with ${listOf(partners, "or")}` });
      continue;
    }
    const flag = namesOf([discriminant])[0] ?? discriminant;
    const valuesOf = (member: UnionMember): Json[] => member.values ?? [];
    facts.push(...memberFacts(flag, members.length, holders.map(valuesOf), needing.map(valuesOf)));
    for (const member of holders) {
      const schema = own(member.schemas, name);
      const type = schema && valueType(schema);
      const text = type && [describeType(type), ...type.shapes.flatMap(limitsOf)].join(", ");
      if (text) facts.push({ kind: "type", type: text, when: pickedBy(flag, valuesOf(member)) });
    }
  }
  const excluded = namesOf(rivals);
  return excluded.length > 0 ? [...facts, { kind: "not", when: phrase`with ${listOf(excluded, "or")}` }] : facts;
}

function namesOutside(holders: UnionMember[], { members }: Union): string[] {
  const beside = holders.flatMap((member) => member.parameters);
  return members.flatMap((member) => member.parameters).filter((name) => !beside.includes(name));
}

function propertyConditions(field: Field, parent: Field): Condition[] {
  if (field.required)
    return [
      isAlwaysNeeded(parent) ? { kind: "required" } : { kind: "inside", when: phrase`in ${longFlagTerm(parent)}` },
    ];
  const key = field.path.at(-1) as string;
  const objects = shapesOfKind(parent.type, "object");
  const discriminant = discriminantOf(objects);
  const picker = propertyFields(parent).find(({ path }) => path.at(-1) === discriminant);
  if (discriminant === undefined || !picker || picker === field) return [];
  const holders = objects.filter(({ schema }) => own(schema.properties, key));
  const needing = holders.filter(({ schema }) => schema.required?.includes(key));
  const valuesOf = (object: Shape): Json[] => discriminantValues(object, discriminant);
  return memberFacts(fieldTerm(picker), objects.length, holders.map(valuesOf), needing.map(valuesOf));
}

function isAlwaysNeeded(field: Field): boolean {
  return field.required && (!field.parent || isAlwaysNeeded(field.parent));
}

/**
 * Describes when a flag applies, given the union members that allow and need it. Each member is a list of its
 * discriminant values.
 */
function memberFacts(flag: Message, count: number, allowing: Json[][], needing: Json[][]): Condition[] {
  const facts: Condition[] = [];
  if (allowing.length < count && needing.length < allowing.length)
    facts.push({ kind: "only", when: pickedBy(flag, allowing.flat()) });
  if (needing.length > 0) facts.push({ kind: "required", when: pickedBy(flag, needing.flat()) });
  return facts;
}

function pickedBy(flag: Message, values: Json[]): Message {
  return values.length > 0 ? phrase`with ${flag} ${listed(values.map(valueText), "or")}` : phrase`without ${flag}`;
}
