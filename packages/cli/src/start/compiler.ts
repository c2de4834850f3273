import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { distFolder } from "../installation.js";
import { type Evaluated, usesCodeCache } from "./code-cache.js";
import { requireWithCodeCache } from "./require-cached.js";

/** V8's code for TypeScript, from when sigline was built. A first run on the same V8 need not compile it. */
export function shippedCompilerCode(): string {
  const { version } = require("typescript/package.json");
  return join(distFolder, `typescript-${version}-v8-${process.versions.v8}-${process.platform}-${process.arch}.bin`);
}

/** Puts TypeScript into Node's own module cache, where typescript-json-schema finds it too. */
export function loadCompiler(): Evaluated | undefined {
  const file = require.resolve("typescript");
  if (require.cache[file] || !usesCodeCache()) return undefined;
  const shipped = (): Buffer | undefined =>
    existsSync(shippedCompilerCode()) ? readFileSync(shippedCompilerCode()) : undefined;
  const compiler = requireWithCodeCache({ file, shownAs: "typescript.js", shipped }, "extraction", require);
  require.cache[file] = { id: file, filename: file, loaded: true, exports: compiler.value } as NodeJS.Module;
  return compiler;
}
