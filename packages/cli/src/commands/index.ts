/**
 * Turn plain TypeScript functions into a command line.
 *
 * A source is a TypeScript or JavaScript file, a spec file, an installed package or a node: module.
 * @module
 * @name sigline
 */

// Each line is one command, and help lists them in this order.
// biome-ignore-all assist/source/organizeImports: the order is chosen
export { init } from "./init.js";
export { run } from "./run.js";
export { extract } from "./extract.js";
export { validate } from "./validate.js";
export { build } from "./build.js";
export { docs } from "./docs.js";
export { parse } from "./parse.js";
export { diff } from "./diff.js";
export { convert } from "./convert.js";
export { mcp } from "./mcp.js";
