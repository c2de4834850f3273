import ts from "typescript";
import type { Comment } from "../comments/comment.js";
import { commentOf } from "../comments/find.js";
import { moduleOf } from "../compiler/checker.js";
import type { ExtractContext } from "../compiler/context.js";
import { bareExpression, declarationOf, initializerOf, targetOf } from "../compiler/syntax.js";
import { takesAnything } from "../types/kinds.js";

/** A value of the user's program, traced back to where it was made. */
export interface TracedValue {
  type: ts.Type;
  /** The declarations and expressions that the value passed through, nearest first. */
  trail: ts.Node[];
  /** The last name on the trail: the function, class, namespace or variable itself. */
  symbol?: ts.Symbol;
}

export function valueOfSymbol(context: ExtractContext, symbol: ts.Symbol): TracedValue {
  const value = trace(context, { type: context.checker.getTypeOfSymbol(symbol), trail: [] }, symbol);
  return asDeclared(context, value) ?? asImplemented(context, value);
}

export function valueOfExpression(context: ExtractContext, expression: ts.Expression): TracedValue {
  const value = traceExpression(
    context,
    { type: context.checker.getTypeAtLocation(expression), trail: [] },
    expression,
  );
  return asDeclared(context, value) ?? asImplemented(context, value);
}

function trace(context: ExtractContext, value: TracedValue, symbol: ts.Symbol): TracedValue {
  const { checker } = context;
  const declarations = symbol.declarations?.filter((one) => !isTypeDeclaration(one)) ?? [];
  if (declarations.some((one) => value.trail.includes(one))) return value;
  const traced = { type: value.type, symbol, trail: [...value.trail, ...declarations] };
  if (symbol.flags & ts.SymbolFlags.Alias) {
    const next = checker.getImmediateAliasedSymbol(symbol);
    return next ? trace(context, traced, next) : traced;
  }
  const declaration = declarationOf(symbol);
  if (declaration && ts.isShorthandPropertyAssignment(declaration)) {
    const next = checker.getShorthandAssignmentValueSymbol(declaration);
    return next ? trace(context, traced, next) : traced;
  }
  const initializer =
    declaration && !ts.isBindingElement(declaration)
      ? (initializerOf(declaration) ?? assignedTo(declaration))
      : undefined;
  return initializer ? traceExpression(context, traced, initializer) : traced;
}

function traceExpression(context: ExtractContext, value: TracedValue, expression: ts.Expression): TracedValue {
  const node = bareExpression(expression);
  const isName = ts.isIdentifier(node) || ts.isPropertyAccessExpression(node);
  const symbol = isName ? context.checker.getSymbolAtLocation(node) : undefined;
  return symbol ? trace(context, value, symbol) : { ...value, trail: [...value.trail, node] };
}

/** In CommonJS, `exports.run = …` is the declaration. */
function assignedTo(declaration: ts.Node): ts.Expression | undefined {
  const assignment = ts.isBinaryExpression(declaration) ? declaration : declaration.parent;
  return assignment && ts.isBinaryExpression(assignment) ? assignment.right : undefined;
}

function isTypeDeclaration(node: ts.Node): boolean {
  return ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node);
}

/** A compiled file has lost its types, but the declaration file beside it has the types of its exports. */
function asDeclared(context: ExtractContext, { symbol }: TracedValue): TracedValue | undefined {
  const { checker, program, source } = context;
  const file = declarationOf(symbol)?.getSourceFile();
  const declarations = source.declarations === undefined ? undefined : program.getSourceFile(source.declarations);
  if (!file || !declarations || file.fileName !== source.file) return undefined;
  const exported = [...(moduleOf(checker, file)?.exports ?? [])].find(([, one]) => targetOf(checker, one) === symbol);
  const twin = exported && moduleOf(checker, declarations)?.exports?.get(exported[0]);
  return twin && valueOfSymbol(context, twin);
}

/** In `const add: Handler = (a: number) => …`, prefer the function's own type if `Handler` accepts anything. */
function asImplemented(context: ExtractContext, value: TracedValue): TracedValue {
  const { checker } = context;
  const made = value.trail.at(-1);
  if (!made || !(ts.isFunctionLike(made) || ts.isCallExpression(made)) || !takesAnything(context, value.type))
    return value;
  const type = checker.getTypeAtLocation(made);
  return type.getCallSignatures().length > 0 ? { ...value, type } : value;
}

/** The comments along a trail, nearest first. */
export function commentsOn(nodes: (ts.Node | undefined)[]): Comment[] {
  const comments = nodes.flatMap((node) => (node && commentOf(node)) ?? []);
  return comments.filter(
    (one, index) => comments.findIndex(({ file, start }) => file === one.file && start === one.start) === index,
  );
}

/** The declared name of a function or class. For a default export, this differs from the export's name. */
export function declaredNameOf({ trail }: TracedValue): string | undefined {
  const names = trail.map((node) => (node as ts.NamedDeclaration).name);
  return names.find(
    (name): name is ts.Identifier =>
      name !== undefined && ts.isIdentifier(name) && name.text !== "default" && name.text !== "exports",
  )?.text;
}

/** Whether two names refer to the same value. Declaration files express that with `typeof`. */
export function isSameValue(one: TracedValue, other: TracedValue): boolean {
  const [first, second] = [one, other].map(({ symbol, type }) => {
    const declared = type.getSymbol();
    return declared && declared.flags & (ts.SymbolFlags.Function | ts.SymbolFlags.Class) ? declared : symbol;
  });
  return first !== undefined && first === second;
}
