import { createRequire, isBuiltin } from "node:module";
import { dirname } from "node:path";
import { pathToFileURL } from "node:url";
import type { FileFacts } from "./bundle-api.js";

export function factsOf(filename: string): FileFacts {
  const require = createRequire(filename);
  const url = pathToFileURL(filename).href;
  const resolve = (specifier: string): string => {
    if (/^(\.{0,2}\/|\w+:)/.test(specifier)) return new URL(specifier, url).href;
    return isBuiltin(specifier) ? `node:${specifier}` : pathToFileURL(require.resolve(specifier)).href;
  };
  const place = { filename, dirname: dirname(filename) };
  return { ...place, require, meta: { ...place, url, resolve, main: false } };
}
