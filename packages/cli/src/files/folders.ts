import { dirname, isAbsolute, relative, sep } from "node:path";

/** `folder`, then each folder above it. */
export function foldersFrom(folder: string): string[] {
  const parent = dirname(folder);
  return parent === folder ? [folder] : [folder, ...foldersFrom(parent)];
}

export function isInside(folder: string, path: string): boolean {
  const steps = relative(folder, path);
  return steps.split(sep)[0] !== ".." && !isAbsolute(steps);
}

export function isInstalled(path: string): boolean {
  return /[\\/]node_modules[\\/]/.test(path);
}

/** A path as messages give it: from the working directory, unless that is the longer way. */
export function shownPath(path: string): string {
  const steps = isAbsolute(path) ? relative(process.cwd(), path) : path;
  return steps !== "" && steps.length < path.length ? steps : path;
}
