import type { ExecHandler, FunctionReference, Handler, ModuleHandler } from "@sigline/spec";
import { instancesOf, kebabCase, type Route } from "@sigline/spec/model";
import { messages } from "../../core/messages.js";
import type { Call } from "../../core/outcome.js";
import type { Program } from "../../core/program.js";

export type Callable = (...values: unknown[]) => unknown;

/** A value, with the object that is its `this`. */
export interface FoundFunction {
  value: unknown;
  owner?: unknown;
  /** `value` is a class, and the handler is a method of its instance. */
  isClass?: boolean;
}

function memberOf(owner: unknown, key: string): unknown {
  const value = owner === undefined || owner === null ? undefined : (owner as Record<string, unknown>)[key];
  // A method that every object inherits, such as `toString`, is never a handler.
  return [Object.prototype, Function.prototype].some(
    (base) => Object.getOwnPropertyDescriptor(base, key)?.value === value,
  )
    ? undefined
    : value;
}

export function follow(start: unknown, keys: readonly string[]): FoundFunction {
  return keys.reduce<FoundFunction>(({ value }, key) => ({ value: memberOf(value, key), owner: value }), {
    value: start,
  });
}

/** Finds the key of `owner` for the command `name`, in any naming style. The spec's own spelling is preferred. */
function keyFor(owner: unknown, name: string, spellings: string[] = []): string {
  const meant = [...spellings.filter((key) => kebabCase(key) === name), name].find((key) => key in Object(owner));
  if (meant !== undefined) return meant;
  for (let level = owner; Object(level) === level; level = Object.getPrototypeOf(level)) {
    const key = Object.getOwnPropertyNames(level).find((one) => !one.startsWith("_") && kebabCase(one) === name);
    if (key) return key;
  }
  return name;
}

function keysOf(reference: ModuleHandler): string[] {
  return [...(reference.main ? [] : [reference.export ?? "default"]), ...(reference.member ?? [])];
}

async function imported(program: Program, reference: ModuleHandler): Promise<FoundFunction> {
  for (const setup of reference.setup ?? []) await program.importModule?.(setup, false);
  const module = await program.importModule?.(reference.module, reference.main === true);
  const { value, owner } = follow(module, keysOf(reference));
  return { value, owner, isClass: reference.instance !== undefined };
}

function canRun({ value }: FoundFunction, handler: ModuleHandler | undefined): boolean {
  return typeof value === "function" || (handler?.steps !== undefined && Array.isArray(value));
}

/** Looks up a command's function in `program.handlers`, by the command's path. */
function suppliedHandler(
  program: Program,
  route: Route,
  handler: ModuleHandler | undefined,
): FoundFunction | undefined {
  const fits = (found: FoundFunction): boolean => canRun(found, handler);
  const method = instancesOf(handler ?? {}).flatMap(({ member }) => member);
  const methodDepth = method.length;
  const declared = handler ? keysOf(handler) : [];
  const spellings = [...declared, ...method];
  const isDefault = route.groups.at(-1)?.defaultCommand === route.command.name;

  const search = (start: FoundFunction, path: string[]): FoundFunction | undefined => {
    const { value } = start;
    if (value === undefined) return undefined;
    if (path.length === 0 && fits(start)) return start;
    if (handler?.instance && path.length === methodDepth && fits(start)) return { ...start, isClass: true };
    const [name, ...rest] = path;
    const byName = name === undefined ? undefined : search(follow(value, [keyFor(value, name, spellings)]), rest);
    const exported = follow(value, ["default"]);
    const found = byName ?? (exported.value === value ? undefined : search(exported, path));
    if (found) return found;
    // A default or renamed command has a different name from its export.
    if (isDefault && path.length === 1 && fits(exported)) return exported;
    const byExport = follow(value, declared);
    const isInPlace = declared[0] !== "default" && declared.length + methodDepth === path.length;
    return isInPlace && fits(byExport) ? { ...byExport, isClass: methodDepth > 0 } : undefined;
  };

  return search({ value: program.handlers }, route.path);
}

/** Finds a command's function: first in `program.handlers`, then in the module that the spec names. */
export async function findHandler(
  program: Program,
  route: Route,
  handler: ModuleHandler | undefined,
): Promise<FoundFunction> {
  const found = suppliedHandler(program, route, handler) ?? (handler && (await imported(program, handler)));
  if (found && canRun(found, handler)) return found;
  const command = [route.spec.name, ...route.path].join(" ");
  if (!handler || !program.importModule) throw new Error(messages.noHandler(command, route.path));
  throw new Error(messages.cannotRun(command, messages.noExport(handler, keysOf(handler).join("."))));
}

/** Loads a `@parse`, `@complete` or `@render` function. With `route`, the handlers of its groups are tried first. */
export async function loadFunction(program: Program, reference: FunctionReference, route?: Route): Promise<Callable> {
  const { value, owner } = await findFunction(program, reference, route?.path);
  return (value as Callable).bind(owner);
}

/** `name` is the function's export name in the group at `path`, which may differ from its name in its own module. */
export async function findFunction(
  program: Program,
  reference: FunctionReference,
  path: string[] = [],
  name?: string,
): Promise<FoundFunction> {
  const holders = holdersOf(program, path);
  const supplied = holders.map((holder) => follow(holder, keysOf(reference)));
  if (name !== undefined) supplied.unshift(follow(holders[0], [name]));
  const found = supplied.find((one) => one.value !== undefined) ?? (await imported(program, reference));
  if (typeof found.value === "function") return found;
  const message = program.importModule ? messages.noExport : messages.notAmongHandlers;
  throw new Error(message(reference, keysOf(reference).join(".")));
}

/**
 * Finds an export that is not a function, such as a schema. A value in `program.handlers` is used only if it `fits`.
 */
export async function findExport(
  program: Program,
  reference: FunctionReference,
  path: string[],
  fits: (value: unknown) => boolean,
): Promise<{ value: unknown; name: string }> {
  const keys = keysOf(reference);
  const supplied = holdersOf(program, path).map((holder) => follow(holder, keys));
  const { value } = supplied.find((one) => fits(one.value)) ?? (await imported(program, reference));
  return { value, name: keys.join(".") };
}

/** The handlers of each group on the way to a command, the nearest first. */
function holdersOf({ handlers }: Program, path: string[]): unknown[] {
  const holders = [handlers];
  for (const word of path) holders.unshift(memberOf(holders[0], keyFor(holders[0], word)));
  return holders;
}

const isExec = (handler: Handler | undefined): handler is ExecHandler => handler !== undefined && "exec" in handler;

/** The `exec` program for a call: the command's own, or the nearest group's if the command has no other handler. */
export function execHandlerOf(program: Program, { route, signature }: Call): ExecHandler | undefined {
  if (isExec(signature.handler)) return signature.handler;
  const inherited = signature.handler ? undefined : route.groups.map(({ handler }) => handler).findLast(isExec);
  return inherited && !suppliedHandler(program, route, undefined) ? inherited : undefined;
}
