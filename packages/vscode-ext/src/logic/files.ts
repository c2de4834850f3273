export const specSuffix = ".sigline.json";
const sourceExtensions = [".ts", ".mts", ".cts", ".tsx", ".js", ".mjs", ".cjs", ".jsx"];

export function isSpecFile(path: string): boolean {
  return path.toLowerCase().endsWith(specSuffix);
}

/** The sources that could stand beside a spec under its name: `tool.ts` for `tool.sigline.json`. */
export function namesakesOf(specFile: string): string[] {
  return sourceExtensions.map((extension) => specFile.slice(0, -specSuffix.length) + extension);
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
