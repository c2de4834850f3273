import type { Instance, ModuleHandler } from "@sigline/spec";
import { messages } from "../../core/messages.js";
import { isStream } from "../print/stream.js";
import { argumentsOf } from "./arguments.js";
import { type Callable, type FoundFunction, findHandler, follow } from "./functions.js";
import { type CallScope, deferDisposal } from "./scope.js";

/** The state passed along the chain. Each link passes on a copy, so every call of `next` starts afresh. */
interface Passage extends CallScope {
  handler?: ModuleHandler;
  /** The function or class to call, as resolved by the earlier links. */
  callee: FoundFunction;
}

type NextLink = (passage: Passage) => Promise<unknown>;

/** A step around the handler. It may call `next` any number of times, and returns the result. */
export type Link = (passage: Passage, next: NextLink) => Promise<unknown>;

/** Calls a JavaScript handler through the chain, whose outermost link comes first. */
export function callHandler(scope: CallScope, ...beforeInstance: Link[]): Promise<unknown> {
  const links: Link[] = [loadHandler, ...beforeInstance, makeInstance];
  const { files } = scope.call;
  if (files) links.push((passage, next) => files.watch(() => next(passage)));
  const chain = links.reduceRight<NextLink>((next, link) => (passage) => link(passage, next), invoke);
  const handler = scope.call.signature.handler as ModuleHandler | undefined;
  return chain({ ...scope, handler, callee: { value: undefined } });
}

async function loadHandler(passage: Passage, next: NextLink): Promise<unknown> {
  const { program, call, handler } = passage;
  return next({ ...passage, callee: await findHandler(program, call.route, handler) });
}

async function makeInstance(passage: Passage, next: NextLink): Promise<unknown> {
  const { callee, handler } = passage;
  if (!callee.isClass || !handler?.instance) return next(passage);
  const method = methodOf(callee.value, handler.instance, passage);
  if (typeof method.value === "function" || Array.isArray(method.value)) return next({ ...passage, callee: method });
  throw new Error(messages.noMethod(handler.instance.member));
}

const membersRead = /* @__PURE__ */ new WeakMap<object, Map<string, FoundFunction>>();

/** Creates the instance, and any nested instances on the way to the method. */
export function methodOf(type: unknown, instance: Instance, scope: CallScope): FoundFunction {
  const made = instanceOf(type, instance, scope);
  // A getter may return a new group each time, and a provider in that group must share the command's instance.
  const read = membersRead.get(made as object) ?? new Map<string, FoundFunction>();
  membersRead.set(made as object, read);
  let found: FoundFunction = { value: made };
  for (const [index, key] of instance.member.entries()) {
    const path = JSON.stringify(instance.member.slice(0, index + 1));
    found = read.get(path) ?? follow(found.value, [key]);
    read.set(path, found);
  }
  return instance.instance && found.value ? methodOf(found.value, instance.instance, scope) : found;
}

/** A class's commands and its providers share one instance. */
function instanceOf(type: unknown, { arguments: list }: Instance, scope: CallScope): unknown {
  if (!scope.made.has(type)) {
    scope.made.set(type, Reflect.construct(type as Callable, argumentsOf(list, scope)));
    deferDisposal(scope, (type as Callable).name, scope.made.get(type));
  }
  return scope.made.get(type);
}

async function invoke(passage: Passage): Promise<unknown> {
  const { callee, handler, frame, values } = passage;
  const { value, owner } = callee;
  for (const one of [value].flat()) frame.functions.add(one);
  if (handler?.steps && Array.isArray(value)) return runSequence(value, handler, passage);
  const list = handler?.arguments ? argumentsOf(handler.arguments, passage) : [Object.fromEntries(values)];
  const result = await Reflect.apply(value as Callable, owner, list);
  return result === owner && isOnlyForChaining(result, passage) ? undefined : result;
}

/** Detects `return this` for chaining. Printing that object would show its private fields. */
function isOnlyForChaining(instance: unknown, { call }: Passage): boolean {
  if (typeof instance !== "object" || instance === null || isStream(instance)) return false;
  const isRendered = call.route.command.render !== undefined && !call.json;
  return !isRendered && typeof (instance as { toJSON?: unknown }).toJSON !== "function";
}

/** Runs the steps in order, and stops at the first that throws or is interrupted. */
async function runSequence(
  functions: unknown[],
  { steps = [], results = "last" }: ModuleHandler,
  scope: CallScope,
): Promise<unknown> {
  const missing = steps.find((_, index) => typeof functions[index] !== "function");
  if (missing) throw new Error(messages.noStep(missing.name));
  const all: [string, unknown][] = [];
  for (const [index, { name, arguments: list }] of steps.entries()) {
    scope.checkInterrupt();
    const result = await (functions[index] as Callable)(...argumentsOf(list, scope));
    if (results === "last" && index === steps.length - 1) return result;
    all.push([name, await finished(result)]);
  }
  return results === "object" ? Object.fromEntries(all) : all.map(([, result]) => result);
}

// Drains a generator, so that its work is done before the next step starts.
async function finished(result: unknown): Promise<unknown> {
  if (!isStream(result)) return result ?? null;
  const items: unknown[] = [];
  for await (const item of result) items.push(item);
  return items;
}
