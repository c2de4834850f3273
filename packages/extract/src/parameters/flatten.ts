import type { Argument, ParameterOptions } from "@sigline/spec";
import { isSupplied, limits } from "@sigline/spec/model";
import ts from "typescript";
import type { Annotations } from "../annotations/annotations.js";
import { headingIn, headingOfDeclarer } from "../annotations/heading.js";
import { commentOf } from "../comments/find.js";
import { findTag, rejectTag } from "../comments/tags.js";
import type { ExtractContext } from "../compiler/context.js";
import { declarationOf, keyOf } from "../compiler/syntax.js";
import { aboutLoss } from "../diagnostics/loss-wording.js";
import { report, warn } from "../diagnostics/report.js";
import { aboutType } from "../diagnostics/type-wording.js";
import { aboutParameter } from "../diagnostics/wording.js";
import { isPlainObject } from "../schemas/objects.js";
import { holdsData } from "../schemas/properties.js";
import { allowsUndefined, concreteType, membersOf } from "../types/members.js";
import { requireResolved } from "../types/unresolved.js";
import { attempt, Unsupported } from "../types/unsupported.js";
import { follow, typeNodeOf, writtenAs } from "../types/written.js";
import { entriesOf, sureEntriesOf } from "./constants.js";
import { withoutMixedStreams } from "./files.js";
import { type CallInputs, type Draft, joinInputs } from "./inputs.js";
import { readSlot } from "./read-slot.js";
import { docsInside, type InputSlot, namesIn, tagOfProperty } from "./slots.js";
import { inOutputOrder, propertyAsGiven } from "./standard/given.js";
import { unite } from "./unite.js";

const optionsNames = ["options", "opts", "flags", "args", "params", "input"];

export function isOptionsName(name: string): boolean {
  return optionsNames.includes(name.replace(/^_/, ""));
}

/** The objects whose properties become flags: one object, or a union's members. Empty if the slot is a single value. */
export function objectsToFlatten(context: ExtractContext, slot: InputSlot, { tags }: Annotations): ts.Type[] {
  const asked = findTag(tags, "flatten");
  const isOptions = slot.pattern !== undefined || (slot.depth === 0 && isOptionsName(slot.name));
  if (slot.isRest || slot.isWhole || findTag(tags, "parse", "contents") || !(asked || isOptions)) return [];
  requireResolved(context, slot.written?.node);
  const type = concreteType(context.checker, slot.type);
  const members = membersOf(context, { type, written: slot.written && follow(context, slot.written) });
  // A record or `any` has no properties to name flags after, unless the function destructures it. A bare `options = {}`
  // counts as an options object too.
  const isRecord = (one: ts.Type): boolean =>
    one.getProperties().length === 0 && (!slot.written || context.checker.getIndexInfosOfType(one).length > 0);
  const isUsable = (one: ts.Type): boolean =>
    one.flags & ts.TypeFlags.Any || isRecord(one) ? slot.pattern !== undefined : isPlainObject(context, one);
  const objects = members.map((member) => member.type).filter(isUsable);
  if (asked && objects.length === 0) rejectTag(context, asked, "properties");
  return objects;
}

/** The properties of an options object, each as a parameter. */
export function flatten(
  context: ExtractContext,
  slot: InputSlot,
  objects: ts.Type[],
  { tags, ownTags }: Annotations,
): CallInputs {
  if (slot.depth >= limits.depth) throw new Unsupported(aboutType.flattensTooDeep());
  const isOptional = slot.isOptional || allowsUndefined(slot.type);
  const outer = slot.initializer ? entriesOf(context.checker, slot.initializer) : new Map<string, ts.Expression>();
  const sure =
    outer ?? (slot.initializer && !context.asFormat2 ? sureEntriesOf(context.checker, slot.initializer) : undefined);
  const members = readMembers(
    withoutMixedStreams(context, objects),
    slot,
    objects,
    objects.length === 1 ? sure : undefined,
  );
  const [first] = members as [FlatObject];

  // Passing any value stops the function's own default from applying, so the spec's defaults must replace all of it.
  const replacesDefault = outer !== undefined && [...outer.keys()].every((key) => hasDefault(first, key));
  const needsValues = first.drafts.some(({ parameter }) => parameter.required);
  const isPlain = members.length === 1 && (!isOptional || (replacesDefault && !needsValues));
  const hasLiterals = !context.asFormat2 && [...(sure?.keys() ?? [])].some((key) => hasDefault(first, key));
  const inputs = isPlain ? first : unite(members, isOptional, hasLiterals);
  if (sure && objects.length === 1) noteLostDefaults(context, slot, objects[0] as ts.Type, first, sure);
  const shared = sharedOptions(tags);
  // An intersection gets its first member's tags, but that member's heading applies only to its own properties.
  const intersection = objects.find((object) => object.isIntersection());
  const alias = intersection?.aliasSymbol && declarationOf(intersection.aliasSymbol);
  const ofType = headingIn(intersection ? ((alias && commentOf(alias)?.tags) ?? []) : tags);
  const headingOf = ({ parameter, at }: Draft): ParameterOptions =>
    parameter.heading ? {} : { ...ofType, ...headingOfDeclarer(at), ...headingIn(ownTags) };
  const drafts = inputs.drafts.map((draft) => ({
    ...draft,
    owner: slot.name,
    parameter: { ...draft.parameter, ...shared, ...headingOf(draft) },
  }));
  const object = Object.fromEntries(members.flatMap(({ entries }) => entries));
  // A signal alone would not create an optional object, so the object is always created unless that hides a default.
  const hasSignal = Object.values(object).some(isSupplied);
  const optional = isOptional && !(isPlain && hasSignal);
  return { drafts, arguments: [{ object, ...(optional && { optional }) }], unions: inputs.unions };
}

