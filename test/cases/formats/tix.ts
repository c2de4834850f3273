/**
 * @module
 * @formats settings
 * @envPrefix TIX
 * @config tix
 */

const tickets = [
  { id: 1, title: "Crash", body: "long text", owner: null, cost: "-5.00" },
  { id: 2, title: "Typo", body: "more text", owner: { login: "ana" }, cost: "=1+1" },
];

export const all = () => tickets;

export function* pages() {
  yield* tickets;
}

/** @columns id title owner.login */
export const list = () => tickets;

/** @columns title id */
export function* recent() {
  yield* tickets;
}

/** @columns id title */
export const show = () => tickets[1];

export const years = () => [{ name: "x", 2024: 1, 2023: 2 }];

export const tuning = () => ({ rate: 0.0000001, note: "a\tb" });

export const hostile = () => [{ text: "\x1b[2J\x9b\u202e" }];

export function* leaves() {
  yield { id: 1 };
  process.exit(3);
}
