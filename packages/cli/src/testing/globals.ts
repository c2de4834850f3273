// While any run is going on, `console` and parts of `process` ask which run is calling. Other code gets the originals.
import { Console } from "node:console";
import { resolve } from "node:path";
import { currentIsolation, replaceMethod } from "@sigline/runtime/guest";
import { TestRun } from "./test-run.js";

type Undo = () => void;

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
    redirectProperty("stdin"),
    redirectProperty("env"),
    redirectMethod(process, "cwd", (run) => run.cwd),
    redirectMethod(process, "chdir", (run, folder) => {
      run.cwd = resolve(run.cwd, folder as string);
    }),
    redirectMethod(process, "exit", (run, code) => run.exit(Number(code ?? process.exitCode ?? 0) & 255)),
  ];
}

function redirectMethod(owner: object, name: string, inRun: (run: TestRun, ...values: unknown[]) => unknown): Undo {
  return replaceMethod(owner, name, (original, ...values) => {
    const run = currentRun();
    return run ? inRun(run, ...values) : original(...values);
  });
}

function redirectProperty(name: "stdin" | "env"): Undo {
  const original = Object.getOwnPropertyDescriptor(process, name) as PropertyDescriptor;
  const get = (): unknown => currentRun()?.[name] ?? (original.get ? original.get.call(process) : original.value);
  const set = (value: unknown): void => {
    const run = currentRun();
    if (run) Reflect.set(run, name, value);
    else if (original.writable) original.value = value;
    else original.set?.call(process, value);
  };
  Object.defineProperty(process, name, { get, set, configurable: true });
  return () => {
    if (Object.getOwnPropertyDescriptor(process, name)?.get === get) Object.defineProperty(process, name, original);
  };
}
