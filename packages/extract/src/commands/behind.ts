// A type annotation or an override hides a member's other declarations from help, but must not hide their guards.
import { memoize } from "@sigline/spec/model";
import ts from "typescript";
import { mentionsNoMcp } from "../comments/no-mcp.js";
import type { ExportEntry } from "../exports/entry.js";
import { type TracedValue, valueOfExpression, valueOfSymbol } from "../exports/value.js";
import type { CommandScope } from "./scope.js";

export const mentionsGuard: (file: ts.SourceFile) => boolean = memoize(
  (file: ts.SourceFile) => /@(confirm|around)/.test(file.text) || mentionsNoMcp(file),
);

const anyGuardsIn = memoize((program: ts.Program) =>
  program.getSourceFiles().some((file) => !program.isSourceFileDefaultLibrary(file) && mentionsGuard(file)),
);

/**
 * An entry's hidden declarations: its implementation behind a declared type, and the members that it overrides or
 * implements.
 */
export function valuesBehind(scope: CommandScope, entry: ExportEntry): TracedValue[] {
  // A quick reading may not have loaded the package that holds the guard. The search below loads it.
  if (!scope.quick && !anyGuardsIn(scope.program)) return [];
  const found: TracedValue[] = [entry];
  const add = (type: ts.Type): void => {
    const property = type.getProperty(entry.name);
    const value = property && valueOfSymbol(scope, property);
    if (value && !found.some(({ trail }) => trail[0] === value.trail[0])) found.push(value);
  };
  for (const holder of scope.declarations ?? []) for (const type of typesMadeFor(scope, holder, new Set())) add(type);
  // The loop also visits the values that it adds.
  for (const { trail } of found)
    for (const member of trail.filter(ts.isClassElement)) {
      const isStatic = ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Static;
      const bases = ts.isClassLike(member.parent) ? member.parent.heritageClauses : undefined;
      for (const base of bases?.flatMap(({ types }) => types) ?? [])
        add(scope.checker.getTypeAtLocation(isStatic ? base.expression : base));
    }
  return found.slice(1);
}

/** The types of the object literals and instances that a value comes from, directly or as a function's result. */
function typesMadeFor(scope: CommandScope, { trail }: TracedValue, seen: Set<ts.Node>): ts.Type[] {
  const made = trail.at(-1);
  if (!made || seen.has(made)) return [];
  seen.add(made);
  if (ts.isObjectLiteralExpression(made) || ts.isNewExpression(made)) return [scope.checker.getTypeAtLocation(made)];
  let sources: readonly ts.Expression[] = [];
  if (ts.isAwaitExpression(made)) sources = [made.expression];
  else if (ts.isConditionalExpression(made)) sources = [made.whenTrue, made.whenFalse];
  else if (ts.isGetAccessor(made)) sources = resultsOf(made);
  else if (ts.isCallExpression(made)) {
    const own = valueOfExpression(scope, made.expression).trail.flatMap(resultsOf);
    // A function with no visible body, such as `Object.freeze`, may return its argument.
    sources = own.length > 0 ? own : made.arguments;
  }
  return sources.flatMap((source) => typesMadeFor(scope, valueOfExpression(scope, source), seen));
}

function resultsOf(node: ts.Node): ts.Expression[] {
  const body = ts.isFunctionLike(node) ? (node as ts.FunctionLikeDeclaration).body : undefined;
  if (!body || !ts.isBlock(body)) return body ? [body] : [];
  const results: ts.Expression[] = [];
  const visit = (inner: ts.Node): void => {
    if (ts.isReturnStatement(inner) && inner.expression) results.push(inner.expression);
    else if (!ts.isFunctionLike(inner)) ts.forEachChild(inner, visit);
  };
  visit(body);
  return results;
}
