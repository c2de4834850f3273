import type { Schema } from "../format/json-schema.js";
import { limits } from "../format/limits.js";
import type { Parameter, ParameterOptions } from "../format/parameter.js";
import { memoize } from "./memoize.js";
import { camelCase, kebabCase, variableCase } from "./names.js";
import { holdsBoolean, shapesOfKind } from "./structure.js";
import { choicesOf, type Shape, type ValueType, valueType } from "./value-type.js";

/** What one flag sets: a parameter, or a property inside one (`--db.host`). */
export interface Field {
  parameter: Parameter;
  /** For a property, the field of its object. */
  parent?: Field;
  /** The parameter's name, then the properties down to this one. */
  path: string[];
  /** The long flag without dashes. Messages use it even if `options.flag` is false. */
  flag: string;
  options: ParameterOptions;
  type: ValueType;
  description?: string;
  required: boolean;
}

const plainString: Schema = { type: "string" };

export function typeOfParameter(parameter: Parameter): ValueType {
  return valueType(parameter.schema ?? plainString);
}

/** What a parameter's own flag sets. */
export const fieldOf: (parameter: Parameter) => Field = /* @__PURE__ */ memoize((parameter) => {
  const type = typeOfParameter(parameter);
  return {
    parameter,
    path: [parameter.name],
    flag: parameter.flag || kebabCase(parameter.name),
    options: type.schema.deprecated ? { deprecated: true, ...parameter } : parameter,
    type,
    description: parameter.description ?? type.schema.description,
    required: parameter.required === true,
  };
});

const fieldsByKey = /* @__PURE__ */ memoize((parent: Field): Map<string, Field> => {
  const objects = parent.path.length > limits.depth ? [] : shapesOfKind(parent.type, "object");
  // Use sets, since each level of a recursive union would otherwise double the schemas.
  const schemas = new Map<string, Set<Schema>>();
  for (const { schema } of objects)
    for (const [key, one] of Object.entries(schema.properties ?? {}))
      if (one) schemas.set(key, (schemas.get(key) ?? new Set<Schema>()).add(one));
  const required = objects.map(({ schema }) => new Set(schema.required));
  const fields = new Map<string, Field>();
  for (const [key, all] of schemas) {
    const anyOf = [...all];
    const first = valueType(anyOf[0] as Schema, parent.type.root);
    const { secret, hidden, noConfig, noMcp, takesNext, takesBoolean } = parent.options;
    const { deprecated, "x-parameter": own } = first.schema;
    const options = { secret, hidden, noConfig, takesNext, takesBoolean, deprecated, ...own, ...(noMcp && { noMcp }) };
    fields.set(key, {
      parameter: parent.parameter,
      parent,
      path: [...parent.path, key],
      flag: (isUndotted(parent) ? "" : `${parent.flag}.`) + (options.flag || kebabCase(key)),
      options,
      type: anyOf.length > 1 ? valueType({ anyOf }, parent.type.root) : first,
      description: first.schema.description,
      required: required.every((keys) => keys.has(key)),
    });
  }
  return fields;
});

/** Whether a field is an object whose properties' flags have no prefix. */
export function isUndotted({ parameter, parent }: Field): boolean {
  return !parent && parameter.undotted === true;
}

export function propertyField(parent: Field, key: string): Field | undefined {
  return fieldsByKey(parent).get(key);
}

/** The fields for the declared properties of an object, or of all objects in a union. */
export function propertyFields(parent: Field): Field[] {
  return [...fieldsByKey(parent).values()];
}

/** A parameter's field and all fields inside it, parents first. A recursive type is entered once. */
export function fieldsOf(parameter: Parameter): Field[] {
  const fields: Field[] = [];
  // Through references, a small schema can expand to too many paths to list.
  const mostFields = 2000;
  const visit = (field: Field, open: unknown[]): void => {
    fields.push(field);
    const properties = shapesOfKind(field.type, "object").flatMap(({ schema }) => schema.properties ?? []);
    if (properties.length === 0 || fields.length > mostFields || properties.some((one) => open.includes(one))) return;
    for (const child of propertyFields(field)) visit(child, [...open, ...properties]);
  };
  visit(fieldOf(parameter), []);
  return fields;
}

/** The long flags that a field declares, without dashes: its own, then its aliases. */
export function longFlagsOf(field: Field): string[] {
  return [...(field.options.flag === false ? [] : [field.flag]), ...(field.options.aliases ?? [])];
}

/** A field's spellings among its siblings: kebab-case, as declared, snake_case and camelCase. */
export function spellingsOf(field: Field): string[] {
  const declared = field.options.flag || (field.path.at(-1) as string);
  const flag = field.options.flag || kebabCase(declared);
  return [flag, declared, flag.replaceAll("-", "_"), camelCase(flag), ...(field.options.hiddenAliases ?? [])];
}

/** The short flags of a field, without dashes. */
export function shortFlagsOf({ options }: Field): string[] {
  const letters = options.aliases?.filter((alias) => [...alias].length === 1) ?? [];
  return options.short ? [options.short, ...letters] : letters;
}

/** Whether the flag works without a value. Such a flag takes the next word only with `takesNext`. */
export function isBare(field: Field): boolean {
  return field.options.count === true || holdsBoolean(field.type, true);
}

/** Whether the flag works bare, and also has values other than `true` and `false`. */
export function hasOptionalValue(field: Field): boolean {
  const isValue = (shape: Shape): boolean =>
    shape.kind === "choice"
      ? choicesOf(shape).some((one) => one !== null && typeof one !== "boolean")
      : shape.kind !== "boolean" && shape.kind !== "null";
  return !field.options.count && isBare(field) && field.type.shapes.some(isValue);
}

/** Whether `--no-x` works. */
export function isNegatable(field: Field): boolean {
  return holdsBoolean(field.type, false);
}

/**
 * The variables that set a field, highest priority first: its own, one derived from its object's, or one from the
 * prefix.
 */
export function variablesOf(field: Field, envPrefix: string | undefined): string[] {
  const { env, envFallbacks = [] } = field.options;
  const first = env ? [env] : impliedVariables(field, envPrefix);
  return [...first, ...envFallbacks];
}

function impliedVariables({ parent, parameter, flag }: Field, envPrefix: string | undefined): string[] {
  // A variable that the author never declared must not choose what a command acts on.
  if (parameter.file?.use === "write") return [];
  if (!parent) return envPrefix && !parameter.positional ? [`${envPrefix}_${variableCase(flag)}`] : [];
  const own = isUndotted(parent) ? `.${flag}` : flag.slice(parent.flag.length);
  return variablesOf(parent, envPrefix).map((outer) => outer + variableCase(own));
}
