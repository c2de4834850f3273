// `sigline/extract`. The code is in the tool's chunks.
import { createRequire } from "node:module";
import type { DocTag, ExtractHost, Extractor } from "@sigline/extract";
import type * as InTool from "../sources/extractor.js";

export type * from "@sigline/extract";

const inTool: typeof InTool = createRequire(import.meta.url)("./extractor.cjs");

/** An extractor never executes what it reads. Keep it: a second call parses only the files that changed. */
export function createExtractor(host: ExtractHost): Extractor {
  return inTool.createExtractor(host);
}

/** The file system as a host. `overlay` gives the text of files that differ from the disk, as in an editor. */
export function nodeHost(overlay?: (path: string) => string | undefined): ExtractHost {
  return inTool.nodeHost(overlay);
}

/** The tags that sigline reads. */
export const docTags: readonly DocTag[] = inTool.docTags;
