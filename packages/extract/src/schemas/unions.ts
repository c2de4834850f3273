import type { Json, Schema } from "@sigline/spec";
import ts from "typescript";
import { aboutParameter } from "../diagnostics/wording.js";
import { membersOf, type Typed } from "../types/members.js";
import { nameOfType, notTypable, Unsupported } from "../types/unsupported.js";
import { enumSchema } from "./enums.js";
import type { SchemaGenerator } from "./generator.js";
import type { SchemaRule } from "./rule.js";
import { isTemplate, templateSchema } from "./templates.js";

/** Unions, in declared order. An unsupported member is omitted as long as another member remains. */
export const unionRule: SchemaRule = (typed, generator) => {
  if (!typed.type.isUnion() || typed.type.flags & ts.TypeFlags.Boolean) return undefined;
  const schemas: Schema[] = [];
  const refused: [Typed, Unsupported][] = [];
  for (const [family, members] of familiesOf(membersOf(generator.context, typed))) {
    const schema = generator.tryRead(() => familySchema(family, members, typed, generator));
    if (schema instanceof Unsupported) refused.push([members[0] as Typed, schema]);
    else schemas.push(schema);
  }
  if (refused.length > 0 && schemas.every(({ type }) => type === "null")) throw refused[0]?.[1];
  if (schemas.length === 0) throw notTypable("undefined");
  for (const [{ type }, { wording }] of refused) {
    const name = nameOfType(generator.context.checker, type);
    generator.warn(aboutParameter.memberLeftOut(generator.path.join("."), name, wording));
  }
  return anyOf(schemas);
};

/** A schema for what any of `schemas` allows. */
export function anyOf(schemas: Schema[]): Schema {
  const [first, second] = schemas;
  if (first && !second) return first;
  const distinct = [...new Map(schemas.map((schema) => [JSON.stringify(schema), schema])).values()];
  return distinct.length === 1 ? (first as Schema) : { anyOf: distinct };
}

/** Groups of members that share one schema. Any other member is its own family. */
type Family = "literal" | "enum" | "template" | "boolean" | ts.Type;

function familiesOf(members: Typed[]): Map<Family, Typed[]> {
  const isBoolean = members.filter(({ type }) => type.flags & ts.TypeFlags.BooleanLiteral).length === 2;
  const familyOf = (type: ts.Type): Family => {
    if (type.flags & ts.TypeFlags.EnumLike) return "enum";
    if (type.flags & ts.TypeFlags.BooleanLiteral) return isBoolean ? "boolean" : "literal";
    if (type.isStringLiteral() || type.isNumberLiteral()) return "literal";
    return isTemplate(type) ? "template" : type;
  };
  const families = new Map<Family, Typed[]>();
  for (const member of members) {
    const family = familyOf(member.type);
    if (!families.has(family)) families.set(family, []);
    families.get(family)?.push(member);
  }
  return families;
}

function familySchema(family: Family, members: Typed[], union: Typed, generator: SchemaGenerator): Schema {
  const types = members.map(({ type }) => type);
  if (family === "enum") return enumSchema(types, generator);
  if (family === "template") return templateSchema(types, union, generator);
  if (family === "boolean") return generator.fromLibrary(generator.context.checker.getBooleanType());
  if (family === "literal") return choiceSchema(types.flatMap((type) => generator.fromLibrary(type).enum ?? []));
  return generator.read(members[0] as Typed);
}

export function choiceSchema(choices: Json[]): Schema {
  const [kind, another] = new Set(choices.map((choice) => typeof choice));
  const isUniform = !another && (kind === "string" || kind === "number" || kind === "boolean");
  return { ...(isUniform && { type: kind }), enum: [...new Set(choices)] };
}
