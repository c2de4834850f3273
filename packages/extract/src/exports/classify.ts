import { limits } from "@sigline/spec/model";
import ts from "typescript";
import { findTag } from "../comments/tags.js";
import { isErrorType } from "../compiler/checker.js";
import { type ExtractContext, isOwn, packageOf } from "../compiler/context.js";
import { lostImportOf } from "../compiler/imports.js";
import { declarationOf, hasSymbolKey, isPublic, targetOf } from "../compiler/syntax.js";
import { report, warn } from "../diagnostics/report.js";
import { aboutTree } from "../diagnostics/tree-wording.js";
import { aboutCommand, type DiagnosticWording, withLostImport } from "../diagnostics/wording.js";
import { isError, typeArgumentsOf } from "../types/kinds.js";
import { unresolvedNameBehind } from "../types/unresolved.js";
import { type Access, type ExportEntry, instanceAccess, memberAccess } from "./entry.js";
import { asGroup, commandTagOn, isState, noteEmpty, noteUnmarked } from "./fields.js";
import { isHelper } from "./helpers.js";
import { exportsOf, referenceAtHome } from "./modules.js";
import { setupOnWay } from "./setup.js";
import { isUsedSchema } from "./standard-schemas.js";
import { commentsOn, declaredNameOf, type TracedValue, valueOfSymbol } from "./value.js";

/** The state of the descent into nested groups. */
interface Descent {
  /** The types of the enclosing groups. */
  open: ts.Type[];
  /** Counts visits below one export, since objects that refer to each other can have too many paths to list. */
  visits: { count: number };
}

const mostVisits = 50_000;

class Endless extends Error {}

/** Classifies a value as a command or a group. Undefined if it is neither. */
function classify(
  context: ExtractContext,
  name: string,
  value: TracedValue,
  access: Access,
  descent: Descent,
): ExportEntry | undefined {
  const { checker } = context;
  const type = checker.getNonNullableType(value.type);
  const [at] = value.trail;
  if (!at || descent.open.includes(type)) return undefined;
  if (descent.open.length >= limits.depth || ++descent.visits.count > mostVisits) throw new Endless();
  const entry: ExportEntry = {
    trail: value.trail,
    symbol: value.symbol,
    type,
    kind: "group",
    name,
    at,
    access,
    members: [],
  };
  const inside = { ...descent, open: [...descent.open, type] };

  if (isErrorType(value.type) || isUntypedWrapper(context, value)) return unresolved(context, entry);
  if (!(type.flags & ts.TypeFlags.StructuredType)) return undefined;
  if (isClass(type)) return classEntry(context, entry, inside);
  if (checker.isArrayType(type) || checker.isTupleType(type))
    return holdsFunctions(context, type) ? { ...entry, kind: "sequence" } : undefined;
  const isCallable =
    type.getCallSignatures().length > 0 ||
    (type.isUnion() && type.types.every((one) => one.getCallSignatures().length > 0));
  if (!isCallable && type.getConstructSignatures().length > 0) return undefined;
  const members = membersOf(context, entry, inside);
  if (isCallable) return { ...entry, kind: "function", members };
  return members.length > 0 ? { ...entry, members } : undefined;
}

function isClass(type: ts.Type): boolean {
  return ((type.getSymbol()?.flags ?? 0) & ts.SymbolFlags.Class) !== 0 && type.getConstructSignatures().length > 0;
}

function holdsFunctions(context: ExtractContext, list: ts.Type): boolean {
  const items = typeArgumentsOf(context, list).flatMap((item) => (item.isUnion() ? item.types : [item]));
  return items.length > 0 && items.every((item) => item.getCallSignatures().length > 0 && !isClass(item));
}

/** Whether a value is `wrap(fn)`, where `wrap` returns `any`. */
function isUntypedWrapper({ checker }: ExtractContext, { type, trail }: TracedValue): boolean {
  const last = trail.at(-1) as ts.Node;
  if (!(type.flags & ts.TypeFlags.Any) || !ts.isCallExpression(last)) return false;
  return last.arguments.some((argument) => checker.getTypeAtLocation(argument).getCallSignatures().length > 0);
}

