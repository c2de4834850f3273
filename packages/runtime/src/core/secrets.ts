import type { Json } from "@sigline/spec";
import { innerTypes } from "@sigline/spec/checks";
import {
  type Field,
  fieldOf,
  isJsonObject,
  itemType,
  kebabCase,
  own,
  parametersOf,
  propertyType,
  type Shape,
  type ValueType,
  valueType,
} from "@sigline/spec/model";
import type { Fault, InputPlace } from "./fault.js";
import type { Surroundings } from "./host.js";
import type { Refusal } from "./outcome.js";

/** Whether a stray word could be part of a secret. True if a parameter is secret, or a nested secret was given. */
export function hasSecrets(refusal: Refusal): boolean {
  const isAboutSecret = (fault: Fault): boolean => fault.code === "invalid-value" && holdsSecret(fault.place.field);
  return (
    parametersOf(refusal.route, refusal.signature).some(({ secret }) => secret) ||
    secretsOf(refusal).length > 0 ||
    refusal.faults.some(isAboutSecret)
  );
}

/** A secret inside a value. */
interface Secret {
  /** The keys and indexes that lead to the secret. */
  path: string[];
  value?: Json;
}

/**
 * The secrets in a value of this type, outermost first. Without a value, searches the type, visiting each nested type
 * once.
 */
export function findSecrets(type: ValueType, value?: Json): Secret[] {
  const secrets: Secret[] = [];
  const queue: (Secret & { type: ValueType })[] = [{ type, path: [], value }];
  const seen = new Map<Json | undefined, Set<ValueType>>();
  for (const { type, path, value } of queue) {
    if (isMarkedSecret(type)) secrets.push({ path, value });
    else if ((value === undefined || typeof value === "object") && !seen.get(value)?.has(type)) {
      seen.set(value, (seen.get(value) ?? new Set<ValueType>()).add(type));
      for (const shape of type.shapes)
        for (const [key, inner, item] of partsOf(shape, value))
          queue.push({ type: inner, path: [...path, key], value: item });
    }
  }
  return secrets;
}

function isMarkedSecret(type: ValueType): boolean {
  return [type, ...type.shapes].some(({ schema }) => schema["x-parameter"]?.secret);
}

/** How many keys of `rest` lead to the secret that contains this place. Any further keys are part of the secret. */
export function stepsToSecret({ field, rest }: InputPlace): number | undefined {
  if (field.options.secret || field.parameter.secret) return 0;
  let types = [field.type];
  for (const [index, key] of rest.entries()) {
    const shapes = types.flatMap((type) => type.shapes);
    const inner = shapes.map((shape) => (typeof key === "number" ? itemType(shape, key) : propertyType(shape, key)));
    types = [...new Set(inner)].filter((type) => type !== undefined);
    if (types.some(isMarkedSecret)) return index + 1;
  }
  return undefined;
}

type ValuePart = [key: string, type: ValueType, value?: Json];

function partsOf(shape: Shape, value: Json | undefined): ValuePart[] {
  if (value === undefined) return innerTypes(shape).map((inner) => ["*", inner]);
  if (Array.isArray(value)) return value.map((item, at) => [String(at), itemType(shape, at, value.length), item]);
  return Object.entries(isJsonObject(value) ? value : {}).flatMap(([written, item]) => {
    // A key may be written in any spelling of the property.
    const declared = Object.entries(shape.schema.properties ?? {}).filter(([key, property]) =>
      [kebabCase(key), property["x-parameter"]?.flag].includes(kebabCase(written)),
    );
    return [...new Set([written, ...declared.map(([key]) => key)])].flatMap((key): ValuePart[] => {
      const inner = propertyType(shape, key);
      return inner ? [[key, inner, item]] : [];
    });
  });
}

/** Whether a field is a secret, is inside a secret, or contains a secret. */
export function holdsSecret({ options, parameter, type }: Field): boolean {
  return Boolean(options.secret || parameter.secret) || findSecrets(type).length > 0;
}

/** The secret values of the input, as text. */
export function secretsOf({ route, signature, input }: Pick<Refusal, "route" | "signature" | "input">): string[] {
  const texts: string[][] = [];
  for (const parameter of parametersOf(route, signature)) {
    const [field, value] = [fieldOf(parameter), own(input, parameter.name)];
    if (parameter.secret) texts.push(textsOf(value));
    else if (parameter.file?.schema) texts.push(secretTexts(valueType(parameter.file.schema), value));
    else if (holdsSecret(field)) texts.push(secretTexts(field.type, value));
  }
  return texts.flat();
}

/** Secrets that may come from a default computed by the function: its literals and its environment variables. */
export function defaultSecretsOf(
  { route, signature }: Pick<Refusal, "route" | "signature">,
  env: Surroundings["env"],
): string[] {
  return parametersOf(route, signature).flatMap(({ defaultSecrets: { literals = [], variables = [] } = {} }) => [
    ...literals,
    ...variables.flatMap((name) => env?.[name] || []),
  ]);
}

export function secretTexts(type: ValueType, value: Json | undefined): string[] {
  return findSecrets(type, value).flatMap((secret) => textsOf(secret.value));
}

export function textsOf(value: Json | undefined): string[] {
  if (typeof value === "object" && value !== null) return Object.values(value).flatMap(textsOf);
  return typeof value === "number" || (typeof value === "string" && value !== "") ? [String(value)] : [];
}
