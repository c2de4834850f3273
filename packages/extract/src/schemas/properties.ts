import type { Schema } from "@sigline/spec";
import { kebabCase } from "@sigline/spec/model";
import ts from "typescript";
import { annotationsOf } from "../annotations/annotations.js";
import { constrain } from "../annotations/constraints.js";
import { optionsFrom } from "../annotations/options.js";
import { commentOf } from "../comments/find.js";
import { findTag, noteOfTag, warnOfTag } from "../comments/tags.js";
import { type ExtractContext, isOwn } from "../compiler/context.js";
import { declarationOf, hasSymbolKey, isPublic } from "../compiler/syntax.js";
import { aboutSchema } from "../diagnostics/schema-wording.js";
import { aboutTag } from "../diagnostics/tag-wording.js";
import { aboutType } from "../diagnostics/type-wording.js";
import { aboutParameter } from "../diagnostics/wording.js";
import { isFunction } from "../types/kinds.js";
import { allowsUndefined, isAbsent } from "../types/members.js";
import { unappliedSchema } from "../types/standard-schema.js";
import { requireResolved } from "../types/unresolved.js";
import { Unsupported } from "../types/unsupported.js";
import { typeNodeOf, writtenAs } from "../types/written.js";
import type { SchemaGenerator } from "./generator.js";
import { underJsonTag } from "./untyped.js";

export function isOptional({ checker }: ExtractContext, property: ts.Symbol): boolean {
  return (property.flags & ts.SymbolFlags.Optional) !== 0 || allowsUndefined(checker.getTypeOfSymbol(property));
}

/** Whether a property holds a value. A brand does not, and neither does `other?: never`. */
export function holdsData({ checker }: ExtractContext, property: ts.Symbol): boolean {
  return !hasSymbolKey(property) && !isAbsent(checker.getTypeOfSymbol(property));
}

export function requireFlagName(name: string): void {
  if (/^$|^-|[\s=]/.test(kebabCase(name))) throw new Unsupported(aboutType.badFlagName());
}

/** The schema of a property inside a value, or undefined to leave it out. */
export function readProperty(property: ts.Symbol, generator: SchemaGenerator): Schema | undefined {
  const { context, path, at: outer } = generator;
  if (!holdsData(context, property)) return undefined;
  if (generator.purpose === "result") return printedProperty(property, generator);

  const declaration = declarationOf(property);
  const result = generator.tryRead(() => {
    generator.at = declaration ?? outer;
    path.push(property.name);
    const schema = givenProperty(property, generator);
    path.pop();
    generator.at = outer;
    return schema;
  });
  if (!(result instanceof Unsupported)) return result;
  result.inside(property.name, declaration);
  if (!isOptional(context, property) || result.code === unappliedSchema) throw result;
  result.path.unshift(...path);
  generator.warn(aboutParameter.leftOut([...path, property.name].join("."), result.wording), result.at);
  return undefined;
}

function givenProperty(property: ts.Symbol, generator: SchemaGenerator): Schema | undefined {
  const { context } = generator;
  const declaration = declarationOf(property);
  const written = writtenAs(typeNodeOf(declaration));
  const { description, tags, ownTags } = annotationsOf(context, { declaration, written });
  if (findTag(ownTags, "internal", "ignore") && isOptional(context, property)) return undefined;
  requireFlagName(property.name);
  requireResolved(context, written?.node);
  if (tags.some(({ name, file }) => name === "schema" && isOwn(context, file)))
    throw new Unsupported(aboutSchema.nested());
  for (const tag of tags)
    if (["positional", "flatten", "passthrough", "prompt", "parse"].includes(tag.name))
      warnOfTag(context, tag, aboutTag.nested(tag.name));
  for (const tag of tags)
    if (["contents", "noFlag", "afterDashes", "requires", "implies"].includes(tag.name))
      noteOfTag(context, tag, aboutTag.nested(tag.name));
  const schema = constrain(
    context,
    underJsonTag(generator, tags, () => generator.read({ type: context.checker.getTypeOfSymbol(property), written })),
    ownTags,
  );
  const options = optionsFrom(context, tags, property.name, schema);
  return {
    ...schema,
    ...(description && { description }),
    ...(Object.keys(options).length > 0 && { "x-parameter": options }),
  };
}

function printedProperty(property: ts.Symbol, generator: SchemaGenerator): Schema | undefined {
  const { context } = generator;
  const declaration = declarationOf(property);
  const type = context.checker.getTypeOfSymbol(property);
  const isOnPrototype = declaration && ts.isAccessor(declaration) && !ts.isObjectLiteralExpression(declaration.parent);
  if (isOnPrototype || !isPublic(declaration) || isFunction(context, type)) return undefined;
  const description = declaration && commentOf(declaration)?.summary;
  // A shorthand property's type is written on its variable or parameter.
  const isShorthand = declaration && ts.isShorthandPropertyAssignment(declaration);
  const origin = isShorthand
    ? declarationOf(context.checker.getShorthandAssignmentValueSymbol(declaration))
    : declaration;
  return { ...generator.read({ type, written: writtenAs(typeNodeOf(origin)) }), ...(description && { description }) };
}
