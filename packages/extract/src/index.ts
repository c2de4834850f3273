// To bundle this entry for a browser, supply empty modules for what typescript-json-schema requires but never calls
// here: path, crypto, glob, fs and ts-node/register. TypeScript's `browser` field covers its own requires.
export { type DocTag, docTags, type TagPlace } from "./comments/tag-table.js";
export type { Place } from "./compiler/context.js";
export type { ExtractHost } from "./compiler/host.js";
export type { Extraction, ExtractOptions } from "./extraction.js";
export { createExtractor, type Extractor } from "./extractor.js";
