// While any run is active, `console` and parts of `process` are redirected per run. Other code gets the originals.
import { Console } from "node:console";
import { syncBuiltinESMExports } from "node:module";
import { resolve } from "node:path";
import { currentIsolation, replaceMethod, type Undo } from "@sigline/runtime/guest";
import { TestRun } from "./test-run.js";

let running = 0;
let undos: Undo[] = [];

export async function withRedirectedGlobals<T>(body: () => Promise<T>): Promise<T> {
  if (running++ === 0) undos = redirectAll();
  try {
    return await body();
  } finally {
    if (--running === 0) for (const undo of undos) undo();
  }
}

function currentRun(): TestRun | undefined {
  const run = currentIsolation();
  return run instanceof TestRun && !run.hasEnded ? run : undefined;
}

function redirectAll(): Undo[] {
  return [
    ...Object.keys(Console.prototype).map((name) =>
      redirectMethod(console, name, (run, ...values) => Reflect.get(run.console, name)(...values)),
    ),
    ...redirectConsoleStreams(),
    redirectProperty(process, "stdin", (run) => run),
    redirectProperty(process, "env", (run) => run),
    redirectProperty(process.stdout, "isTTY", (run) => run.stdout),
    redirectProperty(process.stdout, "columns", (run) => run.stdout),
    redirectMethod(process, "cwd", (run) => run.cwd),
    redirectMethod(process, "chdir", (run, folder) => {
      run.cwd = resolve(run.cwd, folder as string);
    }),
    redirectMethod(process, "exit", (run, code) => run.exit(Number(code ?? process.exitCode ?? 0) & 255)),
    // Last, since its `syncBuiltinESMExports` must also cover the `process` functions above.
    redirectHome(),
  ];
}

/** A test runner gives `console` streams of its own, and loggers such as winston write straight to them. */
function redirectConsoleStreams(): Undo[] {
  return (["stdout", "stderr"] as const).flatMap((name) => {
    const stream: object | undefined = Reflect.get(console, `_${name}`);
    if (!stream || stream === process[name]) return [];
    return redirectMethod(stream, "write", (run, chunk, ...rest) => {
      run.capture(name, chunk as string | Uint8Array);
      const done = rest.at(-1);
      if (typeof done === "function") process.nextTick(done, null);
      return true;
    });
  });
}

/** Node's `homedir` reads the real environment. ES imports see the replacement only after `syncBuiltinESMExports`. */
function redirectHome(): Undo {
  const os = process.getBuiltinModule("node:os");
  const undo = replaceMethod(os, "homedir", (original) => currentRun()?.home ?? original());
  syncBuiltinESMExports();
  return () => {
    undo();
    syncBuiltinESMExports();
  };
}

function redirectMethod(owner: object, name: string, inRun: (run: TestRun, ...values: unknown[]) => unknown): Undo {
  return replaceMethod(owner, name, (original, ...values) => {
    const run = currentRun();
    return run ? inRun(run, ...values) : original(...values);
  });
}

/** Inside a run, redirects the property to the object that `standIn` returns, if that object has a value for it. */
function redirectProperty(owner: object, name: string, standIn: (run: TestRun) => object): Undo {
  const own = Object.getOwnPropertyDescriptor(owner, name);
  const original = own ?? { value: Reflect.get(owner, name), writable: true };
  const get = (): unknown => {
    const run = currentRun();
    return (run && Reflect.get(standIn(run), name)) ?? (original.get ? original.get.call(owner) : original.value);
  };
  const set = (value: unknown): void => {
    const run = currentRun();
    if (run) Reflect.set(standIn(run), name, value);
    else if (original.writable) original.value = value;
    else original.set?.call(owner, value);
  };
  Object.defineProperty(owner, name, { get, set, configurable: true });
  return () => {
    if (Object.getOwnPropertyDescriptor(owner, name)?.get !== get) return;
    if (own) Object.defineProperty(owner, name, own);
    else Reflect.deleteProperty(owner, name);
  };
}
