// A file's outline is its text without the function bodies that the spec cannot depend on. Two texts with the same
// outline give the same spec.
import type { Location } from "@sigline/spec";
import ts from "typescript";
import { fixedOptions } from "../compiler/project.js";
import { forEachNode } from "../compiler/syntax.js";
import { locationOf } from "../diagnostics/report.js";
import { isMainCall } from "../exports/main-call.js";

/** Which of a file's function bodies the extractor needed. */
export interface BodyUse {
  /** The bodies that may have been read, by their index among the file's plain functions. */
  read: number[];
  /** A body that mentions one of these names counts as read, since it could change a variable that the spec shows. */
  names: string[];
}

export interface FileOutline extends BodyUse {
  text: string;
  /** The line and column where each omitted body ends. The text after that point moves when the body is edited. */
  ends: [line: number, column: number][];
}

export type PlainFunction = ts.FunctionLikeDeclaration & { body: ts.Node };

/**
 * The functions that a file only declares and passes on, as in `export default { add }`. Their types do not depend on
 * their bodies. `visitOther` receives all other code.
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

/** A node's JSDoc comments, which hold types in JavaScript. `forEachChild` skips them. */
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
  // These bodies decide types: an accessor's by what it returns, and an untyped field's by what the constructor
  // assigns.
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
 * The parts of an unread body that still matter, because they add modules to the program or stop a schema from being a
 * command. Undefined if the body mentions one of `names`.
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

/**
 * The outline of a file's new text, given what the last extraction needed. Undefined if the text has a syntax error.
 */
export function outlineOf(path: string, text: string, use: BodyUse): FileOutline | undefined {
  const options = { languageVersion: ts.ScriptTarget.ESNext, jsDocParsingMode: ts.JSDocParsingMode.ParseNone };
  const file = ts.createSourceFile(path, text.replace(/^\uFEFF/, ""), options, true);
  // Only a program reports syntax errors. This program has just the one file, and is never type-checked.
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

/** Maps a point outside the bodies to its new position, given the `ends` of two outlines with the same text. */
export function movedPoint({ line, column }: Point, before: FileOutline["ends"], now: FileOutline["ends"]): Point {
  const index = before.findLastIndex((end) => end[0] < line || (end[0] === line && end[1] <= column));
  const [from, to] = [before[index], now[index]];
  if (!from || !to) return { line, column };
  return { line: line + to[0] - from[0], column: line === from[0] ? column + to[1] - from[1] : column };
}
