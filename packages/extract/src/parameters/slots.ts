import ts from "typescript";
import type { Comment, ParameterDoc } from "../comments/comment.js";
import type { Checker } from "../compiler/checker.js";
import type { ExtractContext } from "../compiler/context.js";
import { declarationOf, initializerOf, keyOf } from "../compiler/syntax.js";
import { typeArgumentsOf } from "../types/kinds.js";
import { concreteType, partsOf, type Typed } from "../types/members.js";
import { typeNodeOf, writtenAs, writtenInside } from "../types/written.js";
import type { Checked } from "./checked.js";

/** Something that a function takes: a parameter, a member of a rest tuple, or a property of flattened options. */
export interface InputSlot extends Typed {
  name: string;
  declaration?: ts.Node;
  /** Where diagnostics point. */
  at: ts.Node;
  /** The caller can omit the value. */
  isOptional: boolean;
  isRest?: boolean;
  /** The slot is a single value, even though its name would normally make it flattened. */
  isWhole?: boolean;
  /** The slot stands for another function's destructured parameter, and has a generated name. */
  isNameless?: boolean;
  /** How many flattened objects contain the slot. */
  depth: number;
  initializer?: ts.Expression;
  /** Set if the function destructures the slot in its parameter list. */
  pattern?: ts.ObjectBindingPattern;
  doc?: ParameterDoc;
  /** What the function's comment says about the slot's properties, by dotted path. */
  innerDocs: Map<string, ParameterDoc>;
  /** Set if a Standard Schema checks the slot or its object. `type` is then the schema's input type. */
  checked?: Checked;
  /** For a JSON Lines stream that a Standard Schema checks: the slot for one line. */
  line?: InputSlot;
}

/** A signature's parameters as slots. `comments` may describe them, nearest first. */
export function slotsOf(
  context: ExtractContext,
  signature: ts.Signature,
  comments: Comment[],
  at: ts.Node,
): InputSlot[] {
  const docs = new Map(comments.toReversed().flatMap(({ parameters }) => [...parameters]));
  const slots = signature.parameters.flatMap((symbol) => {
    const type = context.checker.getTypeOfSymbol(symbol);
    const slot = slotOf(context, symbol.name, type, declarationOf(symbol), at);
    // The compiler adds an undeclared rest parameter to a JavaScript function that reads `arguments`.
    if (!slot.declaration && symbol === signature.parameters.at(-1) && context.checker.isArrayType(type))
      slot.isRest = true;
    return slot.isRest ? spreadOut(context, slot) : [slot];
  });
  const documented = [...docs.keys()].filter((name) => !name.includes("."));
  return slots.map((slot, index) => {
    const isUnnamed = slot.name === "";
    // A destructured parameter has a name only in its comment.
    const written = documented[index];
    const name =
      isUnnamed && written && !namesIn(slot.pattern).includes(written) ? written : slot.name || madeUpName(slot, index);
    const inner = docsInside(docs, name);
    const others = slot.pattern
      ? [...docs].filter(([key]) => key !== name && !slots.some((one) => one.name === key))
      : [];
    // `@param options.port` describes a destructured parameter, whatever name comes before the dot.
    const dotted = others.map(([key, doc]): [string, ParameterDoc] => [key.slice(key.indexOf(".") + 1), doc]);
    return { doc: docs.get(name), ...slot, name, innerDocs: new Map([...dotted, ...others, ...inner]) };
  });
}

export function docsInside(docs: Map<string, ParameterDoc>, name: string): Map<string, ParameterDoc> {
  const inside = [...docs].filter(([key]) => key.startsWith(`${name}.`));
  return new Map(inside.map(([key, doc]) => [key.slice(name.length + 1), doc]));
}

function slotOf(
  context: ExtractContext,
  name: string,
  type: ts.Type,
  declaration: ts.Node | undefined,
  at: ts.Node,
): InputSlot {
  const parameter = declaration && ts.isParameter(declaration) ? declaration : undefined;
  const initializer = initializerOf(parameter);
  const pattern = parameter && ts.isObjectBindingPattern(parameter.name) ? parameter.name : undefined;
  // The compiler wrongly gives the whole object the type of the first property's tag.
  const isMistyped = namesIn(pattern).some((one) => tagOfProperty(pattern, one));
  const written = isMistyped ? undefined : writtenAs(typeNodeOf(declaration));
  const isVariadicInJsDoc =
    written !== undefined && ts.isJSDocVariadicType(written.node) && context.checker.isArrayType(type);
  const isMarkedOptional = parameter
    ? context.checker.isOptionalParameter(parameter)
    : declaration !== undefined && ts.isJSDocParameterTag(declaration) && declaration.isBracketed;
  return {
    name: parameter && !ts.isIdentifier(parameter.name) ? "" : name,
    type: isMistyped ? context.checker.getAnyType() : type,
    written,
    declaration,
    at: declaration ?? at,
    isOptional: isMarkedOptional || initializer !== undefined,
    isRest: parameter?.dotDotDotToken !== undefined || isVariadicInJsDoc,
    depth: 0,
    initializer,
    pattern,
    innerDocs: new Map(),
  };
}

