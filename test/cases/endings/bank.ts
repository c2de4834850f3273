import { appendFileSync, existsSync } from "node:fs";
import type { Writable } from "node:stream";
import { setTimeout as sleep } from "node:timers/promises";

interface Tx { rows: number[] }

/** @context */
export async function* transaction(slow = 0): AsyncGenerator<Tx> {
  let outcome = "COMMIT";
  try {
    yield { rows: [] };
  } catch {
    outcome = "ROLLBACK";
  }
  if (slow) await sleep(slow);
  appendFileSync("log", `${outcome}\n`);
}

export function pay(tx: Tx) {
  Promise.reject(new Error("forgot an await"));
  return "paid";
}
export function* add(tx: Tx) {
  for (let n = 0; n < 200_000; n++) yield `added ${tx.rows.push(n)}`;
}
/** @effect read */
export function* list(tx: Tx) {
  for (let n = 0; n < 200_000; n++) yield n;
}
export async function chat(tx: Tx) {
  console.log("a");
  await sleep(300);
  console.log("b");
}
export async function stop(tx: Tx) {
  process.kill(process.pid, "SIGTERM");
  await sleep(30_000);
}

interface Lock { held: true }

/** @context */
export function* lock(): Generator<Lock> {
  try {
    yield { held: true };
  } finally {
    throw new Error("The lock is gone.");
  }
}
export function push(lock: Lock, throws = false) {
  if (throws) throw Object.assign(new Error("Try later."), { exitCode: 75 });
  process.exitCode = 3;
}
export function leave(tx: Tx) {
  process.exit(0);
}
export function idle(tx: Tx, to: Writable, writes = false) {
  if (writes) to.write("early\n");
  setTimeout(() => to.write("late\n"), 5000);
}
export function fuse() {
  setTimeout(() => {
    appendFileSync("blown", "");
    throw new Error("too late");
  }, 300);
}
export async function outlast() {
  while (!existsSync("blown")) await sleep(20);
  return "unharmed";
}
