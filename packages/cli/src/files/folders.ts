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

/** How a module in `folder` would import `path`. */
export function specifierOf(path: string, folder: string): string {
  const steps = relative(folder, path).replaceAll(sep, "/");
  return steps.startsWith("../") || isAbsolute(steps) ? steps : `./${steps}`;
}

/** The folder of the installed package that contains a path. */
export function packageFolderOf(path: string): string | undefined {
  return /^.*[\\/]node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(path)?.[0];
}

/** A path for messages: relative to the working directory, unless that is longer. */
export function shownPath(path: string): string {
  const steps = isAbsolute(path) ? relative(process.cwd(), path) : path;
  return steps !== "" && steps.length < path.length ? steps : path;
}
