// The entry of dist/extractor.cjs.
export { createExtractor, docTags } from "@sigline/extract";
export { nodeHost } from "@sigline/extract/node";
export { tagRows } from "@sigline/extract/tags";
export { outputOf, tsconfigOf } from "@sigline/extract/tsconfig";
export { validateSpec } from "@sigline/spec";
