import { basename, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import type { Location } from "@sigline/spec";
import type { Message } from "esbuild";
import { type Source, SourceError } from "../sources/index.js";
import { type Importer, importerWithMain } from "./catcher.js";
import { findBug } from "./find-bug.js";
import type * as Loader from "./loader/loader.js";
import { namespaceOf } from "./namespace.js";

/** `Program.importModule` for `sigline run`. The loader is installed at the first call that needs it. */
export function importerFor(source: Source): Importer {
  // For a package or a pipe this file does not exist, and only its folder matters.
  const entry = join(source.folder, source.kind === "package" ? "[package].json" : basename(source.id));
  const importModule = importerWithMain((specifier) => {
    const { importFrom }: typeof Loader = require("./loader.cjs");
    return importFrom(entry, specifier).catch(async (error) => {
      throw explained(error) ?? (await locatedByEsbuild(error, specifier, source.folder)) ?? error;
    });
  });
  return async (specifier, main) => {
    const builtin = process.getBuiltinModule(specifier);
    return builtin ? namespaceOf(builtin, false) : importModule(specifier, main);
  };
}

function explained(error: unknown): SourceError | undefined {
  const { name, message, stack, diagnostics } = Object(error) as Partial<SourceError>;
  // An error from the hooks' thread has lost its class.
  if (name === "SourceError" && diagnostics) return new SourceError(diagnostics);
  // Node puts the place of a module's syntax error, or of a name that is not exported, before the stack.
  const [, url, line, indent] = (name === "SyntaxError" && /^(file:.*):(\d+)\n.*\n(\s*)/.exec(stack ?? "")) || [];
  if (!url || !message) return undefined;
  return invalidCode(`${message}.`, {
    file: fileURLToPath(url),
    line: Number(line),
    column: (indent?.length ?? 0) + 1,
  });
}

/** TypeScript's parser accepts some invalid code, such as a name that is declared twice, and V8 does not say where it is. */
async function locatedByEsbuild(error: unknown, specifier: string, folder: string): Promise<SourceError | undefined> {
  if (Object(error).name !== "SyntaxError" || findBug(error)) return undefined;
  const { build } = await import("esbuild");
  const options = { bundle: true, packages: "external", format: "esm", write: false, logLevel: "silent" } as const;
  const { errors = [] } = await build({ ...options, entryPoints: [resolve(folder, specifier)] }).catch(Object);
  // esbuild resolves fewer imports than the loader does.
  const { text, location } = (errors as Message[]).find((one) => !one.text.startsWith("Could not resolve")) ?? {};
  if (!location) return undefined;
  return invalidCode(`${text}.`, { file: resolve(location.file), line: location.line, column: location.column + 1 });
}

function invalidCode(message: string, location: Location): SourceError {
  return new SourceError([{ severity: "error", code: "cannot-bundle", message, location }]);
}
