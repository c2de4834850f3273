import { dirname, relative } from "node:path";
import type { Location } from "@sigline/spec";
import ts from "typescript";
import { type CodeSpan, spanOf } from "../../code/edits.js";
import { specifierOf } from "../../files/folders.js";
import { type PathValue, piecesOf } from "./path-values.js";
import {
  bare,
  isImportCall,
  isImportMeta,
  isLocalDefinition,
  isReference,
  lastName,
  locationOf,
  variableOf,
} from "./syntax.js";

/** A call that loads or resolves a module. Without `specifier` or `pattern`, the target is known only at run time. */
export interface Load {
  way: "require" | "import" | "resolve" | "cache";
  specifier?: string;
  /** The fixed pieces of a relative path. Any text may come between them. */
  pattern?: string[];
  /** The code that gives `specifier`, which may be a path built from the module's location. */
  argument?: CodeSpan;
  /** Absent if the function came from `createRequire`. */
  callee?: CodeSpan;
  /** What stops a failure from breaking the module while it loads. */
  guard?: "try" | "function";
  location: Location;
}

type Evaluate = (node: ts.Node) => PathValue;

export function loadOf(node: ts.Node, evaluate: Evaluate): Load | undefined {
  if (isPassedRequire(node, evaluate)) return { way: "require", location: locationOf(node) };
  if (usesCache(node, evaluate)) return { way: "cache", location: locationOf(node) };
  if (!ts.isCallExpression(node) || !node.arguments[0]) return undefined;
  const way = wayOf(node, evaluate);
  // A relative path that is only resolved counts as a path use, not as a load.
  if (!way || (way === "resolve" && evaluate(node).form)) return undefined;
  const callee = way === "resolve" || isMadeRequire(node.expression, evaluate) ? undefined : spanOf(node.expression);
  const [argument] = node.arguments;
  return { way, callee, guard: guardOf(node), location: locationOf(argument), ...targetOf(argument, evaluate) };
}

/** Whether a node is `createRequire(import.meta.url)`, in any spelling. */
export function makesOwnRequire(node: ts.Node, evaluate: Evaluate): boolean {
  if (!ts.isCallExpression(node) || lastName(node.expression) !== "createRequire" || !node.arguments[0]) return false;
  const { text, form, isWhole } = evaluate(node.arguments[0]);
  return form !== undefined && isWhole && relative(text, node.getSourceFile().fileName) === "";
}

function wayOf(call: ts.CallExpression, evaluate: Evaluate): Load["way"] | undefined {
  if (isImportCall(call as ts.Node)) return "import";
  const callee = bare(call.expression);
  if (isRequire(callee, evaluate)) return "require";
  if (!ts.isPropertyAccessExpression(callee)) return undefined;
  const [owner, name] = [callee.expression, callee.name.text];
  if (name === "require" && ts.isIdentifier(owner) && owner.text === "module") return "require";
  return name === "resolve" && (isImportMeta(owner) || isRequire(owner, evaluate)) ? "resolve" : undefined;
}

function usesCache(node: ts.Node, evaluate: Evaluate): boolean {
  if (!ts.isPropertyAccessExpression(node) || node.name.text !== "cache") return false;
  return isRequire(node.expression, evaluate) && !ts.isTypeOfExpression(node.parent);
}

function isRequire(node: ts.Node, evaluate: Evaluate): boolean {
  return (ts.isIdentifier(node) && node.text === "require" && !variableOf(node)) || isMadeRequire(node, evaluate);
}

function isMadeRequire(node: ts.Node, evaluate: Evaluate): boolean {
  const value = ts.isIdentifier(node) ? variableOf(node)?.initializer : node;
  return value !== undefined && makesOwnRequire(bare(value), evaluate);
}

/** Calls cannot be tracked for a `require` that is stored under another name, or created for another file. */
function isPassedRequire(node: ts.Node, evaluate: Evaluate): boolean {
  const { parent } = node;
  if (ts.isCallExpression(node) && lastName(node.expression) === "createRequire") {
    if (!makesOwnRequire(node, evaluate)) return !!node.arguments[0] && evaluate(node.arguments[0]).form !== undefined;
    const isCalled =
      ts.isPropertyAccessExpression(parent) || (ts.isCallExpression(parent) && parent.expression === node);
    return !isCalled && !isLocalDefinition(node);
  }
  if (!isReference(node) || node.text !== "require") return false;
  return ts.isVariableDeclaration(parent) || ts.isConditionalExpression(parent) || ts.isReturnStatement(parent);
}

function targetOf(argument: ts.Node, evaluate: Evaluate): Pick<Load, "specifier" | "pattern" | "argument"> {
  const node = bare(argument);
  if (ts.isStringLiteralLike(node)) return { specifier: node.text, argument: spanOf(argument) };
  const { text, isWhole, form } = evaluate(node);
  if (form && isWhole) {
    return { specifier: specifierOf(text, dirname(node.getSourceFile().fileName)), argument: spanOf(argument) };
  }
  const pattern = [""];
  for (const piece of piecesOf(node) ?? []) pattern.push(typeof piece === "string" ? pattern.pop() + piece : "");
  return /^\.\.?\//.test(pattern[0] ?? "") ? { pattern } : {};
}

function guardOf(call: ts.Node): Load["guard"] {
  if (ts.isPropertyAccessExpression(call.parent) && call.parent.name.text === "catch") return "try";
  for (let node = call; node.parent; node = node.parent) {
    if (ts.isFunctionLike(node)) return "function";
    if (ts.isTryStatement(node.parent) && node.parent.tryBlock === node) return "try";
  }
  return undefined;
}
