import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { type Source, SourceError } from "../sources/index.js";
import { type Importer, importerWithMain } from "./catcher.js";
import type * as Loader from "./loader/loader.js";
import { namespaceOf } from "./namespace.js";

/** `Program.importModule` for `sigline run`. The loader is installed at the first call that needs it. */
export function importerFor(source: Source): Importer {
  // For a package or a pipe this file does not exist, and only its folder matters.
  const entry = join(source.folder, source.kind === "package" ? "[package].json" : basename(source.id));
  const importModule = importerWithMain((specifier) => {
    const { importFrom }: typeof Loader = require("./loader.cjs");
    return importFrom(entry, specifier).catch((error) => Promise.reject(explained(error)));
  });
  return async (specifier, main) => {
    const builtin = process.getBuiltinModule(specifier);
    return builtin ? namespaceOf(builtin, false) : importModule(specifier, main);
  };
}

function explained(error: unknown): unknown {
  const { name, message, stack, diagnostics } = Object(error) as Partial<SourceError>;
  // An error from the hooks' thread has lost its class.
  if (name === "SourceError" && diagnostics) return new SourceError(diagnostics);
  // Node puts the place of a module's syntax error, or of a name that is not exported, before the stack.
  const [, url, line, indent] = (name === "SyntaxError" && /^(file:.*):(\d+)\n.*\n(\s*)/.exec(stack ?? "")) || [];
  if (!url || !message) return error;
  const location = { file: fileURLToPath(url), line: Number(line), column: (indent?.length ?? 0) + 1 };
  return new SourceError([{ severity: "error", code: "cannot-bundle", message: `${message}.`, location }]);
}
