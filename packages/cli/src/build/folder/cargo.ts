import { dirname, resolve } from "node:path";
import type { Metafile } from "esbuild";
import { isInstalled, packageFolderOf } from "../../files/folders.js";
import { manifestsFrom } from "../../files/manifest.js";
import { packageNameOf } from "../../sources/source.js";
import { findingsByPackage, ownFindings } from "../differences.js";
import type { Bundled, Bundler } from "../modules/bundler.js";
import type { Linked } from "../modules/linker.js";
import { installedFolder } from "../modules/module-files.js";
import { isMadeUp } from "../modules/names-in-bundle.js";
import { CarriedPackages } from "./packages.js";

/** The packages that a folder build must copy whole, judging by a first bundle that included them all. */
export function carriedPackages({ modules, metafile }: Bundled, bundler: Bundler): CarriedPackages {
  const carried = new CarriedPackages(bundler.isExternal);
  const placed = findingsByPackage(modules);
  const names = ownFindings(modules).flatMap((one) =>
    one.kind === "resolve" ? [[one.specifier, one.location.file]] : [],
  );
  // A package that loads modules by name, as pino does its transports, gets those names from the user's code.
  if ([...modules].some(([file, { loadsByName }]) => loadsByName && placed.has(packageFolderOf(file) ?? "")))
    for (const [file, module] of modules)
      if (!isInstalled(file)) names.push(...packageNamesIn(module, file).map((name) => [name, file]));
  const named = names.flatMap(([specifier = "", file = ""]) => {
    const name = packageNameOf(specifier);
    const folder = name && !bundler.isExternal(name) ? installedFolder(name, dirname(file)) : undefined;
    return folder && isInstalled(folder) ? folder : [];
  });
  carried.add([...named, ...placed.keys()]);
  carried.add(importedByCarried(carried, metafile, bundler.job.source.folder));
  return carried;
}

/**
 * The strings that probably name a package, if one is installed under that name. A plain word such as "debug" counts
 * only as a `target`, or if a package.json above `file` depends on it.
 */
function packageNamesIn({ strings, targets }: Linked, file: string): string[] {
  const lists = [...manifestsFrom(dirname(file))].flatMap(({ fields }) => [
    fields.dependencies,
    fields.devDependencies,
    fields.optionalDependencies,
  ]);
  const declared = new Set(lists.flatMap((list) => Object.keys(list ?? {})));
  return [...strings.keys()].filter((text) => {
    const name = packageNameOf(text) ?? "";
    return /[@-]/.test(name) || targets.includes(text) || declared.has(name);
  });
}

/** A package may import another package without declaring it. */
function importedByCarried(carried: CarriedPackages, { inputs }: Metafile, folder: string): string[] {
  const reached = new Set(Object.keys(inputs).filter((path) => carried.placeOf(resolve(folder, path))));
  for (const path of reached) for (const one of inputs[path]?.imports ?? []) reached.add(one.path);
  return [...reached].filter((path) => !isMadeUp(path)).flatMap((path) => packageFolderOf(resolve(folder, path)) ?? []);
}
