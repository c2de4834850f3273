import ts from "typescript";
import type { ExtractContext } from "../compiler/context.js";
import { forEachNode } from "../compiler/syntax.js";
import { loneRestOf, takesAnything } from "../types/kinds.js";
import { type TracedValue, valueOfExpression } from "./value.js";

// A wrapper is `withLog(fn)` or `fn.bind(…)`: a function that passes its arguments on to another.

/** The limit guards against wrappers that wrap each other. */
const mostWrappers = 16;

/** A value's trail, followed by the trails of the functions that it wraps. */
export function trailThroughWrappers(context: ExtractContext, value: TracedValue): ts.Node[] {
  return layersOf(context, value).flatMap(({ trail }) => trail);
}

/** The signature of the function inside an untyped wrapper, if the wrapper passes its arguments on unchanged. */
export function signatureInside(context: ExtractContext, value: TracedValue): ts.Signature | undefined {
  const [outermost, ...inner] = layersOf(context, value);
  const isOpaque = ({ type }: TracedValue): boolean => takesAnything(context, type) && passesArgumentsOn(type);
  if (!outermost || !isOpaque(outermost)) return undefined;
  const [signature, another] = inner.find((layer) => !isOpaque(layer))?.type.getCallSignatures() ?? [];
  return another ? undefined : signature;
}

function layersOf(context: ExtractContext, value: TracedValue): TracedValue[] {
  const layers = [value];
  let inner = wrappedIn(context, value);
  for (; inner && layers.length <= mostWrappers; inner = wrappedIn(context, inner)) layers.push(inner);
  return layers;
}

function wrappedIn(context: ExtractContext, { type, trail }: TracedValue): TracedValue | undefined {
  const call = trail.at(-1);
  if (!call || !ts.isCallExpression(call) || !loneRestOf(type)) return undefined;
  const { expression: callee } = call;
  const isBind = ts.isPropertyAccessExpression(callee) && callee.name.text === "bind";
  const values = (isBind ? [callee.expression] : call.arguments).map((one) => valueOfExpression(context, one));
  const [only, another] = values.filter((one) => one.type.getCallSignatures().length > 0);
  return another ? undefined : only;
}

/** Whether `(...args) => …` calls `fn(...args)` or `fn.apply(this, args)`, where `fn` is an enclosing parameter. */
function passesArgumentsOn(type: ts.Type): boolean {
  const wrapper = type.getCallSignatures()[0]?.declaration;
  const rest = loneRestOf(type)?.name;
  if (!wrapper || rest === undefined) return false;
  const calls = new Set<string>();
  forEachNode(wrapper, (node) => {
    if (ts.isCallExpression(node)) calls.add(node.getText().replace(/\s/g, ""));
  });
  const names = ts.findAncestor(wrapper.parent, ts.isFunctionLike)?.parameters.map(({ name }) => name.getText()) ?? [];
  return names.some((fn) =>
    [`${fn}(...${rest})`, `${fn}.apply(this,${rest})`, `${fn}.apply(null,${rest})`, `${fn}.call(this,...${rest})`].some(
      (call) => calls.has(call),
    ),
  );
}
