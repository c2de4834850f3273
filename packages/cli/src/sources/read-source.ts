import type { QuickExtraction } from "@sigline/extract/quick";
import type { Diagnostic, Spec } from "@sigline/spec";
import { printable } from "@sigline/spec/text";
import type { Inputs } from "../cache/inputs.js";
import { shownPath } from "../files/folders.js";
import { manifestsFrom } from "../files/manifest.js";
import { isFile } from "../files/stamp.js";
import type { QuickReading } from "./extract-source.js";
import { movePaths } from "./move-paths.js";
import type { Source } from "./source.js";
import { SourceError } from "./source-error.js";
import { withSpinner } from "./spinner.js";

export interface SourceSpec {
  spec: Spec;
  /** The spec's own version, or that of the nearest package.json. */
  version?: string;
  /** Warnings and notes. */
  diagnostics: Diagnostic[];
  /** Only a quick reading has these. */
  outlines?: QuickExtraction["outlines"];
}

/** Gets a source's spec without the cache. Throws a `SourceError` if no spec can be made. */
export async function readSource(
  source: Source,
  inputs: Inputs,
  specFolder?: string,
  quick?: QuickReading,
): Promise<SourceSpec> {
  const { spec, version, diagnostics, outlines } = await (source.kind === "spec"
    ? fromSpecFile(source, inputs, specFolder)
    : fromCode(source, inputs, specFolder, quick));
  if (!spec) throw new SourceError(diagnostics.filter(({ severity }) => severity === "error"));
  return { spec, version, diagnostics, outlines };
}

type ReadAttempt = Partial<SourceSpec> & Pick<SourceSpec, "diagnostics">;

async function fromSpecFile({ id, folder }: Source, inputs: Inputs, specFolder = folder): Promise<ReadAttempt> {
  const { readSpecFile } = await import("./read-spec-file.js");
  inputs.note(id);
  if (!isFile(id)) inputs.isComplete = false;
  const { spec, diagnostics } = readSpecFile(id);
  if (spec && specFolder !== folder) movePaths(spec, folder, specFolder);
  return { spec, diagnostics, version: spec?.version ?? packageVersion(folder, inputs) };
}

function packageVersion(folder: string, inputs: Inputs): string | undefined {
  const [nearest] = manifestsFrom(folder, (file) => inputs.note(file));
  return typeof nearest?.fields.version === "string" ? nearest.fields.version : undefined;
}

function fromCode(source: Source, inputs: Inputs, specFolder?: string, quick?: QuickReading): Promise<ReadAttempt> {
  const read = async (): Promise<ReadAttempt> => {
    const { extractSource } = await import("./extract-source.js");
    return extractSource(source, inputs, specFolder, quick);
  };
  return quick?.isFollowUp ? read() : withSpinner(`Reading the types of ${printable(shownPath(source.id))}`, read);
}
