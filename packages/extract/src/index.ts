// To bundle this entry for a browser, give it empty modules for what typescript and typescript-json-schema require and
// never call here: fs, path, os, crypto, inspector, perf_hooks, source-map-support, glob and ts-node/register.
export { type DocTag, docTags, type TagPlace } from "./comments/tags.js";
export type { Extraction, ExtractOptions, Place } from "./extraction.js";
export { createExtractor, type Extractor } from "./extractor.js";
export type { ExtractHost } from "./host.js";
