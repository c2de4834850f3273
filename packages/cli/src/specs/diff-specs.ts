// A separate module, so that the comparison code loads only when it is needed.
export { diffSpecs } from "@sigline/spec";
