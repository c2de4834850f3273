import type { Diagnostic } from "@sigline/spec";
import type { Contract } from "../protocol.js";

/** A diagnostic, with the checked-in specs that it is about. */
export interface SpecDiagnostic extends Diagnostic {
  specFiles?: string[];
  /** A quick fix may rewrite the spec that follows the code, first asking which spec that is if needed. */
  offersUpdate?: boolean;
}

/** One diagnostic for each breaking change. Each names its specs, unless the source has only its followed spec. */
export function breaksOf(
  contracts: Contract[],
  follower: string | undefined,
  nameOf: (file: string) => string,
): SpecDiagnostic[] {
  const merged = new Map<string, { diagnostic: Diagnostic; specFiles: string[] }>();
  for (const { specFile, breaks, fault } of contracts)
    for (const diagnostic of fault ? [fault] : breaks) {
      const key = JSON.stringify([diagnostic.message, diagnostic.location]);
      merged.set(key, { diagnostic, specFiles: [...new Set([...(merged.get(key)?.specFiles ?? []), specFile])] });
    }
  const hasOneSpec = contracts.every(({ specFile }) => specFile === follower);
  return [...merged.values()].map(({ diagnostic, specFiles }) => {
    const offersUpdate = follower === undefined || specFiles.includes(follower);
    const names = specFiles.map((file) => nameOf(file)).join(", ");
    const against = hasOneSpec || diagnostic.code !== "breaking-change" ? "" : ` (${names})`;
    const hint = offersUpdate
      ? diagnostic.hint
      : `Only ${nameOf(follower as string)} follows the code, so no quick fix rewrites this copy.`;
    return { ...diagnostic, message: diagnostic.message + against, hint, specFiles, offersUpdate };
  });
}
