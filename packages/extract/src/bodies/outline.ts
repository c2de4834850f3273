// A file's outline is its text without the function bodies that a reading could not depend on. Two texts with one
// outline give one spec.
import type { Location } from "@sigline/spec";
import ts from "typescript";
import { fixedOptions } from "../compiler/project.js";
import { forEachNode } from "../compiler/syntax.js";
import { locationOf } from "../diagnostics/report.js";
import { isMainCall } from "../exports/main-call.js";

/** What a reading needed of one file's bodies. */
export interface BodyUse {
  /** The bodies that it may have read, by their index among the file's plain functions. */
  read: number[];
  /** A body that has one of these names counts as read, since it could change a variable that the spec shows. */
  names: string[];
}

export interface FileOutline extends BodyUse {
  text: string;
  /** The line and column where each body that was left out ends. What follows it moves when the body is edited. */
  ends: [line: number, column: number][];
}

export type PlainFunction = ts.FunctionLikeDeclaration & { body: ts.Node };

/**
 * The functions that a file only declares and passes on, as in `export default { add }`. The type of such a function
 * does not need its body. `visitOther` gets all code that is neither such a body nor such passing on.
 */
export function plainFunctionsOf(file: ts.SourceFile, visitOther?: (node: ts.Node) => void): PlainFunction[] {
  const functions: PlainFunction[] = [];
  const visit = (node: ts.Node): void => {
    if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) return;
    const isPlain = isPlainFunction(node);
    if (!isPlain && !passesOn(node)) {
      visitOther?.(node);
      return;
    }
    for (const comment of typeCommentsOf(node)) visitOther?.(comment);
    if (isPlain) {
      functions.push(node);
      ts.forEachChild(node, (child) => void (child === node.body || visitOther?.(child)));
    } else if (ts.isNewExpression(node)) {
      visit(node.expression);
      for (const given of [...(node.typeArguments ?? []), ...(node.arguments ?? [])]) visitOther?.(given);
    } else ts.forEachChild(node, visit);
  };
  visit(file);
  return functions;
}

/** The JSDoc comments of a node in JavaScript, where they hold types. `forEachChild` passes them by. */
export function typeCommentsOf(node: ts.Node): readonly ts.Node[] {
  return (node as { jsDoc?: ts.Node[] }).jsDoc ?? [];
}

const { SyntaxKind: Kind } = ts;

// biome-ignore format: a list
const passingKinds = new Set([
  Kind.SourceFile, Kind.ModuleDeclaration, Kind.ModuleBlock, Kind.ExportAssignment, Kind.ExpressionStatement,
  Kind.VariableStatement, Kind.VariableDeclarationList, Kind.Identifier, Kind.PropertyAccessExpression,
  Kind.ObjectLiteralExpression, Kind.PropertyAssignment, Kind.ShorthandPropertyAssignment, Kind.SpreadAssignment,
  Kind.ClassDeclaration, Kind.ClassExpression, Kind.HeritageClause, Kind.ExpressionWithTypeArguments,
  Kind.PropertyDeclaration, Kind.NewExpression, Kind.ParenthesizedExpression, Kind.SatisfiesExpression,
  Kind.AsExpression,
]);

function passesOn(node: ts.Node): boolean {
  if (ts.isVariableDeclaration(node)) return ts.isIdentifier(node.name);
  if (ts.isAwaitExpression(node) || ts.isVoidExpression(node)) return isMainCall(node.expression);
  return passingKinds.has(node.kind) || isMainCall(node);
}

function isPlainFunction(node: ts.Node): node is PlainFunction {
  // The type of an accessor is what it returns, and that of a bare field is what the constructor assigns.
  if (!ts.isFunctionLike(node) || ts.isAccessor(node)) return false;
  if (ts.isConstructorDeclaration(node) && node.parent.members.some(isBareField)) return false;
  const { body } = node as ts.FunctionLikeDeclaration;
  return body !== undefined && !mayDeclare(body);
}

function isBareField(member: ts.Node): boolean {
  return ts.isPropertyDeclaration(member) && !member.type && !member.initializer;
}

