// What the compiler hands to the loader. The loader imports no other value from this folder.

/** One file, ready for Node. */
export interface Compiled {
  format: "module" | "commonjs";
  /** Absent when Node can run the file as it is. */
  code?: string;
  /** Where edits have shifted the rest of a line. */
  shifts: Shift[];
  /** Source map mappings, if the file had to be transpiled. */
  mappings?: string;
  /** The line and column of each static import, by its specifier. */
  imports: [specifier: string, line: number, column: number][];
  /** The exports of a CommonJS file that can be read statically. */
  names: string[];
}

/** Lines and columns count from 0. */
export type Shift = [line: number, column: number, oldLength: number, newLength: number];

/** What a tsconfig says about where a bare import leads. All paths are absolute. */
export interface Lookup {
  paths: Record<string, string[]>;
  baseUrl?: string;
  conditions: string[];
  output?: { outDir: string; rootDir: string };
}

/** An import with extra instructions for the loader. Compiled code has it, encoded, in place of the specifier. */
export interface ImportRequest {
  specifier: string;
  /** A `dynamic` import gives the namespace. `locates` is for `import.meta.resolve`. */
  kind: "named" | "star" | "dynamic" | "locates";
  names?: string[];
  /** The `names` that the importer re-exports. Their bindings must track the module's properties. */
  passedOn?: string[];
  /** The default import of CommonJS is `module.exports`, whether or not that says `__esModule`. */
  hasNodeDefault?: boolean;
  /** The URL to resolve from, if not the importer's. */
  from?: string;
}

const requestPrefix = "sigline-import:";

/** The name under which a `named` request exports the whole namespace. */
export const namespaceName = "*";

/** The key, on `globalThis`, of the functions that compiled code calls. */
export const helpersKey = "sigline.loader";
export const helpersCode: string = `globalThis[Symbol.for("${helpersKey}")]`;

export function specifierOf(request: ImportRequest): string {
  return requestPrefix + JSON.stringify(request);
}

export function requestOf(specifier: string): ImportRequest | undefined {
  return specifier.startsWith(requestPrefix) ? JSON.parse(specifier.slice(requestPrefix.length)) : undefined;
}

export function isJavaScript(file: string): boolean {
  return /\.([cm]?js|jsx)$/i.test(file);
}
