import { realpathSync } from "node:fs";
import { basename, dirname, join, normalize, sep } from "node:path";

/** A path as VS Code writes it: on Windows, with backslashes and a lower-case drive letter. */
export function nativePath(path: string): string {
  return normalize(path).replace(/^[A-Z]:/, (drive) => drive.toLowerCase());
}

/** With links followed, as far as the path exists. */
export function realPath(path: string): string {
  try {
    return nativePath(realpathSync.native(path));
  } catch {
    return dirname(path) === path ? path : join(realPath(dirname(path)), basename(path));
  }
}

/**
 * The compiler follows links, but the editor uses the path by which it reached `source`. Maps real paths to that form.
 */
export function spellingNear(source: string): (path: string) => string {
  let [shown, real] = [source, realPath(source)];
  if (shown === real) return nativePath;
  while (basename(shown) === basename(real) && dirname(shown) !== shown)
    [shown, real] = [dirname(shown), dirname(real)];
  const known = new Map<string, string>();
  const spell = (path: string): string => {
    const candidate = join(shown, path.slice(real.length));
    return `${path}${sep}`.startsWith(join(real, sep)) && realPath(candidate) === path ? candidate : path;
  };
  return (path) => {
    const spelled = known.get(path) ?? spell(nativePath(path));
    known.set(path, spelled);
    return spelled;
  };
}