/** One object's properties. */
interface FlatObject extends CallInputs {
  entries: [key: string, argument: Argument][];
}

function readMembers(
  context: ExtractContext,
  slot: InputSlot,
  objects: ts.Type[],
  outer?: Map<string, ts.Expression>,
): FlatObject[] {
  const results = objects.map((object) => attempt(context, () => readMember(context, slot, object, outer)));
  const members = results.filter((result): result is FlatObject => !(result instanceof Unsupported));
  if (members.length === 0) throw results[0];
  for (const result of results)
    if (result instanceof Unsupported)
      warn(context, result.at ?? slot.at, aboutParameter.objectLeftOut(slot.name, result.wording));
  return members;
}

function readMember(
  context: ExtractContext,
  slot: InputSlot,
  object: ts.Type,
  outer?: Map<string, ts.Expression>,
): FlatObject {
  const { checked } = slot;
  const data = object.getProperties().filter((property) => holdsData(context, property));
  const declared = checked ? inOutputOrder(data, checked) : data;
  // The type that `{ a = 1, b } = {}` infers has no `b`.
  const isOpen = !slot.written || object.flags & ts.TypeFlags.Any || object.getStringIndexType();
  const undeclared = isOpen ? namesIn(slot.pattern).filter((name) => !object.getProperty(name)) : [];
  const undeclaredType = object.getStringIndexType() ?? context.checker.getAnyType();
  const properties: Property[] = [
    ...declared.map((symbol) => ({
      name: symbol.name,
      type: context.checker.getTypeOfSymbol(symbol),
      declaration: declarationOf(symbol),
      isOptional: (symbol.flags & ts.SymbolFlags.Optional) !== 0,
    })),
    ...undeclared.map((name) => documented(context, slot, name) ?? { name, type: undeclaredType, isOptional: true }),
  ];
  const slots = properties.map((property) => propertySlot(slot, property, outer?.get(property.name)));
  const all = slots.map((one) => readSlot(context, checked ? propertyAsGiven(context, checked, one) : one));
  const entries = slots.flatMap(({ name }, index): FlatObject["entries"] => {
    const argument = all[index]?.arguments[0] ?? null;
    return argument === null ? [] : [[name, argument]];
  });
  return { ...joinInputs(all), entries };
}

type Property = Pick<InputSlot, "name" | "type" | "declaration" | "isOptional">;

function documented({ checker }: ExtractContext, { pattern }: InputSlot, name: string): Property | undefined {
  const tag = tagOfProperty(pattern, name);
  const node = typeNodeOf(tag);
  return (
    tag && node && { name, type: checker.getTypeFromTypeNode(node), declaration: tag, isOptional: tag.isBracketed }
  );
}

function propertySlot(
  owner: InputSlot,
  { name, type, declaration, isOptional }: Property,
  outerDefault?: ts.Expression,
): InputSlot {
  const binding = bindingOf(owner, name);
  const initializer = outerDefault ?? binding?.initializer;
  const isInferred = !declaration || ts.isObjectLiteralElement(declaration);
  // A comment on the binding hides the property's own, but must not hide its guard.
  const guards = (declaration && commentOf(declaration)?.tags.filter((tag) => tag.name === "noMcp")) ?? [];
  const doc = owner.innerDocs.get(name);
  return {
    name,
    type,
    written: writtenAs(typeNodeOf(declaration)),
    declaration: binding && (isInferred || commentOf(binding)) ? binding : declaration,
    at: (isInferred ? binding : declaration) ?? declaration ?? owner.at,
    isOptional: isOptional || initializer !== undefined,
    depth: owner.depth + 1,
    initializer,
    doc: binding && guards.length > 0 ? { text: "", ...doc, tags: [...(doc?.tags ?? []), ...guards] } : doc,
    innerDocs: docsInside(owner.innerDocs, name),
  };
}

/** Another flag creates the object, so the function's default does not apply, and a computed property is missing. */
function noteLostDefaults(
  context: ExtractContext,
  slot: InputSlot,
  type: ts.Type,
  object: FlatObject,
  defaults: Map<string, ts.Expression>,
): void {
  if (object.drafts.length < 2) return;
  for (const [key, value] of defaults) {
    const property = type.getProperty(key);
    const isOptional = !property || property.flags & ts.SymbolFlags.Optional || bindingOf(slot, key)?.initializer;
    const isFlag = object.drafts.some(({ parameter }) => parameter.name === key);
    if (isFlag && !isOptional && !hasDefault(object, key)) report(context, "note", value, aboutLoss.lostDefault(key));
  }
}

function bindingOf({ pattern }: InputSlot, key: string): ts.BindingElement | undefined {
  return pattern?.elements.find((one) => !one.dotDotDotToken && keyOf(one.propertyName ?? one.name) === key);
}

function hasDefault({ drafts }: FlatObject, key: string): boolean {
  return drafts.some(({ parameter }) => parameter.name === key && parameter.schema?.default !== undefined);
}

/** The tags on an options object that apply to each of its flags. */
function sharedOptions(tags: Annotations["tags"]): ParameterOptions {
  return Object.fromEntries(
    ["hidden", "secret", "noConfig", "noMcp"].filter((name) => findTag(tags, name)).map((name) => [name, true]),
  );
}
