export { memoryFiles } from "../../features/files/memory.js";
export { createProgram } from "./create-program.js";
export { portableFileParts, portableParts } from "./parts.js";
