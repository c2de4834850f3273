import { resolve } from "node:path";
import type { Plugin } from "vite";

/** Serves `virtual:<name>`, whose default export is the JSON value that `make` gives. */
export function virtualModule(name: string, make: (watch: (file: string) => void) => unknown): Plugin {
  const resolvedId = `\0virtual:${name}`;
  return {
    name: `sigline-${name}`,
    resolveId: (id) => (id === `virtual:${name}` ? resolvedId : undefined),
    async load(id) {
      if (id !== resolvedId) return undefined;
      return `export default ${JSON.stringify(await make((file) => this.addWatchFile(resolve(file))))};`;
    },
  };
}
