import ts from "typescript";
import type { ExtractContext } from "../../compiler/context.js";
import { declarationOf, initializerOf, symbolAt } from "../../compiler/syntax.js";
import { declarationOfSchema, isStandardSchema, type NamedSchema } from "../../types/standard-schema.js";
import { entriesOf, evaluate, valueBehind } from "../constants.js";

/** The callee's name as its library exports it, however it was imported. */
export function calleeNameOf({ checker }: ExtractContext, { expression }: ts.CallExpression): string {
  if (ts.isPropertyAccessExpression(expression)) return expression.name.text;
  if (!ts.isIdentifier(expression)) return "";
  const imported = declarationOf(checker.getSymbolAtLocation(expression));
  return imported && ts.isImportSpecifier(imported) ? (imported.propertyName ?? imported.name).text : expression.text;
}

/** The zod or valibot file that declares the callee. These are the only libraries whose calls we understand. */
export function libraryFileOf({ checker }: ExtractContext, call: ts.CallExpression): string | undefined {
  const file = declarationOf(symbolAt(checker, call.expression))?.getSourceFile().fileName;
  return file && /\/node_modules\/[^/]*(zod|valibot)/.test(file) ? file : undefined;
}

const plainSteps =
  /^(object|strictObject|extend|array|string|number|boolean|enum|picklist|literal|union|optional|nullable)$/;

/** Whether a schema adds nothing to its type. If so, the spec can stay at format 1, and a run loads no library. */
export function saysOnlyItsType(context: ExtractContext, schema: NamedSchema): boolean {
  const { checker } = context;
  const start = initializerOf(declarationOfSchema(context, schema));
  const parts = new Set(start ? [start] : []);
  for (const part of parts) {
    const node = valueBehind(checker, part);
    let inner: Iterable<ts.Expression> | undefined;
    if (ts.isCallExpression(node)) {
      const name = calleeNameOf(context, node);
      // valibot's `optional(schema, default)`
      const hasDefault = /^(optional|nullable)$/.test(name) && node.arguments.length > 1;
      if (!libraryFileOf(context, node) || !plainSteps.test(name) || hasDefault) return false;
      const receiver = ts.isPropertyAccessExpression(node.expression) ? [node.expression.expression] : [];
      inner = [
        ...receiver.filter((one) => isStandardSchema(context, checker.getTypeAtLocation(one))),
        ...node.arguments,
      ];
    } else if (ts.isArrayLiteralExpression(node)) inner = node.elements;
    else if (ts.isObjectLiteralExpression(node)) {
      const values = [...(entriesOf(checker, node)?.values() ?? [node])];
      // An object that is not a shape holds options, such as a description.
      inner = values.every((one) => isStandardSchema(context, checker.getTypeAtLocation(one))) ? values : undefined;
    } else inner = evaluate(checker, node) === undefined ? undefined : [];
    if (!inner) return false;
    for (const one of inner) parts.add(one);
  }
  return parts.size > 0;
}
