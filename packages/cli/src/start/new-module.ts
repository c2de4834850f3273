import type Module from "node:module";

export type CompilableModule = Module & { _compile(code: string, file: string): void };

/** An empty CommonJS module. Our own module's class is the quick way: `node:module` starts the ES module loader too. */
export function newModule(file: string): CompilableModule {
  const Class = process.versions.bun ? process.getBuiltinModule("node:module") : (module.constructor as typeof Module);
  return Object.assign(new Class(file), { filename: file }) as CompilableModule;
}
