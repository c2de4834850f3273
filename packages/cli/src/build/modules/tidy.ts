import ts from "typescript";
import { applyEdits, type Edit, spanOf } from "../../code/edits.js";
import { parseModule } from "../scan/scan.js";
import { isImportCall, lastName, walk } from "../scan/syntax.js";
import { isModuleBody, withoutNameHelper } from "./kept-names.js";
import { portableName } from "./names-in-bundle.js";

export interface Tidying {
  /** The folder that module paths are relative to. */
  folder: string;
  willMinify: boolean;
  isInCycle(path: string): boolean;
}

export interface Tidied {
  code: string;
  /** The modules that have top-level `await`, directly or through an import. */
  awaiting: string[];
}

/** Like esbuild's own wrapper of a lazy module, except that it does not wait for a module that is being evaluated. */
const cycleWrapper = `
function __siglineCycle(holder) {
  let evaluation, isSettled;
  return () => {
    if (evaluation) return isSettled ? evaluation : undefined;
    evaluation = true;
    return (evaluation = Object.values(holder)[0]().finally(() => (isSettled = true)));
  };
}`;

/** A namespace has no prototype, as under Node. That also lets V8 add each property in constant time. */
const emptyNamespace = 'Object.create(null, { [Symbol.toStringTag]: { value: "Module" } })';

/**
 * Patches esbuild's output where it would behave differently from the modules under Node. Line numbers do not change.
 */
export function tidy(code: string, { folder, willMinify, isInCycle }: Tidying): Tidied {
  const source = parseModule("bundle.js", code);
  const edits = namespaceEdits(source);
  const awaiting: string[] = [];
  let hasCycle = false;
  walk(source, (node) => {
    edits.push(...withoutNameHelper(node, willMinify));
    if (ts.isCallExpression(node)) edits.push(...loadEdits(node));
    if (!isModuleBody(node)) return;
    const path = node.name.text;
    edits.push({ ...spanOf(node.name), text: JSON.stringify(portableName(path, folder)) });
    if (!node.modifiers?.length) return;
    awaiting.push(path);
    // Modules that import each other and reach a top-level `await` would wait for each other.
    if (!isInCycle(path)) return;
    edits.push({ ...spanOf((node.parent.parent as ts.CallExpression).expression), text: "__siglineCycle" });
    hasCycle = true;
  });
  return { code: applyEdits(code, edits) + (hasCycle ? cycleWrapper : ""), awaiting };
}

/** Whether esbuild's output has a module that awaits as it loads. */
export function hasAwaitingModule(code: string): boolean {
  let found = false;
  walk(parseModule("bundle.js", code), (node) => {
    found ||= isModuleBody(node) && node.modifiers !== undefined;
  });
  return found;
}

function loadEdits(call: ts.CallExpression): Edit[] {
  const [{ expression }, [argument]] = [call, call.arguments];
  if (ts.isIdentifier(expression) && expression.text === "__require")
    return [{ ...spanOf(expression), text: "require" }];
  if (!isImportCall(call) || !argument || !ts.isStringLiteral(argument) || !argument.text.startsWith("./chunk-"))
    return [];
  return [{ ...spanOf(call), text: `Promise.resolve().then(() => require(${argument.getText()}))` }];
}

/** esbuild writes a namespace as `var x = {}; __export(x, { … });`, and adds to it only if `__reExport` is there. */
function namespaceEdits({ statements, text }: ts.SourceFile): Edit[] {
  const isOpen = text.includes("__reExport(");
  return statements.flatMap((statement, index): Edit[] => {
    const call = ts.isExpressionStatement(statement) && statement.expression;
    const previous = statements[index - 1];
    if (!call || !ts.isCallExpression(call) || lastName(call.expression) !== "__export") return [];
    const variable =
      previous && ts.isVariableStatement(previous) ? previous.declarationList.declarations[0] : undefined;
    if (!variable?.initializer || !ts.isObjectLiteralExpression(variable.initializer)) return [];
    const closing = isOpen ? "" : ` Object.preventExtensions(${variable.name.getText()});`;
    return [
      { ...spanOf(variable.initializer), text: emptyNamespace },
      { start: statement.end, end: statement.end, text: closing },
    ];
  });
}
