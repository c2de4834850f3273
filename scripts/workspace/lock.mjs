import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { root } from "./pnpm.mjs";

const lockFile = join(root, ".turbo/workspace.lock");

function tryToLock() {
  try {
    writeFileSync(lockFile, String(process.pid), { flag: "wx" });
    return true;
  } catch (error) {
    if (error.code === "EEXIST") return false;
    throw error;
  }
}

function isAbandoned() {
  try {
    // Signal 0 only asks whether the process exists.
    process.kill(Number(readFileSync(lockFile, "utf8")), 0);
    return false;
  } catch (error) {
    return error.code === "ESRCH";
  }
}

/** Two scripts can start at once, as in a pipeline. Only one of them may install or build at a time. */
export async function alone(work) {
  mkdirSync(dirname(lockFile), { recursive: true });
  const unlock = () => rmSync(lockFile, { force: true });
  while (!tryToLock()) {
    if (isAbandoned()) unlock();
    else await sleep(200);
  }
  process.once("exit", unlock);
  work();
  process.off("exit", unlock);
  unlock();
}