/** Whether a body may hold a tag or a call of `main()`, or in JavaScript, a field, an export or a parameter. */
function mayDeclare(body: ts.Node): boolean {
  const text = body.getFullText();
  if (text.includes("/**") && text.includes("@")) return true;
  if (body.flags & ts.NodeFlags.JavaScriptFile && /\b(this|exports|module|require|arguments|prototype)\b/.test(text))
    return true;
  return text.includes("meta") && callsMain(body);
}

function callsMain(node: ts.Node): boolean {
  return isMainCall(node) || (ts.forEachChild(node, callsMain) ?? false);
}

export function outlineOfFile(file: ts.SourceFile, { read, names }: BodyUse): FileOutline {
  const parts: (string | string[])[] = [];
  const ends: FileOutline["ends"] = [];
  const isRead = new Set(read);
  let from = 0;
  for (const [index, { body }] of plainFunctionsOf(file).entries()) {
    const traces = isRead.has(index) ? undefined : tracesOf(body, names);
    if (!traces) continue;
    parts.push(file.text.slice(from, body.getStart(file)), traces);
    from = body.end;
    const { line, column } = locationOf({ file, start: from, end: from });
    ends.push([line, column]);
  }
  return { read, names, ends, text: JSON.stringify([...parts, file.text.slice(from)]) };
}

/**
 * What counts even in a body that is not read: it adds modules to the program, or keeps a schema from being a command.
 * Undefined if the body has one of `names`.
 */
function tracesOf(body: ts.Node, names: string[]): string[] | undefined {
  const traces: string[] = [];
  let hasName = false;
  const visit = (node: ts.Node): void => {
    if (ts.isIdentifier(node)) hasName ||= names.includes(node.text);
    else if (ts.isParameter(node) && node.type) traces.push(node.type.getText());
    else if (ts.isTypeAliasDeclaration(node) || ts.isInterfaceDeclaration(node)) traces.push(node.getText());
    else if (ts.isImportTypeNode(node) || isImportCall(node) || ts.isMetaProperty(node)) traces.push(node.getText());
  };
  visit(body);
  forEachNode(body, visit);
  return hasName ? undefined : traces;
}

function isImportCall(node: ts.Node): boolean {
  return ts.isCallExpression(node) && node.expression.kind === Kind.ImportKeyword;
}

/** The outline of a file's new text, by what the last reading needed. Undefined if the text has a syntax error. */
export function outlineOf(path: string, text: string, use: BodyUse): FileOutline | undefined {
  const options = { languageVersion: ts.ScriptTarget.ESNext, jsDocParsingMode: ts.JSDocParsingMode.ParseNone };
  const file = ts.createSourceFile(path, text.replace(/^\uFEFF/, ""), options, true);
  // Only a program tells of syntax errors. This one holds the one file, and is never bound or checked.
  const program = ts.createProgram([path], { ...fixedOptions, noLib: true, noResolve: true }, hostOf(file));
  return program.getSyntacticDiagnostics(file).length > 0 ? undefined : outlineOfFile(file, use);
}

function hostOf(file: ts.SourceFile): ts.CompilerHost {
  return {
    getSourceFile: () => file,
    resolveModuleNameLiterals: (literals) => literals.map(() => ({ resolvedModule: undefined })),
    fileExists: () => false,
    readFile: () => undefined,
    writeFile: () => {},
    getDefaultLibFileName: () => "lib.d.ts",
    getCurrentDirectory: () => "/",
    getCanonicalFileName: (name) => name,
    useCaseSensitiveFileNames: () => true,
    getNewLine: () => "\n",
  };
}

type Point = Pick<Location, "line" | "column">;

/** Where a point outside the bodies is now, given the `ends` of two outlines with the same text. */
export function movedPoint({ line, column }: Point, before: FileOutline["ends"], now: FileOutline["ends"]): Point {
  const index = before.findLastIndex((end) => end[0] < line || (end[0] === line && end[1] <= column));
  const [from, to] = [before[index], now[index]];
  if (!from || !to) return { line, column };
  return { line: line + to[0] - from[0], column: line === from[0] ? column + to[1] - from[1] : column };
}
