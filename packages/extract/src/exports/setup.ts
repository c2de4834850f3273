// A handler names the module that declares it, so modules that only re-export it need not load. A module that does
// more, such as `import "dotenv/config"`, is a set-up module and must load. The first is enough, since it imports the
// rest.
import type { FunctionReference } from "@sigline/spec";
import { memoize } from "@sigline/spec/model";
import ts from "typescript";
import { type ExtractContext, isOwn } from "../compiler/context.js";
import { wayOf } from "../compiler/imports.js";
import { isMainCall } from "./main-call.js";
import { modulePathOf } from "./modules.js";

/** The first set-up module that an export of `module` passes through, including the module that declares it. */
export function setupOnWay(context: ExtractContext, module: ts.Symbol, name: string): string | undefined {
  const files = wayOf(context.checker, module, name).modules.flatMap((one) => one.declarations ?? []);
  return setupAmong(context, files.filter(ts.isSourceFile));
}

export function setupAmong(context: ExtractContext, files: ts.SourceFile[]): string | undefined {
  // Declaration files have no statements, so check the JavaScript beside them.
  const { file: entry = "", declarations } = context.source;
  const codeOf = (file: ts.SourceFile): ts.SourceFile =>
    (file.fileName === declarations && context.program.getSourceFile(entry)) || file;
  const first = files.find((file) => setsUp(codeOf(file)) && isOwn(context, file));
  return first && modulePathOf(context, first);
}

/** Adds the set-up module to a reference, unless the reference's own module already loads it. */
export function withSetup<T extends FunctionReference>(
  context: ExtractContext,
  reference: T,
  setup: string | undefined,
): T {
  if (setup === undefined || reference.module === setup) return reference;
  const { specifier, file = "" } = context.source;
  return reference.module === (specifier ?? modulePathOf(context, file)) ? reference : { ...reference, setup: [setup] };
}

const setsUp = memoize((file: ts.SourceFile): boolean => file.statements.some((one) => !onlyDeclares(one)));

function onlyDeclares(statement: ts.Statement): boolean {
  if (ts.isImportDeclaration(statement)) return statement.importClause !== undefined;
  if (!ts.isExpressionStatement(statement))
    return ts.isDeclarationStatement(statement) || ts.isVariableStatement(statement) || ts.isEmptyStatement(statement);
  const { expression } = statement;
  const isCommonJsExport = ts.isBinaryExpression(expression) && /^(module\.)?exports\b/.test(expression.left.getText());
  const call = ts.isAwaitExpression(expression) || ts.isVoidExpression(expression) ? expression.expression : expression;
  return isCommonJsExport || ts.isStringLiteral(expression) || isMainCall(call);
}
