import type { Schema } from "@sigline/spec";
import { kebabCase, type Member } from "@sigline/spec/model";
import ts from "typescript";
import { commentOf } from "../comments/find.js";
import { keyOf } from "../compiler/syntax.js";
import { aboutType } from "../diagnostics/type-wording.js";
import { aboutParameter } from "../diagnostics/wording.js";
import { Unsupported } from "../types/unsupported.js";
import type { SchemaGenerator } from "./generator.js";
import type { SchemaRule } from "./rule.js";
import { choiceSchema } from "./unions.js";

/** Users type an enum member's name in kebab-case, and the function receives its value. */
export const enumRule: SchemaRule = ({ type }, generator) =>
  type.flags & ts.TypeFlags.EnumLike ? enumSchema([type], generator) : undefined;

interface EnumMember {
  declaration: ts.EnumMember;
  name: string;
  value: string | number;
}

/** The schema for some or all of the members of enums. */
export function enumSchema(types: ts.Type[], generator: SchemaGenerator): Schema {
  const members = declaredMembersOf(types, generator);
  if (generator.purpose === "result") return choiceSchema(members.map(({ value }) => value));

  // Each word selects one member. Names have priority over other spellings, and spellings over values.
  const taken = new Set<string>();
  const claim = (word: string): boolean => !taken.has(word) && taken.add(word).has(word);
  const named = members.flatMap((member) => {
    const enumName = member.declaration.parent.name.text;
    const choice = [kebabCase(member.name), member.name, `${enumName}.${member.name}`].find(claim);
    return choice === undefined ? [] : [{ ...member, choice, aliases: [] as string[] }];
  });
  for (const { name, aliases } of named) if (claim(name)) aliases.push(name);
  for (const { declaration, value, aliases } of named)
    if (declaration.initializer && claim(String(value))) aliases.push(String(value));

  const described = named.map(({ choice, value, aliases, declaration }): Member => {
    const description = commentOf(declaration)?.summary;
    return { choice, value, ...(aliases.length > 0 && { aliases }), ...(description && { description }) };
  });
  return { type: "string", enum: named.map(({ choice }) => choice), "x-members": described };
}

function declaredMembersOf(types: ts.Type[], generator: SchemaGenerator): EnumMember[] {
  const { checker } = generator.context;
  const allowed = new Set(types.flatMap((type) => (type.isLiteral() ? [type.value] : [])));
  const enums = new Set(types.map((type) => checker.getBaseTypeOfLiteralType(type).getSymbol()));
  const declarations = [...enums]
    .flatMap((symbol) => symbol?.declarations ?? [])
    .flatMap((one) => (ts.isEnumDeclaration(one) ? [...one.members] : ts.isEnumMember(one) ? [one] : []));
  const members = declarations.flatMap((declaration) => {
    const value = checker.getConstantValue(declaration);
    const isJson = typeof value === "string" || Number.isFinite(value);
    const name = keyOf(declaration.name) ?? "";
    return value !== undefined && isJson && allowed.has(value) ? [{ declaration, name, value }] : [];
  });
  const isComplete =
    new Set(members.map(({ value }) => value)).size === allowed.size && types.every((type) => type.isLiteral());
  if (members.length === 0 || (!isComplete && generator.purpose === "result"))
    throw new Unsupported(aboutType.computedEnum());
  if (!isComplete) generator.warn(aboutParameter.computedMembers(generator.path.join(".")));
  return members;
}
