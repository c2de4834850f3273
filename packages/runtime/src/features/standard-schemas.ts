// The part that applies Standard Schemas (https://standardschema.dev). It knows no library, only their common interface.
import type { Argument, Json, Parameter, StandardSchemaReference } from "@sigline/spec";
import { contentOf, fieldOf, offeredParameters, own, parametersIn } from "@sigline/spec/model";
import { placeInside } from "../core/conversion.js";
import type { Fault, InputPlace } from "../core/fault.js";
import { masked } from "../core/mask.js";
import { messages } from "../core/messages.js";
import type { Call } from "../core/outcome.js";
import type { LineCheck, Program, SchemaWork } from "../core/program.js";
import { holdsSecret } from "../core/secrets.js";
import { findExport } from "../pipeline/call/functions.js";

type Key = string | number;

interface StandardSchema {
  "~standard": { validate(value: unknown): Verdict | Promise<Verdict> };
}

interface Verdict {
  value?: unknown;
  issues?: readonly Issue[];
}

interface Issue {
  message: string;
  path?: readonly (PropertyKey | { key: PropertyKey })[];
}

/** Puts each parameter through its schema, then each object of parameters. Returns their issues as faults. */
export async function applyStandardSchemas(work: SchemaWork): Promise<Fault[]> {
  const { call, values, checkedObjects } = work;
  const parameters = new Map(offeredParameters(call.route, call.signature).map((one) => [one.name, one]));
  const faults: Fault[] = [];
  const refused = new Set<string>();

  const apply = async (reference: StandardSchemaReference, argument: Argument, value: unknown): Promise<unknown> => {
    const names = parametersIn(argument).map(({ name }) => name);
    if (reference.optional && !names.some((name) => isGiven(call, name))) return value;
    // Skip an outer schema after an inner failure, since it would only repeat the issue.
    if (names.some((name) => refused.has(name))) return value;
    const schema = await loadSchema(work, reference);
    const verdict = await (reference.each ? validateEach(schema, value) : schema["~standard"].validate(value));
    if (!verdict.issues) return reference.keepsInput ? value : verdict.value;
    for (const name of names) refused.add(name);
    const issues = verdict.issues.length > 0 ? verdict.issues : [{ message: messages.noIssue }];
    // `@parse` or a file may have turned a secret into other text, which the input does not contain.
    const secrets = names.filter((name) => parameters.get(name)?.secret).flatMap((name) => textsIn(values.get(name)));
    for (const { message, path } of issues)
      faults.push(faultOf({ message: masked(String(message), secrets), path }, argument, parameters, call));
    return value;
  };

  for (const { name, standardSchema } of work.parameters) {
    if (!standardSchema) continue;
    const value = await apply(standardSchema, name, values.get(name));
    if (value === undefined) values.delete(name);
    else values.set(name, value);
  }
  for (const object of work.objects) {
    const { standardSchema, ...unchecked } = object;
    checkedObjects.set(object, await apply(standardSchema, object, work.build(unchecked)));
  }
  return faults;
}

/** Puts one line of a parameter's stream through its schema. */
export async function lineCheckOf(program: Program, call: Call, parameter: Parameter): Promise<LineCheck> {
  const reference = parameter.standardSchema as StandardSchemaReference;
  const schema = await loadSchema({ program, call }, reference);
  const field = fieldOf(parameter);
  const isSecret = holdsSecret(field) || holdsSecret(contentOf(field));
  return async (line) => {
    const { value, issues } = await schema["~standard"].validate(line);
    if (!issues) return { value: reference.keepsInput ? line : value };
    return (issues.length > 0 ? issues : [{ message: messages.noIssue }]).map(
      ({ message, path = [] }: Issue): Fault => {
        const text = path.length > 0 ? `${keysOf(path).join(".")}: ${message}` : String(message);
        return {
          code: "schema-failed",
          fields: [field],
          checked: [field],
          message: masked(text, isSecret ? textsIn(line) : []),
        };
      },
    );
  };
}

/** Uses `Array.from`, since `map` on a library's array subclass may not give a plain copy. */
function keysOf(steps: NonNullable<Issue["path"]>): Key[] {
  return Array.from(steps, (step): Key => {
    const key = typeof step === "object" ? step.key : step;
    return typeof key === "number" ? key : String(key);
  });
}

function isGiven({ origins }: Call, name: string): boolean {
  return (origins.get(name)?.kind ?? "default") !== "default";
}

function textsIn(value: unknown): string[] {
  const parts = new Set([value]);
  for (const part of parts)
    if (typeof part === "object" && part && !ArrayBuffer.isView(part))
      for (const one of Object.values(part)) parts.add(one);
  return [...parts].filter((part) => typeof part === "string");
}

function isSchema(value: unknown): value is StandardSchema {
  return typeof (value as Partial<StandardSchema> | undefined)?.["~standard"]?.validate === "function";
}

async function loadSchema(
  { program, call }: Pick<SchemaWork, "program" | "call">,
  reference: StandardSchemaReference,
): Promise<StandardSchema> {
  const { value, name } = await findExport(program, reference, call.route.path, isSchema);
  if (isSchema(value)) return value;
  throw new Error((program.importModule ? messages.noSchema : messages.schemaNotAmongHandlers)(reference, name));
}

async function validateEach(schema: StandardSchema, list: unknown): Promise<Verdict> {
  if (list === undefined || list === null) return { value: list };
  const items: unknown[] = [];
  let issues: Issue[] | undefined;
  for (const [index, item] of [list].flat().entries()) {
    const verdict = await schema["~standard"].validate(item);
    items.push(verdict.value);
    if (!verdict.issues) continue;
    issues ??= [];
    for (const { message, path = [] } of verdict.issues) issues.push({ message, path: [index, ...path] });
  }
  return { value: items, issues };
}

/** Ties an issue to the flag that its path leads to, or else to all the flags of the object that it is about. */
function faultOf(
  { message, path: steps = [] }: Issue,
  argument: Argument,
  parameters: Map<string, Parameter>,
  call: Call,
): Fault {
  const path = keysOf(steps);
  const all = parametersIn(argument);
  const fieldNamed = (name: string) => fieldOf(parameters.get(name) as Parameter);
  const checked = all.map(({ name }) => fieldNamed(name));
  const owner = all.find(({ keys }) => keys.every((key, at) => key === String(path[at])));
  if (!owner) {
    const below = all.filter(({ keys }) => path.every((key, at) => String(key) === keys[at]));
    const names = (below.length > 0 ? below : all).map(({ name }) => name);
    const given = names.filter((name) => isGiven(call, name));
    return { code: "schema-failed", fields: (given.length > 0 ? given : names).map(fieldNamed), checked, message };
  }
  let place: InputPlace = { field: fieldNamed(owner.name), rest: [] };
  let [value, origin, dotted] = [own(call.input, owner.name), call.origins.get(owner.name), owner.name];
  const inside = path.slice(owner.keys.length);
  for (const key of inside) {
    place = placeInside(place, key);
    // The path may continue into a value derived from the word, such as a file's content.
    if (typeof value === "object" && value) value = own(value as Record<string, Json>, String(key));
    dotted += `.${key}`;
    origin = call.origins.get(dotted) ?? origin;
  }
  origin = call.files?.originIn(owner.name, inside) ?? origin;
  return { code: "schema-failed", place, origin, value, checked, message };
}
