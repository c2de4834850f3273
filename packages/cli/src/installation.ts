import { createRequire } from "node:module";
import { join } from "node:path";

/** The built tool. This file's code runs from `src` or from `dist`, and both are beside it. */
export const distFolder: string = join(import.meta.dirname, "../dist");

export const toolFile: string = join(distFolder, "tool.cjs");

/** Loads the packages that sigline depends on, wherever the user's project is. */
export const requireDependency: NodeJS.Require = createRequire(toolFile);
