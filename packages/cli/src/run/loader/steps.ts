// Node's hooks come in an async and a sync form. Ours are written once for both, as generators.

/** Yields what the next hook returned, and gets back its value. */
export type Steps<T> = Generator<unknown, T, never>;

export function* settled<T>(result: T | Promise<T>): Steps<T> {
  return yield result;
}

export function runAtOnce<T>(steps: Steps<T>): T {
  let step = steps.next();
  while (!step.done) step = steps.next(step.value as never);
  return step.value;
}

export async function runWaiting<T>(steps: Steps<T>): Promise<T> {
  let step = steps.next();
  while (!step.done)
    step = await Promise.resolve(step.value).then(
      (value) => steps.next(value as never),
      (error) => steps.throw(error),
    );
  return step.value;
}