/** Warns about an export with an unresolved type. It may be a function, so it must not be dropped silently. */
function unresolved(context: ExtractContext, { name, at, trail }: ExportEntry): undefined {
  // `process.env.PORT ?? "80"` is not worth loading Node's types for.
  const last = trail.at(-1) as ts.Node;
  if (ts.isBinaryExpression(last) && ts.isLiteralExpression(last.right)) return undefined;
  context.loadMoreTypes();
  warn(
    context,
    at,
    withLostImport(aboutCommand.lostType(name), lostImportOf(context.checker, (at as ts.NamedDeclaration).name ?? at)),
  );
}

/** The commands among the exports of a module, or the properties of an object. */
function membersOf(context: ExtractContext, holder: ExportEntry, descent: Descent): ExportEntry[] {
  const { checker } = context;
  const symbol = holder.type.getSymbol();
  if (symbol && symbol.flags & ts.SymbolFlags.Module && symbol.declarations?.some(isModule))
    return moduleMembers(context, symbol, holder.access, descent);
  const literal = holder.trail.at(-1) as ts.Node;
  // `Record<string, Handler>` names no keys, but its object literal does.
  const isUnnamed = ts.isObjectLiteralExpression(literal) && holder.type.getProperties().length === 0;
  const properties = checker.getPropertiesOfType(isUnnamed ? checker.getTypeAtLocation(literal) : holder.type);
  return propertyMembers(context, holder, inSourceOrder(properties), holder.access, descent);
}

function isModule(declaration: ts.Node): boolean {
  return ts.isSourceFile(declaration) || (ts.isModuleDeclaration(declaration) && ts.isStringLiteral(declaration.name));
}

/** The checker lists a namespace's functions first, so sort those. A class's inherited members stay after its own. */
function inSourceOrder(properties: ts.Symbol[]): ts.Symbol[] {
  const isInNamespace = properties.every(({ flags }) => !(flags & ts.SymbolFlags.ClassMember));
  const positionOf = (symbol: ts.Symbol): number => declarationOf(symbol)?.pos ?? 0;
  return isInNamespace ? properties.toSorted((one, other) => positionOf(one) - positionOf(other)) : properties;
}

/** The commands that a module exports. Its default export is the entry named "default". */
export function moduleMembers(
  context: ExtractContext,
  module: ts.Symbol,
  access: Access,
  descent?: Descent,
): ExportEntry[] {
  return exportsOf(context, module).flatMap(({ name: exported, symbol }) => {
    const resolved = targetOf(context.checker, symbol);
    if (!(resolved.flags & ts.SymbolFlags.Value) || resolved.flags & ts.SymbolFlags.Enum) return [];
    const name = exported === "export=" ? "default" : exported;
    const home = access.main || access.method ? undefined : referenceAtHome(context, symbol);
    const setup = access.setup ?? setupOnWay(context, module, exported);
    const entry = member(context, name, symbol, Object.assign(home ?? memberAccess(access, name), { setup }), descent);
    if (!entry || name !== "default") return entry ?? [];
    return { ...entry, name: declaredNameOf(entry) ?? name, isDefault: true };
  });
}

function propertyMembers(
  context: ExtractContext,
  holder: ExportEntry,
  properties: ts.Symbol[],
  access: Access,
  descent: Descent,
): ExportEntry[] {
  const made = holder.trail.at(-1) as ts.Node;
  const home = originOf(context, made);
  const written = ts.isObjectLiteralExpression(made) ? context.checker.getTypeAtLocation(made) : undefined;
  return properties.flatMap((property) => {
    const declaration = declarationOf(property);
    if (hasSymbolKey(property) || property.flags & ts.SymbolFlags.Prototype) return [];
    const tag = commandTagOn(property.declarations);
    const leaveOut = (why: (name: string) => DiagnosticWording): [] => {
      if (tag && isOwn(context, tag.file)) report(context, "note", tag, why(property.name));
      return [];
    };
    if (!isPublic(declaration)) return leaveOut(aboutTree.unreachableGroup);
    if (declaration && originOf(context, declaration) !== home) return [];
    const mayBeAbsent = property.flags & ts.SymbolFlags.Optional && !written?.getProperty(property.name);
    if (mayBeAbsent) return leaveOut(aboutTree.unreachableGroup);
    if (!tag && declaration && isState(context, property, declaration)) {
      noteUnmarked(context, property, declaration, descent.open);
      return [];
    }
    return member(context, property.name, property, memberAccess(access, property.name), descent, holder.at) ?? [];
  });
}

