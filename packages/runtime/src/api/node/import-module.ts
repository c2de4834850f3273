import { createRequire } from "node:module";
import { isAbsolute, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";

/** Imports a module that a spec in `folder` names, with Node's own loader. */
export async function importModule(specifier: string, folder: string): Promise<unknown> {
  const module = await import(urlOf(specifier, folder));
  // Node cannot always detect a CommonJS module's named exports.
  return { ...(typeof module.default === "object" && module.default), ...module };
}

function urlOf(specifier: string, folder: string): string {
  if (specifier.startsWith(".") || isAbsolute(specifier)) return pathToFileURL(resolve(folder, specifier)).href;
  try {
    const found = createRequire(join(folder, "spec")).resolve(specifier);
    return isAbsolute(found) ? pathToFileURL(found).href : found;
  } catch {
    // The package may export only for `import`, so let Node resolve it.
    return specifier;
  }
}
