import { resolve } from "node:path";
import type { Diagnostic } from "@sigline/spec";
import type { Metafile } from "esbuild";
import { isInstalled, shownPath } from "../../files/folders.js";
import { firstEarlyRead } from "../scan/early-reads.js";
import { hasTopLevelAwait, parseModule } from "../scan/scan.js";
import type { Linked } from "./linker.js";
import { readModule } from "./module-files.js";
import { isMadeUp } from "./names-in-bundle.js";
import { awaitsForCarried } from "./outside.js";

type Import = Metafile["inputs"][string]["imports"][number];

/** The `import` statements between a bundle's modules. Modules are identified by their paths from `folder`. */
export class Graph {
  readonly #reached = new Map<string, Set<string>>();

  constructor(
    readonly metafile: Metafile,
    readonly folder: string,
  ) {}

  #importsOf(path: string): Import[] {
    return (this.metafile.inputs[path]?.imports ?? []).filter(({ kind }) => kind === "import-statement");
  }

  #reaches(from: string, to: string): boolean {
    let reached = this.#reached.get(from);
    if (!reached) {
      reached = new Set(this.#importsOf(from).map(({ path }) => path));
      for (const one of reached) for (const { path } of this.#importsOf(one)) reached.add(path);
      this.#reached.set(from, reached);
    }
    return reached.has(to);
  }

  isInCycle(path: string): boolean {
    return this.#reaches(path, path);
  }

  /** Notes on where the user's modules may load differently than under Node. */
  notes(modules: Map<string, Linked>, awaitingInBundle: Set<string>): Diagnostic[] {
    // Ignore an external package's stand-in, which has top-level `await` only in a build.
    const causes = [...awaitingInBundle].filter((path) => this.#awaitsUnderNode(path));
    const awaiting = new Set(
      [...awaitingInBundle].filter((path) => causes.some((one) => one === path || this.#reaches(path, one))),
    );
    return Object.keys(this.metafile.inputs).flatMap((path) => {
      const file = resolve(this.folder, path);
      const module = isInstalled(file) ? undefined : modules.get(file);
      return module
        ? [...this.#earlyRead(path, file, module), ...this.#awaitBefore(path, file, modules, awaiting)]
        : [];
    });
  }

  #awaitsUnderNode(path: string): boolean {
    if (isMadeUp(path)) return awaitsForCarried(path);
    const file = resolve(this.folder, path);
    return hasTopLevelAwait(parseModule(file, readModule(file)));
  }

  #earlyRead(path: string, file: string, { code }: Linked): Diagnostic[] {
    const cyclic = this.#importsOf(path).filter((one) => this.#reaches(one.path, path));
    const specifiers = cyclic.map(({ original }) => original ?? "");
    const location = specifiers.length > 0 ? firstEarlyRead(file, code, specifiers) : undefined;
    const message =
      "This is read as the module loads, from a module that imports this one. " +
      "If it is not set by then, Node throws an error, and a build gives undefined.";
    const hint = "Read it in a function, or move it to a module outside the cycle.";
    return location ? [{ severity: "note", code: "read-in-cycle", message, hint, location }] : [];
  }

  #awaitBefore(path: string, file: string, modules: Map<string, Linked>, awaiting: Set<string>): Diagnostic[] {
    const imports = this.#importsOf(path).map((one) => one.path);
    const slow = imports.find((one) => awaiting.has(one));
    const isOwn = (one: string): boolean =>
      modules.has(resolve(this.folder, one)) && !isInstalled(resolve(this.folder, one));
    const later =
      slow &&
      imports.slice(imports.indexOf(slow)).find((one) => !awaiting.has(one) && isOwn(one) && !this.#reaches(slow, one));
    if (!slow || !later) return [];
    const shown = shownPath(resolve(this.folder, later));
    const message = `An import before ${shown} awaits as it loads. Node evaluates ${shown} meanwhile, and a build after it.`;
    const hint = `If the order matters, import ${shown} first.`;
    const specifier = this.#importsOf(path).find((one) => one.path === later)?.original ?? "";
    const lines = modules.get(file)?.code.split("\n") ?? [];
    const line =
      Math.max(
        lines.findIndex((text) => text.includes(specifier)),
        0,
      ) + 1;
    return [{ severity: "note", code: "await-order", message, hint, location: { file, line, column: 1 } }];
  }
}
