// What the `bin` entries of the project's package.json mean for a build.
import { dirname, join, posix, resolve } from "node:path";
import type { Diagnostic, Spec } from "@sigline/spec";
import { isJsonObject, withTypedName } from "@sigline/spec/model";
import { isInside, shownPath, specifierOf } from "../files/folders.js";
import { manifestsFrom } from "../files/manifest.js";
import { realPathOf } from "../files/output.js";
import { isFile } from "../files/stamp.js";
import type { Source } from "../sources/source.js";
import { readModule } from "./modules/module-files.js";

export interface Bin {
  name: string;
  /** The real path of the entry's target. */
  file: string;
  /** The folder of its package.json. */
  folder: string;
}

/** The `bin` entries of each package.json above the built `entry` or the source, nearest first. */
export function binsAround(entry: string, source: Source): Bin[] {
  const manifests = [...manifestsFrom(dirname(entry)), ...manifestsFrom(source.folder)];
  return [...new Map(manifests.map(({ folder, fields }) => [folder, fields]))].flatMap(([folder, { name, bin }]) => {
    const entries = isJsonObject(bin) ? Object.entries(bin) : [[name, bin]];
    // As for npm, "@scope/tool" gives the command "tool".
    return entries.flatMap(([key, path]) =>
      typeof key === "string" && typeof path === "string"
        ? { name: posix.basename(key), file: realPathOf(resolve(folder, path)), folder }
        : [],
    );
  });
}

/** Renames the spec to its `bin` name, unless the source states a name. */
export function withBinName(spec: Spec, source: Source, bins: Bin[], entry: string): Spec {
  const names = bins.filter(({ name, file }) => file === entry && /^\S+$/.test(name)).map(({ name }) => name);
  const [name] = names;
  return !name || names.includes(spec.name) || statesName(source, spec.name) ? spec : withTypedName(spec, name);
}

/**
 * Searches the source for `@name`, since a spec does not record where its name came from. A `.d.ts` may have the tag.
 */
function statesName({ kind, id }: Source, name: string): boolean {
  if (kind === "package" || kind === "spec") return kind === "spec";
  const files = [id, id.replace(/\.([cm]?)js$/, ".d.$1ts")].filter(isFile);
  return files.some((file) => [...readModule(file).matchAll(/@name\s+([^\s*]+)/g)].some(([, word]) => word === name));
}

/** Reports each `bin` that points into the output folder at a file that will not exist. */
export function danglingBins(bins: Bin[], entry: string, isFolder: boolean): Diagnostic[] {
  const isInOutput = (file: string): boolean =>
    isFolder ? isInside(dirname(entry), file) : dirname(file) === dirname(entry);
  // If this build has a `bin` of its own, the other entries probably belong to later builds.
  const hasOwn = bins.some(({ file }) => file === entry);
  const dangling = bins.filter(({ file }) => file !== entry && isInOutput(file) && !isFile(file));
  return dangling.map(({ name, file, folder }) => ({
    severity: hasOwn ? "note" : "warning",
    code: "missing-bin",
    message: `The bin "${name}" points at ${shownPath(file)}, which does not exist. This build writes ${shownPath(entry)}.`,
    hint: hasOwn
      ? "Build that file too, or remove the entry."
      : `Point it at "${specifierOf(entry, folder).replace(/^\.\//, "")}".`,
    location: { file: join(folder, "package.json"), line: 1, column: 1 },
  }));
}
