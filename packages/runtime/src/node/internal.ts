// For sigline's own packages. Nothing here is public, and any release may change it.
export { createNodeProgram, nodeParts } from "./create-program.js";
export { lazyNodeParts, loadConfigPart } from "./parts.js";
export { runProcess } from "./process.js";
