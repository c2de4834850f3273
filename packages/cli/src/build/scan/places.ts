import type { Location } from "@sigline/spec";
import ts from "typescript";
import { type CodeSpan, spanOf } from "../../code/edits.js";
import type { PathForm, PathValue } from "./path-values.js";
import { bare, isImportCall, isImportMeta, isLocalDefinition, isReference, lastName, locationOf } from "./syntax.js";

/** A use of a path that a module builds from its own location. */
export interface PlaceUse {
  path: string;
  /** False when only the start of the path is known. */
  isWhole: boolean;
  form: PathForm;
  /** How the path is used: read, started as a thread, or passed to something that runs it. */
  role: "read" | "worker" | "script" | "unknown";
  span: CodeSpan;
  location: Location;
}

/** The path use at a node. Undefined if the node is only part of a longer path, or is not used to find a file. */
export function placeOf(node: ts.Node, evaluate: (node: ts.Node) => PathValue): PlaceUse | undefined {
  if (!ts.isExpression(node) || (ts.isIdentifier(node) && !isReference(node))) return undefined;
  const { text, isWhole, form } = evaluate(node);
  if (!form || evaluate(node.parent).form || isLocalDefinition(node) || findsNoFile(node)) return undefined;
  // A template's expression is inside a span, so the enclosing path is its grandparent.
  if (ts.isTemplateSpan(node.parent) && evaluate(node.parent.parent).form) return undefined;
  return { path: text, isWhole, form, role: roleOf(node), span: spanOf(node), location: locationOf(node) };
}

/** Detects `import.meta` passed as a whole, from which other code may build any path. */
export function passedMetaOf(node: ts.Node): PlaceUse | undefined {
  const { parent } = node;
  if (!isImportMeta(node) || ts.isPropertyAccessExpression(parent)) return undefined;
  if (ts.isCallExpression(parent) && lastName(parent.expression) === "main") return undefined;
  const location = locationOf(node);
  return { path: location.file, isWhole: false, form: "href", role: "unknown", span: spanOf(node), location };
}

function findsNoFile(path: ts.Node): boolean {
  const user = path.parent;
  if (ts.isTypeOfExpression(user) || isImportCall(user)) return true;
  if (ts.isBinaryExpression(user)) return /^[!=]==?$/.test(user.operatorToken.getText());
  const name = ts.isCallExpression(user) ? lastName(user.expression) : undefined;
  // `require.resolve` has looked for the file already.
  if (name === "basename") return !ts.isCallExpression(path) || lastName(path.expression) !== "resolve";
  return name === "createRequire" || name === "require";
}

function roleOf(node: ts.Node): PlaceUse["role"] {
  const { parent } = node;
  if (ts.isPropertyAssignment(parent))
    return ["filename", "target"].includes(lastName(parent.name) ?? "") ? "script" : "unknown";
  if (ts.isArrayLiteralExpression(parent) && ts.isCallExpression(parent.parent)) {
    const program = bare(parent.parent.arguments[0] ?? parent);
    const isNode = lastName(program) === "execPath" || (ts.isStringLiteralLike(program) && program.text === "node");
    return isNode && parent.elements[0] === node ? "script" : "unknown";
  }
  if (!ts.isCallOrNewExpression(parent) || parent.arguments?.[0] !== node) return "unknown";
  const name = lastName(parent.expression) ?? "";
  if (name === "Worker") return "worker";
  if (name === "fork") return "script";
  return /^(read|createRead|open|stat|exists|access|copy|cp)/.test(name) ? "read" : "unknown";
}
