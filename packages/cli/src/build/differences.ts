// Reports where a built CLI will behave differently from `sigline run`: a warning if certain, and otherwise a note.
import { basename, dirname, relative, resolve } from "node:path";
import type { Diagnostic } from "@sigline/spec";
import { isInside, packageFolderOf, shownPath } from "../files/folders.js";
import { realPathOf } from "../files/output.js";
import { statOf } from "../files/stamp.js";
import type { BuildFinding } from "./modules/findings.js";
import type { Linked } from "./modules/linker.js";

type PlaceFinding = Extract<BuildFinding, { kind: "place" }>;

const buildFolder = "Build a folder (-o dist/)";

export function packageNameAt(folder: string): string {
  return folder.replaceAll("\\", "/").replace(/^.*\/node_modules\//, "");
}

/** The findings of each installed package whose code depends on its own location. */
export function findingsByPackage(modules: Map<string, Linked>): Map<string, BuildFinding[]> {
  const byPackage = new Map<string, BuildFinding[]>();
  for (const [file, { findings }] of modules) {
    const folder = packageFolderOf(file);
    // A missing module is missing under `sigline run` too.
    const placed = findings.filter(({ kind }) => kind !== "missing");
    if (folder && placed.length > 0) byPackage.set(folder, [...(byPackage.get(folder) ?? []), ...placed]);
  }
  return byPackage;
}

export function ownFindings(modules: Map<string, Linked>): BuildFinding[] {
  return [...modules].flatMap(([file, { findings }]) => (packageFolderOf(file) ? [] : findings));
}

/** The file or folder that the code refers to. Undefined if it is missing, or is the module or a folder above it. */
export function targetOf({ path, isWhole, location, role }: PlaceFinding): string | undefined {
  const target = resolve(isWhole ? path : dirname(`${path}x`));
  const isOwn = target === location.file ? role !== "read" : isInside(target, location.file);
  return !isOwn && statOf(target) ? target : undefined;
}

export function differencesOfOneFile(modules: Map<string, Linked>, output: string): Diagnostic[] {
  const packages = [...findingsByPackage(modules)].map(([folder, findings]) => packageInOneFile(folder, findings));
  const own = ownFindings(modules).flatMap((finding) =>
    finding.kind === "place" ? placeInOneFile(finding, output) : aboutLoad(finding),
  );
  return [...own, ...packages];
}

function packageInOneFile(folder: string, findings: BuildFinding[]): Diagnostic {
  const name = packageNameAt(folder);
  const targets = findings.map((finding) => finding.kind === "place" && targetOf(finding));
  const certain = findings.findIndex(({ kind }, index) => kind === "addon" || targets[index]);
  const { kind, location } = findings[Math.max(certain, 0)] as BuildFinding;
  const needed = kind === "addon" ? "a native addon" : `its ${relative(folder, targets[certain] || folder)}`;
  const doubt = kind === "place" ? "uses its own location on disk" : "looks up modules at run time";
  return {
    severity: certain < 0 ? "note" : "warning",
    code: "package-needs-files",
    message:
      certain < 0
        ? `${name} ${doubt}, so it may not work in a one-file build.`
        : `${name} needs ${needed}, which a one-file build cannot include.`,
    hint: `${buildFolder}, or leave it out with --external ${name}.`,
    location,
  };
}

function placeInOneFile(finding: PlaceFinding, output: string): Diagnostic[] {
  const { location, role } = finding;
  const target = targetOf(finding);
  const about = { code: "file-not-bundled", location };
  if (!target || target === location.file) {
    const message = `In a one-file build, this path is relative to the built file, not to ${basename(location.file)}.`;
    return [{ ...about, severity: "note", message, hint: `${buildFolder} if the module needs files beside it.` }];
  }
  if (role === "script" || role === "worker") {
    const message = `${shownPath(target)} is started by its path, but a one-file build does not include it.`;
    return [{ ...about, severity: "warning", message, hint: `${buildFolder}.` }];
  }
  const sought = resolve(dirname(output), relative(dirname(location.file), target));
  if (realPathOf(sought) === realPathOf(target)) return [];
  const message = `${shownPath(target)} is not in the built file, which will look for it at ${shownPath(sought)}.`;
  return [{ ...about, severity: "note", message, hint: `${buildFolder}, or ship it there.` }];
}

/** Reports a module that the user's code loads but the build does not contain. */
export function aboutLoad(finding: Exclude<BuildFinding, PlaceFinding>): Diagnostic[] {
  const { location } = finding;
  switch (finding.kind) {
    case "missing": {
      const [message, hint] = [`Could not resolve "${finding.specifier}".`, "Check the path, or install the package."];
      return [{ severity: finding.isAtOnce ? "error" : "warning", code: "unresolved-import", message, hint, location }];
    }
    case "addon": {
      const message = "A one-file build cannot include a native addon.";
      return [{ severity: "warning", code: "file-not-bundled", message, hint: `${buildFolder}.`, location }];
    }
    case "resolve": {
      const message = `The build will look for ${finding.specifier} from its own folder, as require does.`;
      const hint = `${buildFolder}, which copies the package, or install the package beside the built file.`;
      return [{ severity: "note", code: "left-to-node", message, hint, location }];
    }
    case "cache": {
      const message = "A bundled module is not in require.cache, so it cannot be found or loaded again from there.";
      const hint = "Read a file that can change with node:fs.";
      return [{ severity: "note", code: "left-to-node", message, hint, location }];
    }
    case "computed": {
      const message =
        "This module's name is known only at run time. Node will look for it from the build's folder, " +
        "and cannot load TypeScript or bundled modules.";
      const hint = "To have it bundled, name it in a string, or in a template that starts with ./ and has no query.";
      return [{ severity: "note", code: "left-to-node", message, hint, location }];
    }
  }
}