/**
 * In JavaScript, `({ name, age })` often has `@param {string} name` and `@param {number} age`, and no tag for the
 * object.
 */
export function tagOfProperty(pattern: ts.BindingPattern | undefined, name: string): ts.JSDocParameterTag | undefined {
  if (!pattern || !(pattern.flags & ts.NodeFlags.JavaScriptFile)) return undefined;
  const [first] = ts.getJSDocParameterTags(pattern.parent as ts.ParameterDeclaration);
  if (!first || !namesIn(pattern).includes(first.name.getText())) return undefined;
  // `@param {object} data` with `@param {string} data.data` is about the whole object.
  const whole = typeNodeOf(first);
  if (whole && ts.isJSDocTypeLiteral(whole)) return undefined;
  const tag = ts
    .getJSDocTags(pattern.parent.parent)
    .filter(ts.isJSDocParameterTag)
    .find((one) => one.name.getText() === name);
  return tag && typeNodeOf(tag) ? tag : undefined;
}

/**
 * Expands a rest parameter of tuple type into its members. That is also how a wrapped function keeps its parameters.
 */
function spreadOut(context: ExtractContext, rest: InputSlot): InputSlot[] {
  const { checker } = context;
  const tuple = concreteType(checker, rest.type);
  // After an optional parameter, JSDoc's `{...T}` has the type of one item.
  const isItem = rest.written && ts.isJSDocVariadicType(rest.written.node) && !checker.isArrayType(tuple);
  if (!checker.isTupleType(tuple))
    return [
      { ...rest, type: isItem ? checker.createArrayType(tuple) : rest.type, isOptional: mayBeEmpty(checker, tuple) },
    ];
  const { elementFlags, labeledElementDeclarations, combinedFlags } = (tuple as ts.TupleTypeReference).target;
  const members = typeArgumentsOf(context, tuple);
  // `...files: [string, ...string[]]` is one list that must not be empty.
  const isOneList = combinedFlags & ts.ElementFlags.Rest && members.every((member) => member === members[0]);
  if (isOneList && !labeledElementDeclarations?.some(Boolean))
    return [{ ...rest, isOptional: mayBeEmpty(checker, tuple) }];
  return members.map((member, index) => {
    const flags = elementFlags[index] ?? ts.ElementFlags.Required;
    const label = labeledElementDeclarations?.[index];
    const name = (label && keyOf(label.name)) ?? `${rest.name || "arg"}${index + 1}`;
    const isRest = (flags & ts.ElementFlags.Variable) !== 0;
    const type = isRest ? checker.createArrayType(member) : member;
    const slot = slotOf(context, name, type, label, rest.at);
    const isOptional = slot.isOptional || !(flags & ts.ElementFlags.Required);
    const isSpelledOut = rest.written && ts.isTupleTypeNode(rest.written.node);
    return {
      ...slot,
      isRest,
      isOptional,
      isNameless: !label && !isSpelledOut && !isRest,
      written: slot.written ?? (isSpelledOut ? writtenInside(rest.written, index) : undefined),
    };
  });
}

function mayBeEmpty(checker: Checker, list: ts.Type): boolean {
  return partsOf(list).some(
    (one) => !checker.isTupleType(one) || (one as ts.TupleTypeReference).target.minLength === 0,
  );
}

/** The keys that an object pattern reads, or the names in an array pattern. A rest element does not count. */
export function namesIn(pattern: ts.BindingPattern | undefined): string[] {
  const elements: readonly ts.ArrayBindingElement[] = pattern?.elements ?? [];
  return elements.flatMap(
    (one) => (ts.isBindingElement(one) && !one.dotDotDotToken && keyOf(one.propertyName ?? one.name)) || [],
  );
}

function madeUpName({ declaration, pattern }: InputSlot, index: number): string {
  if (pattern) return index === 0 ? "options" : `options${index + 1}`;
  const name = (declaration as ts.ParameterDeclaration).name;
  return namesIn(name as ts.BindingPattern).join("-") || `arg${index + 1}`;
}
