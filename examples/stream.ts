/**
 * Generators print each item as it comes.
 * @module
 */

/**
 * Count down.
 * @param from Where to start. @integer @minimum 0
 * @param delayMs The pause after each number. @minimum 0
 * @example stream countdown 5
 */
export async function* countdown(from: number, delayMs = 300, signal?: AbortSignal) {
  for (let count = from; count > 0; count--) {
    yield String(count);
    await new Promise((resume) => setTimeout(resume, delayMs));
    // Ctrl-C fires the signal.
    signal?.throwIfAborted();
  }
  yield "Lift-off!";
}

/**
 * List Fibonacci numbers.
 * @param count How many. @integer @minimum 0
 * @example stream fibonacci --count 100
 * @example stream fibonacci --count 3 --json
 */
export function* fibonacci(count = 10) {
  let [value, next] = [0n, 1n];
  for (let index = 0; index < count; index++) {
    yield value;
    [value, next] = [next, value + next];
  }
}
