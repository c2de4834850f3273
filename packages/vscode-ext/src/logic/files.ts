import { basename, sep } from "node:path";

export const specSuffix = ".sigline.json";

export function isSpecFile(path: string): boolean {
  return path.toLowerCase().endsWith(specSuffix);
}

export function isSourceFile(path: string): boolean {
  return /(?<!\.d)\.([cm]?[jt]s|[jt]sx)$/i.test(path);
}

/** A file's name up to its first dot. */
export function stemOf(path: string): string {
  return basename(path).split(".")[0] as string;
}

export function isAtOrBelow(folder: string, path: string): boolean {
  return `${path}${sep}`.startsWith(folder.endsWith(sep) ? folder : `${folder}${sep}`);
}

/** The new `path` after a file or folder has moved. Undefined if the move does not affect it. */
export function pathAfterMove(path: string, from: string, to: string): string | undefined {
  return isAtOrBelow(from, path) ? to + path.slice(from.length) : undefined;
}

const shebang = /^\ufeff?#!.*[\s/]sigline(\s|$)/;
const importsSigline = /^[ \t]*import\b[^;"']*["']sigline["']/m;
const passesItself = /\w\s*\(\s*import\.meta\s*[,)]/;

/** Whether a source says that it is a CLI: by a sigline shebang, or by calling `main(import.meta, …)`. */
export function declaresCli(text: string): boolean {
  return text.includes("sigline") && (shebang.test(text) || (importsSigline.test(text) && passesItself.test(text)));
}

/** Whether the start of a source stops inside its first comment, which describes the whole CLI. */
export function endsInFileComment(start: string): boolean {
  return /^(#!.*)?\s*\/\*\*/.test(start) && !start.includes("*/");
}
