import type { Location } from "@sigline/spec";
import ts from "typescript";
import { type CodeSpan, spanOf } from "../../code/edits.js";
import type { PathForm, PathValue } from "./path-values.js";
import { bare, isImportCall, isImportMeta, isLocalDefinition, isReference, lastName, locationOf } from "./syntax.js";

/** A use of a path that a module makes from its own place. */
export interface PlaceUse {
  path: string;
  /** False when only the start of the path is known. */
  isWhole: boolean;
  form: PathForm;
  /** What is done with it: the file is read, started as a thread, or handed to something that will run it. */
  role: "read" | "worker" | "script" | "unknown";
  span: CodeSpan;
  location: Location;
}

/** The place that a node stands for. Undefined for one that is only a step towards another, or that finds no file. */
export function placeOf(node: ts.Node, evaluate: (node: ts.Node) => PathValue): PlaceUse | undefined {
  if (!ts.isExpression(node) || (ts.isIdentifier(node) && !isReference(node))) return undefined;
  const { text, isWhole, form } = evaluate(node);
  if (!form || evaluate(node.parent).form || isLocalDefinition(node) || findsNoFile(node)) return undefined;
  // The pieces of a template and the owner of a property are not their parent's direct operands.
  if (ts.isTemplateSpan(node.parent) && evaluate(node.parent.parent).form) return undefined;
  return { path: text, isWhole, form, role: roleOf(node), span: spanOf(node), location: locationOf(node) };
}

/** `import.meta` as a whole, from which any path may be made out of sight. */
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
