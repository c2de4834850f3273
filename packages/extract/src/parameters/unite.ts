import type { Parameter, Schema, UnionMember } from "@sigline/spec";
import { anyOf, choiceSchema } from "../schemas/unions.js";
import type { CallInputs, Draft } from "./inputs.js";

/**
 * Merges flattened objects of which exactly one applies, or at most one if `isOptional`. An object's required keys and
 * defaults hold only when it applies, so they move from the parameters into a union. `keepsDefaults` means that the
 * function would not apply those defaults itself.
 */
export function unite(
  objects: CallInputs[],
  isOptional: boolean,
  keepsDefaults: boolean,
): Omit<CallInputs, "arguments"> {
  const byName = new Map<string, Draft[]>();
  for (const draft of objects.flatMap(({ drafts }) => drafts))
    byName.set(draft.parameter.name, [...(byName.get(draft.parameter.name) ?? []), draft]);
  const merged = new Map(
    [...byName].map(([name, drafts]) => [name, merge(drafts, !isOptional && drafts.length === objects.length)]),
  );
  const discriminant = [...byName].find(([, drafts]) => objects.length > 1 && tellsApart(drafts, objects.length))?.[0];

  const members = objects.map(({ drafts }): UnionMember => {
    const parameters = drafts.map(({ parameter }) => parameter);
    const others = parameters.filter(({ name }) => name !== discriminant);
    const values = parameters.find(({ name }) => name === discriminant)?.schema?.enum as UnionMember["values"];
    const required = parameters.filter((one) => one.required).map(({ name }) => name);
    const different = others.filter(({ name, schema }) => !isSame(schema, merged.get(name)?.parameter.schema));
    return {
      ...(values && { values }),
      parameters: others.map(({ name }) => name),
      ...(required.length > 0 && { required }),
      ...(different.length > 0 && {
        schemas: Object.fromEntries(different.map(({ name, schema }) => [name, schema ?? {}])),
      }),
    };
  });
  // Without `whenGiven`, a single object with no required key would always get its defaults, and so never be omitted.
  const hasRules = members.length > 1 || members.some(({ required }) => required);
  const union = {
    ...(discriminant !== undefined && { discriminant }),
    members,
    ...(isOptional && { optional: true }),
    ...(!hasRules && { whenGiven: true }),
  };
  return {
    drafts: [...merged.values()],
    unions: [...(hasRules || keepsDefaults ? [union] : []), ...objects.flatMap(({ unions }) => unions)],
  };
}

function isSame(one: unknown, other: unknown): boolean {
  return JSON.stringify(one) === JSON.stringify(other);
}

function tellsApart(drafts: Draft[], objectCount: number): boolean {
  const choices = drafts.map(({ parameter }) => parameter.schema?.enum);
  const isLiteral = drafts.length === objectCount && choices.every(Boolean);
  return isLiteral && new Set(choices.flat()).size === choices.flat().length;
}

/** Merges same-named properties into one parameter. `isAlwaysThere` means that every outcome has the property. */
function merge(drafts: Draft[], isAlwaysThere: boolean): Draft {
  const parameters = drafts.map(({ parameter }) => parameter);
  const schemas = parameters.map(({ schema }) => schema ?? {});
  const { required: _, schema: __, ...first } = parameters[0] as Parameter;
  const description = parameters.find((one) => one.description)?.description;
  const value = schemas.every((one) => isSame(one.default, schemas[0]?.default)) ? schemas[0]?.default : undefined;
  const parameter: Parameter = { ...first, ...(description && { description }) };
  if (parameters.some(({ noMcp }) => noMcp)) parameter.noMcp = true;
  if (isAlwaysThere && parameters.every((one) => one.required)) parameter.required = true;
  if (!isAlwaysThere && value !== undefined && value !== false)
    parameter.defaultText = typeof value === "string" && value !== "" ? value : JSON.stringify(value);
  parameter.schema = { ...eitherOf(schemas), ...(isAlwaysThere && value !== undefined && { default: value }) };
  return { ...(drafts[0] as Draft), parameter };
}

function eitherOf(schemas: Schema[]): Schema {
  const bare = schemas.map(({ default: _, definitions: __, ...schema }) => schema);
  if (bare.length > 1 && bare.every((schema) => schema.enum)) {
    const members = new Map(bare.flatMap((schema) => schema["x-members"] ?? []).map((one) => [one.choice, one]));
    const choices = choiceSchema(bare.flatMap((schema) => schema.enum ?? []));
    return { ...choices, ...(members.size > 0 && { "x-members": [...members.values()] }) };
  }
  const definitions = Object.assign({}, ...schemas.map((schema) => schema.definitions));
  return { ...anyOf(bare), ...(Object.keys(definitions).length > 0 && { definitions }) };
}
