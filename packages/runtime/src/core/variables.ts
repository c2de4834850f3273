import type { Surroundings } from "./host.js";

export function homeFolderOf({ env }: Surroundings): string | undefined {
  return env?.HOME || env?.USERPROFILE || undefined;
}

/** Makes a table of variables. With `ignoresCase` it acts like `process.env` on Windows, where `Path` is `PATH`. */
export function byVariableName<T>(entries: [string, T][], ignoresCase: boolean): Record<string, T> {
  const plain: Record<string, T> = Object.create(null);
  const spellingOf = (name: string | symbol): string | symbol =>
    (typeof name === "string" && Object.keys(plain).find((key) => key.toUpperCase() === name.toUpperCase())) || name;
  const table = ignoresCase
    ? new Proxy(plain, {
        get: (_, name) => Reflect.get(plain, spellingOf(name)),
        set: (_, name, value) => Reflect.set(plain, spellingOf(name), value),
        has: (_, name) => Reflect.has(plain, spellingOf(name)),
        deleteProperty: (_, name) => Reflect.deleteProperty(plain, spellingOf(name)),
        getOwnPropertyDescriptor: (_, name) => Reflect.getOwnPropertyDescriptor(plain, spellingOf(name)),
      })
    : plain;
  for (const [name, value] of entries) table[name] = value;
  return table;
}