/** The package that declares a node. Each of Node's modules counts as a separate package. */
function originOf(context: ExtractContext, node: ts.Node): string | undefined {
  const name = packageOf(context, node);
  return name === "@types/node" ? node.getSourceFile().fileName : name;
}

function member(
  context: ExtractContext,
  name: string,
  symbol: ts.Symbol,
  access: Access,
  descent?: Descent,
  holder?: ts.Node,
): ExportEntry | undefined {
  if (name.startsWith("_")) return undefined;
  const value = valueOfSymbol(context, symbol);
  if (value.trail.length === 0 && holder) value.trail.push(holder);
  if (isWithheld(context, symbol, value)) return undefined;
  if (!holder && isHelper(context, symbol)) return undefined;
  if (isUsedSchema(context, symbol)) return undefined;
  const tag = descent && commandTagOn(symbol.declarations);
  if (tag) return classify(context, name, asGroup(context, value), access, descent) ?? noteEmpty(context, tag, name);
  return descent ? classify(context, name, value, access, descent) : classifyExport(context, name, value, access);
}

/** `classify` for a top-level export. An endlessly nested value affects only that export. */
export function classifyExport(
  context: ExtractContext,
  name: string,
  value: TracedValue,
  access: Access,
): ExportEntry | undefined {
  try {
    return classify(context, name, value, access, { open: [], visits: { count: 0 } });
  } catch (error) {
    if (!(error instanceof Endless)) throw error;
    return { ...value, kind: "endless", name, at: value.trail[0] as ts.Node, access, members: [] };
  }
}

/** Whether a comment keeps a value out of the CLI. A value that is re-exported under a new name is still offered. */
function isWithheld({ checker }: ExtractContext, symbol: ts.Symbol, { type, trail }: TracedValue): boolean {
  const signatures = type.getCallSignatures();
  if (signatures.length > 1 && signatures.some(isInternal) && !signatures.every(isInternal)) return false;
  const declarations: ts.Node[] = targetOf(checker, symbol).declarations ?? [];
  const own = trail.slice(0, trail.findLastIndex((node) => declarations.includes(node)) + 1);
  const comments = commentsOn(own.filter((node) => !ts.isSourceFile(node)));
  return comments.some(({ tags }) => findTag(tags, "internal", "ignore", "private"));
}

export function isInternal({ declaration }: ts.Signature): boolean {
  return commentsOn([declaration]).some(({ tags }) => findTag(tags, "internal", "ignore"));
}

function classEntry(context: ExtractContext, entry: ExportEntry, descent: Descent): ExportEntry | undefined {
  const { checker } = context;
  const declaration = declarationOf(entry.type.getSymbol()) as ts.ClassLikeDeclaration;
  const instance = checker.getDeclaredTypeOfSymbol(entry.type.symbol);
  const lostBase = unresolvedNameBehind(context, declaration);
  if (isError(context, instance) || lostBase?.getText().endsWith("Error")) return undefined;
  if (entry.access.method && !commandTagOn(entry.trail)) return undefined;
  if (lostBase) context.loadMoreTypes();
  if (lostBase && isOwn(context, lostBase))
    warn(
      context,
      lostBase,
      withLostImport(aboutCommand.lostBase(lostBase.getText(), entry.name), lostImportOf(checker, lostBase)),
    );
  const isAbstract = ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Abstract;
  const canBeMade = !isAbstract && entry.type.getConstructSignatures().some((one) => isPublic(one.declaration));
  // A class also inherits the namespace merged with its base class, which often contains all its sibling classes.
  const statics = entry.type
    .getProperties()
    .filter((one) => one.flags & ts.SymbolFlags.ClassMember || entry.type.symbol.exports?.has(one.escapedName));
  const holder = { ...entry, trail: [declaration] };
  const inside = { ...descent, open: [...descent.open, instance] };
  const members = [
    ...(canBeMade
      ? propertyMembers(context, holder, instance.getProperties(), instanceAccess(entry.access), inside)
      : []),
    ...propertyMembers(context, holder, statics, entry.access, inside),
  ];
  return members.length > 0 ? { ...entry, kind: "class", members } : undefined;
}
