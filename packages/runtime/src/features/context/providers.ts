import type { Provider } from "@sigline/spec";
import { argumentsIn, findProvider, lineageOf, namedBy, type Taking } from "@sigline/spec/model";
import { messages } from "../../core/messages.js";
import { argumentsOf } from "../../pipeline/call/arguments.js";
import { methodOf } from "../../pipeline/call/chain.js";
import { type Callable, findFunction } from "../../pipeline/call/functions.js";
import { type CallScope, defer, deferDisposal } from "../../pipeline/call/scope.js";
import { takeFiles } from "./files.js";

const aboutContext = {
  noProvider: (name: string) => `There is no provider "${name}".`,
  noGenerator: (name: string) => `The provider "${name}" is declared as a generator, and returned none.`,
  noYield: (name: string) => `The provider "${name}" ended without yielding its value.`,
  secondYield: (name: string) => `The provider "${name}" yielded twice. It must yield once, and then clean up.`,
  tooLate: () => "A hook called next() after it had ended.",
};

type Yielder = Generator<unknown> | AsyncGenerator<unknown>;

/** Runs, in order, the providers that the arguments name. Returns a scope that has their values. */
export async function provide<T extends CallScope>(scope: T, taking: Taking): Promise<T> {
  const { program, call, made } = scope;
  const named = namedBy(taking.arguments);
  const parameters = named.flatMap(({ parameter }) => parameter ?? []);
  if (call.files) await takeFiles(scope, parameters);
  const provided = new Map<string, unknown>();
  for (const { provider: name } of named) {
    if (name === undefined) continue;
    if (program.provided && Object.hasOwn(program.provided, name)) {
      provided.set(name, program.provided[name]);
      continue;
    }
    const found = findProvider(lineageOf(call.route), name, taking);
    if (!found) throw new Error(aboutContext.noProvider(name));
    if (!made.has(found.provider)) await make(scope, found.provider, found.depth);
    provided.set(name, made.get(found.provider));
  }
  checkWanted(scope);
  return { ...scope, provided };
}

/** No provider may start once the call is interrupted or abandoned. */
function checkWanted({ cleanUps, checkInterrupt }: CallScope): void {
  checkInterrupt();
  if (cleanUps.hasBegun) throw cleanUps.failure ? cleanUps.failure.error : new Error(aboutContext.tooLate());
}

/**
 * The scope for a provider, a hook or a completer. If only such a function takes the signal, an interrupt does not wait
 * for the handler.
 */
export function besideHandler(scope: CallScope): CallScope {
  return { ...scope, signal: scope.watch };
}

async function make(outer: CallScope, provider: Provider, depth: number): Promise<void> {
  const { name, instance } = provider;
  const path = outer.call.route.path.slice(0, depth);
  let found = await findFunction(outer.program, provider, path, instance || provider.member ? undefined : name);
  const scope = await provide(outer, { arguments: argumentsIn(provider), depth, taker: provider });
  if (instance) {
    found = methodOf(found.value, instance, scope);
    if (typeof found.value !== "function") throw new Error(messages.noMethod(instance.member));
  }
  const list = argumentsOf(provider.arguments ?? [], besideHandler(scope));
  const result = await Reflect.apply(found.value as Callable, found.owner, list);
  const value = provider.yields ? await enter(scope, result as Yielder, name) : result;
  // A provider may return a value that it received, and must not dispose of that value again.
  const isHandedOn = [...scope.made.values(), ...(scope.provided?.values() ?? [])].includes(value);
  if (!provider.yields && !isHandedOn) deferDisposal(scope, name, value);
  scope.made.set(provider, value);
}

/** Runs a generator up to its `yield`, and defers the rest. */
async function enter(scope: CallScope, generator: Yielder, name: string): Promise<unknown> {
  if (typeof generator?.next !== "function" || typeof generator.throw !== "function")
    throw new Error(aboutContext.noGenerator(name));
  const first = await generator.next();
  if (first.done) throw new Error(aboutContext.noYield(name));
  const requireDone = ({ done }: IteratorResult<unknown>): unknown => {
    if (done) return undefined;
    return then(generator.return(undefined), () => {
      throw new Error(aboutContext.secondYield(name));
    });
  };
  scope.transactions.add(name);
  defer(scope, name, (failure) => then(failure ? generator.throw(failure.error) : generator.next(), requireDone));
  return first.value;
}

/** Stays synchronous for a synchronous generator, so that an exiting process can tell that the clean-up finished. */
function then<T>(step: T | Promise<T>, use: (value: T) => unknown): unknown {
  return step instanceof Promise ? step.then(use) : use(step);
}
