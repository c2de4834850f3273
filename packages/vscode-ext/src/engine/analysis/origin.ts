// Which source a spec came from. The quick fix overwrites the spec from that source, so this never guesses.
import { dirname, relative, resolve, sep } from "node:path";
import { diffSpecs, type Spec, stringifySpec } from "@sigline/spec";
import type { Buffers, SpecFacts } from "../../protocol.js";
import { candidatesOf } from "./candidates.js";
import type { EditorExtractor } from "./compiler.js";
import { isFile, localHandlersOf, modulesOf, readSpec } from "./read-spec.js";
import { realPath } from "./spelling.js";

const mostTried = 8;

export async function describeSpec(
  file: string,
  remembered: string | undefined,
  loadCompiler: () => Promise<EditorExtractor>,
): Promise<SpecFacts | undefined> {
  if (!isFile(file)) return undefined;
  const { spec, text } = readSpec(file, {});
  // A spec that does not parse keeps its ties, so that someone is told.
  const pathsUnder = (key: string): string[] =>
    [...text.matchAll(new RegExp(`"${key}"\\s*:\\s*"(\\.[^"]*)"`, "g"))].map(([, path = ""]) =>
      resolve(dirname(file), path),
    );
  const modules = spec ? modulesOf(spec, file) : [...new Set(pathsUnder("module"))];
  const entry = spec?.["x-source"];
  const recorded =
    typeof entry === "string" ? resolve(dirname(file), entry) : spec ? undefined : pathsUnder("x-source")[0];
  const facts = { file, modules, recorded };
  if (recorded && isFile(recorded)) return { ...facts, source: recorded };
  const known = remembered && isFile(remembered) ? remembered : undefined;
  if (!spec) return { ...facts, source: known ?? file };
  if (known === file || !(recorded || looksExtracted(spec))) return { ...facts, source: file };

  const { likely, others } = candidatesOf(file, spec.name, modules);
  const among = async (files: string[]): Promise<string[]> =>
    files.length > 0 ? sourcesAmong([...new Set(files)].slice(0, mostTried), spec, file, await loadCompiler()) : [];
  let found = await among(known ? [known, ...likely] : likely);
  // A `bin` entry gives its name to a file of any other.
  if (found.length === 0 && !known) found = await among(others);
  const source = found.length === 1 ? found[0] : known;
  return source ? { ...facts, source } : { ...facts, candidates: [...new Set([...found, ...likely, ...others])] };
}

/** The extractor always says how a function is called, and a person seldom does. */
function looksExtracted(spec: Spec): boolean {
  const handlers = localHandlersOf(spec).map(({ handler }) => handler);
  return handlers.length > 0 && handlers.every((one) => one.arguments || one.instance || one.steps);
}

/** The sources that give the spec's name and all its handlers. Sources that give exactly its commands are preferred. */
function sourcesAmong(candidates: string[], spec: Spec, specFile: string, compiler: EditorExtractor): string[] {
  const keysOf = (one: Spec): string[] =>
    localHandlersOf(one).map(({ command, handler }) =>
      JSON.stringify([command, handler.module, handler.export, handler.member, handler.instance?.member]),
    );
  const wanted = keysOf(spec);
  const fitting = candidates.flatMap((source) => {
    const made = compiler.extract(source, {}, specFile).spec;
    const keys = new Set(made && keysOf(made));
    return made?.name === spec.name && wanted.every((key) => keys.has(key)) ? { source, made } : [];
  });
  const exact = fitting.length > 1 ? fitting.filter(({ made }) => diffSpecs(spec, made).verdict === "none") : [];
  return (exact.length > 0 ? exact : fitting).map(({ source }) => source);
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
