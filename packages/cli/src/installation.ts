import { join } from "node:path";

/** The built tool. This file's code runs from `src` or from `dist`, and both are beside it. */
export const distFolder: string = join(import.meta.dirname, "../dist");

export const toolFile: string = join(distFolder, "tool.cjs");

/** What a user's module can import where sigline is not installed, each with its file in `distFolder`. */
export const suppliedModules: ReadonlyMap<string, string> = new Map([
  ["sigline", "index.js"],
  ["sigline/spec", "spec.js"],
  ["sigline/extract", "extract.js"],
  ["sigline/testing", "testing.js"],
]);

/** The supplied modules that need the compiler and its files, which no build can hold. */
export const toolModules: readonly string[] = ["sigline/extract", "sigline/testing"];
