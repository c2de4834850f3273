import type { Schema } from "@sigline/spec";
import ts from "typescript";
import type { ExtractContext, Result } from "../compiler/context.js";
import { builtinNameOf, typeArgumentsOf } from "../types/kinds.js";
import { allowsUndefined, concreteType, isAbsent, partsOf, type Typed } from "../types/members.js";
import { unresolvedNameIn } from "../types/unresolved.js";
import { attempt, Unsupported } from "../types/unsupported.js";
import { follow, writtenAs, writtenInside } from "../types/written.js";
import { SchemaGenerator } from "./generator.js";
import { anyOf } from "./unions.js";

const streamNames =
  /^(Async)?(Generator|IterableIterator|IteratorObject)$|^(AsyncIterable|ReadableStream|\w+Iterator)$/;

/**
 * A function's result type as `--json` prints it. A type that cannot be described is omitted. `step` is the function's
 * index in a sequence.
 *
 * More global types can change what the compiler infers: `process.exit()` ends a branch only once Node's types are
 * loaded. So each result comes from the first tier that resolved it, whatever tier other commands need.
 */
export function resultOf(context: ExtractContext, signature: ts.Signature, at: ts.Node, step: number): Result {
  const { quick, command = [] } = context;
  if (quick && !quick.needsResult(command)) return {};
  const { declaration } = signature;
  if (declaration && (!declaration.type || ts.isMethodDeclaration(declaration))) quick?.resultBodies.add(declaration);
  const key = JSON.stringify([command, step, declaration?.pos]);
  const settled = context.results.get(key);
  if (settled) return settled;
  let isResolved = true;
  const loadMoreTypes = (): void => {
    isResolved = false;
    context.loadMoreTypes();
  };
  const result = readResult({ ...context, loadMoreTypes }, signature, at);
  if (isResolved) context.results.set(key, result);
  return result;
}

function readResult(context: ExtractContext, signature: ts.Signature, at: ts.Node): Result {
  const { checker } = context;
  const declared = signature.declaration?.type;
  if (declared && unresolvedNameIn(context, declared)) context.loadMoreTypes();
  const promised = checker.getReturnTypeOfSignature(signature);
  const type = concreteType(checker, checker.getAwaitedType(promised) ?? promised);
  const outer = writtenAs(declared);
  const written = outer && type !== promised ? writtenInside(follow(context, outer), 0) : outer;

  if (streamNames.test(builtinNameOf(context, type) ?? "")) {
    const [item] = typeArgumentsOf(context, type);
    const returns = item && describe(context, { type: item, written: writtenInside(written, 0) }, at);
    return { ...(returns && { returns }), streams: true };
  }
  if (isAsyncIterable(type)) return { streams: true };
  // A run prints nothing for an instance that is returned only for chaining.
  if (returnsThis(signature.declaration) && !type.getProperty("toJSON")) return {};
  const returns = describe(context, { type, written }, at);
  return returns ? { returns } : {};
}

function isAsyncIterable(type: ts.Type): boolean {
  if (!(type.flags & ts.TypeFlags.Object)) return false;
  return type.getProperties().some(({ escapedName }) => String(escapedName).startsWith("__@asyncIterator"));
}

function describe(context: ExtractContext, typed: Typed, at: ts.Node): Schema | undefined {
  const parts = partsOf(typed.type);
  if (parts.every(isAbsent) || (parts.length > 1 && parts.some(isAsyncIterable))) return undefined;
  const schema = attempt(context, () => new SchemaGenerator(context, "result", "result", at).generate(typed));
  if (schema instanceof Unsupported || Object.keys(schema).length === 0) return undefined;
  if (!allowsUndefined(typed.type)) return schema;
  const { definitions, ...present } = schema;
  return { ...anyOf([...(present.anyOf ?? [present]), { type: "null" }]), ...(definitions && { definitions }) };
}

/** Whether a method returns its own instance, according to its declared type or to all of its `return`s. */
function returnsThis(method: ts.Node | undefined): boolean {
  if (!method || !ts.isMethodDeclaration(method) || !ts.isClassLike(method.parent)) return false;
  const { type, body } = method;
  const promised = type && ts.isTypeReferenceNode(type) && type.typeName.getText() === "Promise";
  if ((promised ? type.typeArguments?.[0] : type)?.kind === ts.SyntaxKind.ThisType) return true;
  const returned: (ts.Expression | undefined)[] = [];
  const visit = (node: ts.Node): void => {
    if (ts.isReturnStatement(node)) returned.push(node.expression);
    else if (!ts.isFunctionLike(node)) ts.forEachChild(node, visit);
  };
  if (body) visit(body);
  return returned.length > 0 && returned.every((one) => one?.kind === ts.SyntaxKind.ThisKeyword);
}
