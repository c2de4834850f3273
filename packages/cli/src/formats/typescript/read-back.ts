// The module is extracted again and compared with its spec, so that no difference goes unreported.
import { join, resolve } from "node:path";
import { type Change, type Diagnostic, diffSpecs, type Spec } from "@sigline/spec";
import { createExtractor, nodeHost } from "../../sources/extractor.js";
import type { Losses } from "../losses.js";

/** Records the differences between the spec and the module's own spec. Returns the extractor's diagnostics. */
export function readBack(spec: Spec, text: string, file: string, losses: Losses): Diagnostic[] {
  const path = resolve(/\.[cm]?ts$/.test(file) ? file : `${file}.ts`);
  const host = nodeHost((one) => (join(one) === path ? text : undefined));
  const { spec: written, diagnostics } = createExtractor(host).extract(path, { packageRules: false });
  for (const change of written ? diffSpecs(spec, written).changes : []) losses.at(...change.command)(lossOf(change));
  return diagnostics;
}

/** Each major change has its own line. The others are listed once for each kind. */
function lossOf({ level, code, message }: Change): string {
  if (code === "wording") return "the exact text of help";
  return `what diff calls a ${level} change: ${level === "major" ? message.replace(/\.$/, "") : code}`;
}
