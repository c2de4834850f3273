import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import type { Program } from "@sigline/runtime/run";
import { rootRoute, routesFrom } from "@sigline/spec/model";
import { isFile } from "../files/stamp.js";
import { loadProgram } from "../run/program.js";
import { findSource } from "../sources/index.js";
import type { RunCliOptions } from "./options.js";

const programs = new Map<string, Promise<Program>>();
let lastImport: Promise<unknown> = Promise.resolve();

export function pathOf(place: string | URL): string {
  return typeof place !== "string" || place.startsWith("file:") ? fileURLToPath(String(place)) : place;
}

/** The program for one run. A source is read once per process, like its modules. */
export async function programFor(source: string | URL, cwd: string, options: RunCliOptions): Promise<Program> {
  const path = pathOf(source);
  const word = !isFile(path) && isFile(resolve(cwd, path)) ? resolve(cwd, path) : path;
  const { id, folder } = findSource(word);
  const key = `${id} in ${folder}`;
  const loading = programs.get(key) ?? loadProgram(word).then(forTests);
  programs.set(key, loading);
  loading.catch(() => programs.delete(key));
  const program = await loading;
  const { handlers, context } = options;
  if (context) checkProviders(program, Object.keys(context));
  return { ...program, handlers, provided: context };
}

/** A stand-in under a wrong name would let the real provider run. */
function checkProviders({ spec }: Program, names: string[]): void {
  const providers = routesFrom(rootRoute(spec)).flatMap(({ command }) => command.providers ?? []);
  const known = [...new Set(providers.map(({ name }) => name))];
  const unknown = names.find((name) => !known.includes(name));
  if (unknown === undefined) return;
  const hint = known.length > 0 ? `It has ${known.join(", ")}.` : "A provider is an exported function with @context.";
  throw new Error(`${spec.name} has no provider "${unknown}" to replace. ${hint}`);
}

function forTests(program: Program): Program {
  const imports = new Map<string, Promise<unknown>>();
  return {
    ...program,
    // Imports run one at a time, since a `main()` call is matched to its module only by order.
    importModule(specifier, main) {
      const key = `${main} ${specifier}`;
      const known = imports.get(key);
      if (known) return known;
      const importing = lastImport.then(() => program.importModule?.(specifier, main));
      lastImport = importing.catch(() => imports.delete(key));
      imports.set(key, importing);
      return importing;
    },
  };
}
