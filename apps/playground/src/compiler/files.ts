import declarations from "virtual:declarations";
import type { ExtractHost } from "@sigline/extract";
import type { Diagnostic } from "@sigline/spec";
import { filesOf, type PlaygroundProject } from "../project/project.js";

export const projectFolder = "/project";

const supplied = new Map<string, string>();
const folders = new Set(["/", projectFolder]);

/** Adds files that every project sees. */
export function supply(files: Record<string, string>): void {
  for (const [path, text] of Object.entries(files)) {
    supplied.set(path, text);
    for (const { index } of path.matchAll(/(?!^)\//g)) folders.add(path.slice(0, index));
  }
}

supply(declarations);

let projectFiles = new Map<string, string>();

export function pathOf(file: string): string {
  return `${projectFolder}/${file}`;
}

/** Replaces the project files in `host`. */
export function mount(project: PlaygroundProject): void {
  projectFiles = new Map(filesOf(project).map(({ name, text }) => [pathOf(name), text]));
}

/** The virtual file system that the extractor and the editor's language service share. */
export const host = {
  libFolder: "/node_modules/typescript/lib",
  nodeTypesFolder: "/node_modules/@types",
  readFile: (path: string): string | undefined => projectFiles.get(path) ?? supplied.get(path),
  fileExists: (path: string): boolean => projectFiles.has(path) || supplied.has(path),
  directoryExists: (path: string): boolean => folders.has(path.replace(/(?!^)\/$/, "")),
} satisfies ExtractHost;

export function scriptPaths(): string[] {
  return [...projectFiles.keys()].filter((path) => !path.endsWith(".json"));
}

/** Shortens a diagnostic's path to the name on the file's tab. */
export function withShortPath(diagnostic: Diagnostic): Diagnostic {
  const { location } = diagnostic;
  return location
    ? { ...diagnostic, location: { ...location, file: location.file.replace(pathOf(""), "") } }
    : diagnostic;
}
