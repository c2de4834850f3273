// `@sigline/runtime/process`: what a front end needs to own a Node process.

export { writeWhole } from "../../node/pipes.js";
export { runProcess, workingDirectory } from "../../node/process.js";
export { readAtMost } from "../../node/read-at-most.js";
export { endsLikeFolder, mayBeHeld, renameWhenFree, windowsDeviceOf } from "../../node/windows-files.js";
export { lazyNodeParts, loadNodeParts } from "./parts.js";
