import { extname } from "node:path";
import type { Location } from "@sigline/spec";
import ts from "typescript";
import { type CodeSpan, spanOf } from "../../code/edits.js";
import { type Load, loadOf, makesOwnRequire } from "./loads.js";
import { pathEvaluator } from "./path-values.js";
import { type PlaceUse, passedMetaOf, placeOf } from "./places.js";
import { lastName, locationOf, walk } from "./syntax.js";

/** Everything in a module's text that plain bundling would break. */
export interface Scan {
  /** The file is JavaScript with no `import`, `export` or JSX. */
  isPlainScript: boolean;
  /** Each `import` or `export` statement that names a module. `isBare` means that it binds no names. */
  imports: { specifier: string; span: CodeSpan; isBare: boolean }[];
  loads: Load[];
  places: PlaceUse[];
  /** Each `createRequire(import.meta.url)`. */
  madeRequires: CodeSpan[];
  /** The module calls `createRequire` for another file, as pino does to find a transport from its caller. */
  loadsForOthers: boolean;
  /** Each `module.parent`. */
  parents: CodeSpan[];
  /** Each string outside imports, with its first location. */
  strings: Map<string, Location>;
  /** The strings in the value of a property or variable called `target`, where pino takes the name of a package. */
  targets: string[];
}

export function parseModule(file: string, text: string): ts.SourceFile {
  const extension = extname(file);
  const scriptKind = /^\.([cm]?js|jsx)$/.test(extension) ? ts.ScriptKind.JS : ts.ScriptKind.TS;
  const options = { languageVersion: ts.ScriptTarget.Latest, jsDocParsingMode: ts.JSDocParsingMode.ParseNone };
  return ts.createSourceFile(file, text, options, true, extension === ".tsx" ? ts.ScriptKind.TSX : scriptKind);
}

export function scanModule(file: string, text: string): Scan {
  const source = parseModule(file, text);
  const evaluate = pathEvaluator(file);
  const hasPlaces = /__(dir|file)name|\bimport\s*\.\s*meta\b|\.resolve\(\s*["'`]\./.test(text);
  const isPlainScript = /\.c?js$/.test(file) && !ts.isExternalModule(source);
  const scan: Scan = {
    isPlainScript,
    imports: source.statements.flatMap(importOf),
    loads: [],
    places: [],
    madeRequires: [],
    loadsForOthers: false,
    parents: [],
    strings: new Map(),
    targets: [],
  };
  walk(source, (node) => {
    const load = loadOf(node, evaluate);
    if (load) scan.loads.push(load);
    const place = hasPlaces && (placeOf(node, evaluate) ?? passedMetaOf(node));
    if (place) scan.places.push(place);
    if (makesOwnRequire(node, evaluate)) scan.madeRequires.push(spanOf(node));
    else if (ts.isCallExpression(node) && lastName(node.expression) === "createRequire") scan.loadsForOthers = true;
    if (isModuleParent(node)) scan.parents.push(spanOf(node));
    if (needsCompiling(node)) scan.isPlainScript = false;
    if (!isFreeString(node, scan)) return;
    if (!scan.strings.has(node.text)) scan.strings.set(node.text, locationOf(node));
    if (isTarget(node)) scan.targets.push(node.text);
  });
  return scan;
}

function importOf(statement: ts.Statement): Scan["imports"] {
  if (!ts.isImportDeclaration(statement) && !ts.isExportDeclaration(statement)) return [];
  const name = statement.moduleSpecifier;
  const isBare = ts.isImportDeclaration(statement) && !statement.importClause;
  return name && ts.isStringLiteral(name) ? [{ specifier: name.text, span: spanOf(name), isBare }] : [];
}

function isModuleParent(node: ts.Node): boolean {
  if (!ts.isPropertyAccessExpression(node) || node.name.text !== "parent") return false;
  return ts.isIdentifier(node.expression) && node.expression.text === "module";
}

function isTarget(node: ts.Node): boolean {
  const holder = ts.findAncestor(node, (one) => ts.isPropertyAssignment(one) || ts.isVariableDeclaration(one));
  return holder !== undefined && lastName(holder.name) === "target";
}

export function hasTopLevelAwait(source: ts.SourceFile): boolean {
  let found = false;
  walk(source, (node) => {
    found ||= isTopLevelAwait(node);
  });
  return found;
}

function isTopLevelAwait(node: ts.Node): boolean {
  const isAwaitUsing =
    ts.isVariableDeclarationList(node) && (node.flags & ts.NodeFlags.BlockScoped) === ts.NodeFlags.AwaitUsing;
  const awaits = isAwaitUsing || ts.isAwaitExpression(node) || (ts.isForOfStatement(node) && !!node.awaitModifier);
  return awaits && !ts.findAncestor(node, ts.isFunctionLike);
}

function needsCompiling(node: ts.Node): boolean {
  if (isTopLevelAwait(node)) return true;
  if (ts.isVariableDeclarationList(node)) return (node.flags & ts.NodeFlags.Using) !== 0;
  return ts.isJsxOpeningLikeElement(node) || ts.isJsxFragment(node) || ts.isDecorator(node);
}

/** Only strings that could name a package or an addon count. */
function isFreeString(node: ts.Node, { loads }: Scan): node is ts.StringLiteralLike {
  if (!ts.isStringLiteralLike(node) || !/^[@\w][\w./-]+$/.test(node.text)) return false;
  if (ts.isImportDeclaration(node.parent) || ts.isExportDeclaration(node.parent)) return false;
  return !ts.isCallExpression(node.parent) || loads.at(-1)?.specifier !== node.text;
}
