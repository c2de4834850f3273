export { loadForRun, loadPrepared, loadSpec } from "./load.js";
export { findSource, type Source } from "./source.js";
export { diagnosticsText, fileError, SourceError } from "./source-error.js";
export { reportWarnings } from "./warnings.js";
