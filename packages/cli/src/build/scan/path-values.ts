// Statically evaluates the paths that a module builds from its own location.
import { dirname, isAbsolute, join, normalize, resolve, sep } from "node:path";
import ts from "typescript";
import { bare, isImportMeta, lastName, variableOf } from "./syntax.js";

/** The form of a path value: a plain path, the text of a `file:` URL, or a `URL` object. */
export type PathForm = "path" | "href" | "url";

export interface PathValue {
  /** For a URL, its file path. */
  text: string;
  /** False if the rest of the path is known only at run time. */
  isWhole: boolean;
  /** Set if the path is built from the module's location. */
  form?: PathForm;
}

const unknown: PathValue = { text: "", isWhole: false };

const conversions = new Map<string | undefined, PathForm>([
  ["fileURLToPath", "path"],
  ["pathname", "path"],
  ["pathToFileURL", "url"],
  ["href", "href"],
]);

/** Gives the value of any expression of one file. */
export function pathEvaluator(file: string): (node: ts.Node) => PathValue {
  const known = new Map<ts.Node, PathValue>();
  const own = (text: string, form: PathForm = "path"): PathValue => ({ text, isWhole: true, form });

  function evaluate(expression: ts.Node | undefined): PathValue {
    if (!expression) return unknown;
    const node = bare(expression);
    if (!known.has(node)) {
      // Guard against a variable that is defined in terms of itself.
      known.set(node, unknown);
      known.set(node, compute(node));
    }
    return known.get(node) ?? unknown;
  }

  function compute(node: ts.Node): PathValue {
    if (ts.isStringLiteralLike(node)) return { text: node.text, isWhole: true };
    if (ts.isIdentifier(node)) return variable(node);
    if (ts.isPropertyAccessExpression(node)) return property(node);
    if (ts.isCallExpression(node)) return call(node);
    if (ts.isNewExpression(node) && lastName(node.expression) === "URL") return url(node.arguments ?? []);
    const pieces = piecesOf(node);
    return pieces ? joined(pieces.map(evaluatePiece), (texts) => texts.join("")) : unknown;
  }

  function evaluatePiece(piece: string | ts.Node): PathValue {
    return typeof piece === "string" ? { text: piece, isWhole: true } : evaluate(piece);
  }

  function variable(node: ts.Identifier): PathValue {
    if (node.text === "__filename") return own(file);
    if (node.text === "__dirname") return own(dirname(file));
    return evaluate(variableOf(node)?.initializer);
  }

  function property({ expression, name }: ts.PropertyAccessExpression): PathValue {
    if (!isImportMeta(expression)) return conversions.has(name.text) ? converted(expression, name.text) : unknown;
    if (name.text === "url") return own(file, "href");
    if (name.text === "filename") return own(file);
    return name.text === "dirname" ? own(dirname(file)) : unknown;
  }

  function converted(node: ts.Node | undefined, name: string | undefined): PathValue {
    const value = evaluate(node);
    return value.form ? { ...value, form: conversions.get(name) } : unknown;
  }

  function call({ expression, arguments: given }: ts.CallExpression): PathValue {
    const [callee, name] = [bare(expression), lastName(expression)];
    if (conversions.has(name)) return converted(given[0], name);
    if (name !== "join" && name !== "resolve" && name !== "normalize" && name !== "dirname") return unknown;
    const values = given.map(evaluate);
    const [first = unknown] = values;
    const owner = ts.isPropertyAccessExpression(callee) ? callee.expression : undefined;
    if (owner && (isImportMeta(owner) || lastName(owner) === "require") && /^\.\.?\//.test(first.text))
      return { ...first, text: join(dirname(file), first.text), form: isImportMeta(owner) ? "href" : "path" };
    if (!first.form) return unknown;
    if (name === "dirname") return first.isWhole ? { ...first, text: dirname(first.text) } : first;
    return joined(values, (texts) => (name === "resolve" ? texts.reduce(resolveStep) : texts.join(sep)));
  }

  function url([relative, base]: readonly ts.Node[]): PathValue {
    if (!base) return converted(relative, "pathToFileURL");
    const [step, from] = [evaluate(relative), evaluate(base)];
    if (!from.form || /^\w+:/.test(step.text)) return unknown;
    const folder = from.text.endsWith(sep) ? from.text : dirname(from.text);
    const text = step.isWhole && step.text === "" ? from.text : resolveStep(folder, unescaped(step.text));
    return { text: normalize(text), isWhole: from.isWhole && step.isWhole, form: "url" };
  }

  return evaluate;
}

/** The texts and expressions of a template or a string concatenation, in order. */
export function piecesOf(node: ts.Node): (string | ts.Node)[] | undefined {
  if (ts.isTemplateExpression(node)) {
    const spans = node.templateSpans.flatMap(({ expression, literal }) => [expression, literal.text]);
    return [node.head.text, ...spans].filter((piece) => piece !== "");
  }
  const terms: ts.Node[] = [];
  let rest = node;
  for (; ts.isBinaryExpression(rest) && rest.operatorToken.kind === ts.SyntaxKind.PlusToken; rest = rest.left)
    terms.push(rest.right);
  if (terms.length === 0) return undefined;
  return [rest, ...terms.reverse()].map((term) => (ts.isStringLiteralLike(term) ? term.text : term));
}

/** Joins values, up to the first value that is only partly known. */
function joined(values: PathValue[], combine: (texts: string[]) => string): PathValue {
  const open = values.findIndex(({ isWhole }) => !isWhole);
  const text = combine(values.slice(0, open < 0 ? undefined : open + 1).map((value) => value.text));
  const form = values[0]?.form;
  return { text: form ? normalize(text) : text, isWhole: open < 0, form: form === "url" ? "href" : form };
}

/** Unlike `resolve`, this keeps a trailing separator, which distinguishes a folder from the start of a name. */
function resolveStep(from: string, step: string): string {
  return isAbsolute(step) ? resolve(step) : `${from}${sep}${step === "." || step === ".." ? `${step}${sep}` : step}`;
}

function unescaped(text: string): string {
  const path = text.replace(/[?#].*/s, "");
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}
