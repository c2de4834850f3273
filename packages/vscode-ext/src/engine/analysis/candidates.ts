import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Spec } from "@sigline/spec";
import { kebabCase } from "@sigline/spec/model";
import { isAtOrBelow, isSourceFile, stemOf } from "../../logic/files.js";
import type { SourceCandidate } from "../../protocol.js";
import type { EditorExtractor } from "./compiler.js";
import { isFile, localHandlersOf, modulesOf, readSpec } from "./read-spec.js";

const mostTried = 8;

/** The files that a spec with no `x-source` may have come from, for the user to choose among. */
export function candidatesOf(compiler: EditorExtractor, specFile: string): SourceCandidate[] {
  const { spec } = readSpec(specFile, {});
  if (!spec) return [];
  const wanted = handlerKeysOf(spec);
  const fits = (source: string): boolean => {
    const made = compiler.extract(source, {}, specFile).spec;
    const keys = new Set(made && handlerKeysOf(made));
    return made?.name === spec.name && wanted.every((key) => keys.has(key));
  };
  return sourcesNear(specFile, spec.name, modulesOf(spec, specFile))
    .map((file, index) => ({ file, fits: index < mostTried && fits(file) }))
    .sort((a, b) => Number(b.fits) - Number(a.fits));
}

function handlerKeysOf(spec: Spec): string[] {
  return localHandlersOf(spec).map(({ command, handler }) =>
    JSON.stringify([command, handler.module, handler.export, handler.member, handler.instance?.member]),
  );
}

/** The sources near a spec or its handlers. Files that seem to have the spec's name come first. */
function sourcesNear(specFile: string, name: string, modules: string[]): string[] {
  const home = dirname(specFile);
  const folders = new Set([home, ...modules.flatMap((module) => foldersUpTo(home, dirname(module)))]);
  for (const folder of [...folders]) folders.add(join(folder, "src")).add(join(folder, "bin"));
  const files = [...folders].flatMap(sourcesIn);
  const isNamed = (file: string): boolean => kebabCase(stemOf(file)) === kebabCase(name) || saysName(file, name);
  const likely = [
    ...files.filter(isNamed),
    ...(modules.length === 1 ? modules.filter(isFile) : []),
    ...files.filter((file) => [stemOf(specFile), "index", "main", "cli"].includes(stemOf(file))),
  ];
  return [...new Set([...likely, ...files])];
}

/** `folder` and those above it, up to the first that holds `other`. */
function foldersUpTo(other: string, folder: string): string[] {
  const isLast = isAtOrBelow(folder, other) || dirname(folder) === folder;
  return isLast ? [folder] : [folder, ...foldersUpTo(other, dirname(folder))];
}

function sourcesIn(folder: string): string[] {
  try {
    const names = readdirSync(folder).filter((name) => isSourceFile(name) && !/\.(test|spec)\./.test(name));
    return names.map((name) => join(folder, name)).filter(isFile);
  } catch {
    return [];
  }
}

function saysName(file: string, name: string): boolean {
  try {
    return [...readFileSync(file, "utf8").matchAll(/@name\s+([^\s*]+)/g)].some(([, said]) => said === name);
  } catch {
    return false;
  }
}
