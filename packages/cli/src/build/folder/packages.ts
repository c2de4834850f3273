// A package that depends on its own location is copied with its dependencies rather than bundled, so Node loads it
// normally. Copying only the files that it visibly reads would lose those whose names are computed at run time.
import { readFileSync } from "node:fs";
import { join, posix, relative, sep } from "node:path";
import { isJsonObject } from "@sigline/spec/model";
import { packageFolderOf } from "../../files/folders.js";
import { manifestsFrom } from "../../files/manifest.js";
import { packageNameAt } from "../differences.js";
import { installedFolder } from "../modules/module-files.js";
import { filesUnder, isIgnoreFile, omissionOf } from "./files-under.js";

/** The source files and intermediate files of a native addon's build. */
const addonSources = /\.(c|cc|cpp|h|hpp|lzz|o|a|obj|lib|pdb|mk|gypi?)$|^build\/.*(obj\.target|obj|\.deps)\//;

/** The layout of the copied packages in a folder build. */
export class CarriedPackages {
  /** The real folder of each package, by its path in the build. */
  readonly #folders = new Map<string, string>();
  readonly #files = new Map<string, string[]>();

  constructor(readonly isExternal: (name: string) => boolean) {}

  get size(): number {
    return this.#folders.size;
  }

  get names(): string[] {
    return [...new Set([...this.#folders.values()].map(packageNameAt))];
  }

  /** Adds packages, by their real folders, and all that they depend on. */
  add(folders: Iterable<string>): void {
    const pending: string[] = [];
    for (const folder of new Set(folders)) {
      if (this.#placeOfPackage(folder)) continue;
      const name = packageNameAt(folder);
      // A second version needs a node_modules of its own.
      const parent = this.#folders.has(`node_modules/${name}`) ? `node_modules/_${this.size}` : "";
      pending.push(this.#put(parent, name, folder));
    }
    for (const place of pending)
      for (const [name, folder] of this.#dependenciesOf(this.#folders.get(place) as string)) {
        const above = [
          "",
          ...[...place.matchAll(/\/node_modules\//g)].map(({ index }) => place.slice(0, index)),
          place,
        ];
        const seen = above
          .map((parent) => this.#folders.get(posix.join(parent, "node_modules", name)))
          .findLast(Boolean);
        // Two versions of two packages can depend on each other in an endless cycle.
        const isEndless = above.filter((parent) => this.#folders.get(parent) === folder).length > 1;
        if (seen !== folder && !isEndless) pending.push(this.#put(seen ? place : "", name, folder));
      }
  }

  #put(parent: string, name: string, folder: string): string {
    const place = posix.join(parent, "node_modules", name);
    this.#folders.set(place, folder);
    return place;
  }

  #placeOfPackage(folder: string): string | undefined {
    return [...this.#folders].find(([, one]) => one === folder)?.[0];
  }

  placeOf(file: string): string | undefined {
    const folder = packageFolderOf(file);
    const place = folder && this.#placeOfPackage(folder);
    return folder && place && posix.join(place, relative(folder, file).replaceAll(sep, "/"));
  }

  /** The file to copy to each place. */
  copies(): [place: string, file: string][] {
    return [...this.#folders].flatMap(([place, folder]) =>
      this.#filesOf(folder).map((file): [string, string] => [posix.join(place, file), join(folder, file)]),
    );
  }

  #filesOf(folder: string): string[] {
    if (!this.#files.has(folder)) {
      const files = filesUnder(folder, (file) => (isIgnoreFile(file) ? "tooling" : omissionOf(file))).paths;
      this.#files.set(folder, files.includes("binding.gyp") ? files.filter((one) => !addonSources.test(one)) : files);
    }
    return this.#files.get(folder) ?? [];
  }

  #dependenciesOf(folder: string): [name: string, folder: string][] {
    const [manifest] = manifestsFrom(folder);
    const fields = manifest?.folder === folder ? manifest.fields : {};
    const lists = [
      fields.dependencies,
      fields.optionalDependencies,
      fields.peerDependencies,
      fields.peerDependenciesMeta,
    ];
    const names = new Set(lists.flatMap((list) => (isJsonObject(list) ? Object.keys(list) : [])));
    return [...names].sort().flatMap((name) => {
      const isLeftOut = name.startsWith("@types/") || this.isExternal(name) || this.#onlyInstalls(name, folder, fields);
      const found = isLeftOut ? undefined : installedFolder(name, folder);
      return found ? [[name, found]] : [];
    });
  }

  /** Whether a dependency, such as prebuild-install, is named by the install script and by none of the code. */
  #onlyInstalls(name: string, folder: string, { scripts }: Record<string, unknown>): boolean {
    if (!isJsonObject(scripts) || !String(scripts.install).split(/\s+/).includes(name)) return false;
    const code = this.#filesOf(folder).filter((file) => /\.[cm]?js$/.test(file));
    return !code.some((file) => readFileSync(join(folder, file), "utf8").includes(name));
  }
}
