export { memoryFiles } from "../../features/files/memory.js";
export { createProgram } from "./create-program.js";
export { portableFileParts } from "./file-parts.js";
export { portableParts } from "./parts.js";
