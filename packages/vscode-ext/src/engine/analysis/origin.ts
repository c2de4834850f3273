// Which source a spec came from. The quick fix overwrites the spec from that source, so this never guesses.
import { dirname, relative, resolve, sep } from "node:path";
import { type Spec, stringifySpec } from "@sigline/spec";
import type { Buffers, SpecFacts } from "../../protocol.js";
import type { EditorExtractor } from "./compiler.js";
import { isFile, localHandlersOf, modulesOf, readSpec } from "./read-spec.js";
import { realPath } from "./spelling.js";

export function describeSpec(file: string, confirmed: string | undefined): SpecFacts | undefined {
  if (!isFile(file)) return undefined;
  const { spec, text } = readSpec(file, {});
  // Scan the text of an invalid spec too, so that it stays linked to its files and its errors are reported.
  const pathsUnder = (key: string): string[] =>
    [...text.matchAll(new RegExp(`"${key}"\\s*:\\s*"(\\.[^"]*)"`, "g"))].map(([, path = ""]) =>
      resolve(dirname(file), path),
    );
  const modules = spec ? modulesOf(spec, file) : [...new Set(pathsUnder("module"))];
  const entry = spec?.["x-source"];
  const recorded =
    typeof entry === "string" ? resolve(dirname(file), entry) : spec ? undefined : pathsUnder("x-source")[0];
  const source = [recorded, confirmed].find((path) => path && isFile(path));
  const isInDoubt = !source && spec !== undefined && (recorded !== undefined || couldBeExtracted(spec));
  return { file, name: spec?.name, modules, recorded, source, isInDoubt };
}

/**
 * The extractor always records how a function is called. A hand-written spec may too, so this only decides whether to
 * ask.
 */
function couldBeExtracted(spec: Spec): boolean {
  const handlers = localHandlersOf(spec).map(({ handler }) => handler);
  return handlers.length > 0 && handlers.every((one) => one.arguments || one.instance || one.steps);
}

/** What `sigline extract <source> -o <specFile>` writes. */
export function specTextOf(
  compiler: EditorExtractor,
  source: string,
  specFile: string,
  buffers: Buffers,
): string | undefined {
  const { spec } = compiler.extract(source, buffers, specFile);
  if (!spec) return undefined;
  const path = relative(realPath(dirname(specFile)), realPath(source)).replaceAll(sep, "/");
  const { sigline, name, ...rest } = spec;
  return stringifySpec({ sigline, name, "x-source": path.startsWith("../") ? path : `./${path}`, ...rest });
}
