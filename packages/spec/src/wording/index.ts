// `@sigline/spec/wording`: wording helpers shared by every package. A successful run does not load it.
export { expectationOf } from "./expectation.js";
export { nearest } from "./nearest.js";
