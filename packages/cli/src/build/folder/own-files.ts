// A folder build has a likeness of the project's tree, which holds only the files that the user's modules look for.
import { basename, dirname, join, posix, relative, sep } from "node:path";
import type { Diagnostic } from "@sigline/spec";
import { foldersFrom, isInside, shownPath } from "../../files/folders.js";
import { manifestsFrom } from "../../files/manifest.js";
import { isFile } from "../../files/stamp.js";
import { isCodeFile } from "../../sources/source.js";
import { aboutLoad, targetOf } from "../differences.js";
import type { Job } from "../modules/bundler.js";
import type { BuildFinding } from "../modules/findings.js";
import { filesUnder, isLeftBehind } from "./files-under.js";

export interface OwnFiles {
  /** The place that stands for the source's folder. */
  source: string;
  placeOf(file: string): string;
  copies: [place: string, file: string][];
  diagnostics: Diagnostic[];
}

/** `modules` are the user's, and `others` are files to bring along besides those that they look for. */
export function ownFilesOf(findings: BuildFinding[], modules: string[], others: string[], job: Job): OwnFiles {
  const { folder } = job.source;
  const project = [...manifestsFrom(folder)].at(-1)?.folder ?? dirname(folder);
  const targets = [...others];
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
    if (
      !isInside(project, target) ||
      isLeftBehind(basename(target)) ||
      isInside(target, job.output) ||
      isInside(job.output, target)
    )
      return note(`${shownPath(target)} is not copied into the build.`, "Find it from process.cwd(), or by a flag.");
    targets.push(target);
    if (finding.role === "read" || !isCodeFile(target)) return [];
    return note(
      `${shownPath(target)} is copied as it is, without what it imports.`,
      "To have it bundled, give its path straight to Worker, fork or import().",
    );
  });

  const root = foldersFrom(folder).find((above) => [...targets, ...modules].every((one) => isInside(above, one)));
  const placeOf = (file: string): string => posix.join("files", relative(root ?? folder, file).replaceAll(sep, "/"));
  const files = targets.flatMap((one) => (isFile(one) ? one : filesUnder(one).map((file) => join(one, file))));
  return { source: placeOf(folder), placeOf, copies: files.map((file) => [placeOf(file), file]), diagnostics };
}
