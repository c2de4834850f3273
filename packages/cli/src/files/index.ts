export { realPathOf, refuseOverwrite } from "./output.js";
export { reasonOf } from "./reason.js";
export { writeAtomically } from "./write-atomically.js";
