import ts from "typescript";

/** The export names that can be read statically from a CommonJS file or its declarations. */
export function commonJsNamesOf(file: ts.SourceFile): string[] {
  if (!/\bexports\b|\bexport\s*=/.test(file.text)) return [];
  /** Keyed by the holder's name: `exports`, a variable or a namespace. */
  const parts = new Map<string, (string | ts.Expression)[]>();
  const add = (holder: string, ...more: (string | ts.Expression)[]): void => {
    const key = holder === "module.exports" ? "exports" : holder;
    if (!parts.get(key)?.push(...more)) parts.set(key, more);
  };
  const visit = (node: ts.Node): void => {
    if (ts.isExportAssignment(node) && node.isExportEquals) add("exports", node.expression);
    else if (ts.isVariableDeclaration(node) && node.initializer) add(node.name.getText(), node.initializer);
    else if (ts.isModuleDeclaration(node)) add(node.name.text, ...valueNamesIn(node));
    else if (isAssignment(node)) {
      const { left, right } = node;
      if (left.getText() === "module.exports") add("exports", right);
      else if (ts.isPropertyAccessExpression(left)) add(left.expression.getText(), left.name.text);
      else if (ts.isElementAccessExpression(left)) add(left.expression.getText(), ...textOf(left.argumentExpression));
    } else if (ts.isCallExpression(node) && node.arguments[0]) {
      const [holder, ...rest] = node.arguments;
      if (calls(node, "assign") || calls(node, "defineProperties")) add(holder.getText(), ...rest);
      else if (calls(node, "defineProperty")) add(holder.getText(), ...textOf(rest[0]));
    }
    ts.forEachChild(node, visit);
  };
  // In an ES module, `exports` is a variable like any other.
  if (!ts.isExternalModule(file) || file.statements.some((one) => ts.isExportAssignment(one) && one.isExportEquals))
    visit(file);

  const found = new Set(parts.get("exports"));
  for (const part of found) if (typeof part !== "string") for (const inner of partsOf(part, parts)) found.add(inner);
  return [...found].filter((part): part is string => typeof part === "string" && part !== "__esModule");
}

/** An object's keys, and the other objects that it copies keys from. */
function partsOf(value: ts.Expression, known: Map<string, (string | ts.Expression)[]>): (string | ts.Expression)[] {
  if (ts.isIdentifier(value)) return known.get(value.text) ?? [];
  if (isAssignment(value)) return [value.left, value.right];
  if (ts.isCallExpression(value)) return calls(value, "assign") || calls(value, "freeze") ? [...value.arguments] : [];
  if (!ts.isObjectLiteralExpression(value)) return [];
  return value.properties.flatMap<string | ts.Expression>((one) =>
    ts.isSpreadAssignment(one) ? [one.expression] : nameOf(one.name),
  );
}

function valueNamesIn({ body }: ts.ModuleDeclaration): string[] {
  return (body && ts.isModuleBlock(body) ? body.statements : []).flatMap((one) => {
    if (ts.isVariableStatement(one)) return one.declarationList.declarations.flatMap(({ name }) => nameOf(name));
    return ts.isFunctionDeclaration(one) || ts.isClassDeclaration(one) || ts.isEnumDeclaration(one)
      ? nameOf(one.name)
      : [];
  });
}

function isAssignment(node: ts.Node): node is ts.BinaryExpression {
  return ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.EqualsToken;
}

function calls({ expression }: ts.CallExpression, method: string): boolean {
  return (
    ts.isPropertyAccessExpression(expression) &&
    expression.name.text === method &&
    expression.expression.getText() === "Object"
  );
}

function nameOf(name: ts.Node | undefined): string[] {
  return name && ts.isIdentifier(name) ? [name.text] : textOf(name);
}

function textOf(node: ts.Node | undefined): string[] {
  return node && ts.isStringLiteralLike(node) ? [node.text] : [];
}
