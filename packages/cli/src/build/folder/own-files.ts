// A folder build mirrors the project's tree, with only the files that the user's modules refer to.
import { dirname, posix, relative, resolve, sep } from "node:path";
import type { Diagnostic, Location } from "@sigline/spec";
import { foldersFrom, isInside, shownPath } from "../../files/folders.js";
import { manifestsFrom } from "../../files/manifest.js";
import { realPathOf } from "../../files/output.js";
import { isCodeFile } from "../../sources/source.js";
import { aboutLoad, targetOf } from "../differences.js";
import type { Job } from "../modules/bundler.js";
import type { BuildFinding } from "../modules/findings.js";
import { filesUnder, type Omission, omissionOf } from "./files-under.js";

/** The folder of a build that holds the user's files. */
export const ownFolder = "files";

export interface Copy {
  /** Ends in a slash for an empty folder. */
  place: string;
  file: string;
  /** The code that looks for the file, or for a folder above it. */
  location?: Location;
}

export interface OwnFiles {
  /** The path in the build that corresponds to the source's folder. */
  source: string;
  placeOf(file: string): string;
  copies: Copy[];
  diagnostics: Diagnostic[];
}

const omissions: Record<Omission, [reason: string, hint: string]> = {
  secrets: [
    "it may hold secrets",
    "Find it from process.cwd(), or by a flag. For a template, end its name in .example.",
  ],
  tooling: ["it belongs to Git or to a package manager", "If your code needs it, give it another name."],
  "no-file": ["it is neither a file nor a folder", "If it is a link, check where it leads."],
  circle: ["it is a link to a folder that it lies in", "If your code needs it, have the code make the link."],
};

/**
 * `modules` are the user's modules. `others` are extra files to copy, besides the files that those modules refer to.
 */
export function ownFilesOf(
  findings: BuildFinding[],
  modules: string[],
  others: string[],
  job: Job,
  envFiles: string[] = [],
): OwnFiles {
  const { folder } = job.source;
  const project = [...manifestsFrom(folder)].at(-1)?.folder ?? dirname(folder);
  const targets = new Map<string, Location | undefined>(others.map((file) => [file, undefined]));
  const diagnostics = findings.flatMap((finding): Diagnostic[] => {
    if (finding.kind !== "place") return aboutLoad(finding);
    const note = (message: string, hint: string): Diagnostic[] => [
      { severity: "note", code: "file-not-bundled", message, hint, location: finding.location },
    ];
    const target = targetOf(finding);
    if (!target)
      return note(
        "In a build this path leads into the build's own folder, where only the files that are named in full are found.",
        "Name the file, or a folder below the module's. For a file of the user's, start from process.cwd().",
      );
    if (!isInside(project, target) || isInside(target, job.output) || isInside(job.output, target))
      return note(`${shownPath(target)} is not copied into the build.`, "Find it from process.cwd(), or by a flag.");
    if (!targets.has(target)) targets.set(target, finding.location);
    if (finding.role === "read" || !isCodeFile(target)) return [];
    return note(
      `${shownPath(target)} is copied as it is, without what it imports.`,
      "To have it bundled, give its path straight to Worker, fork or import().",
    );
  });

  const root = foldersFrom(folder).find((above) =>
    [...targets.keys(), ...modules].every((one) => isInside(above, one)),
  );
  const placeOf = (file: string): string => posix.join(ownFolder, relative(root ?? folder, file).replaceAll(sep, "/"));
  const omit = omitterFor(envFiles, folder);
  const copies = new Map<string, Copy>();
  const leftOut = new Map<string, Diagnostic>();
  for (const [target, location] of targets) {
    const listing = filesUnder(target, omit);
    for (const path of listing.paths) {
      const file = resolve(target, path);
      copies.set(file, { place: placeOf(file) + (path.endsWith("/") ? "/" : ""), file, location });
    }
    for (const [path, omission] of listing.leftOut) {
      const [file, [reason, hint]] = [resolve(target, path), omissions[omission]];
      const message = `${shownPath(file)} is not copied into the build, since ${reason}.`;
      leftOut.set(file, { severity: "note", code: "file-not-bundled", message, hint, location });
    }
  }
  return {
    source: placeOf(folder),
    placeOf,
    copies: [...copies.values()],
    diagnostics: [...diagnostics, ...leftOut.values()],
  };
}

/**
 * `@envFile` paths are relative to the working directory, which may be any folder above the source. Links are resolved,
 * so that a link cannot smuggle in a secret file.
 */
function omitterFor(envFiles: string[], folder: string): (file: string) => Omission | undefined {
  const starts = [process.cwd(), ...foldersFrom(folder)];
  const named = new Set(starts.flatMap((start) => envFiles.map((file) => realPathOf(resolve(start, file)))));
  return (file) => {
    const real = realPathOf(file);
    return named.has(real) ? "secrets" : (omissionOf(file) ?? omissionOf(real));
  };
}
