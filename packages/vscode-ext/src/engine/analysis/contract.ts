import { basename } from "node:path";
import { type Diagnostic, diffSpecs, type Spec } from "@sigline/spec";
import { placeOf } from "../../logic/places.js";
import type { Buffers, Contract } from "../../protocol.js";
import { type Extracted, keepShort } from "./keep-short.js";
import { readSpec } from "./read-spec.js";

/** The breaking changes between a saved spec and the current source. */
export function contractOf(now: Extracted, specFile: string, buffers: Buffers): Contract {
  const { spec, diagnostics } = readSpec(specFile, buffers);
  if (spec) return { specFile, breaks: breaksOf(spec, now) };
  const [first] = diagnostics;
  const fault: Diagnostic = {
    severity: "warning",
    code: "unreadable-spec",
    message: `Breaking changes are not checked: ${basename(specFile)} is not valid at line ${first?.location?.line ?? 1}. ${first?.message}`,
    hint: "Repair it, or write it again from the source.",
    location: { file: now.source, line: 1, column: 1 },
  };
  return { specFile, breaks: [], fault };
}

function breaksOf(checkedIn: Spec, now: Extracted): Diagnostic[] {
  const changes = diffSpecs(checkedIn, now.spec).changes.filter(({ level }) => level === "major");
  return changes.map((change) => ({
    severity: "warning",
    code: "breaking-change",
    message: `Breaks users of "${[checkedIn.name, ...change.command].join(" ")}": ${change.message}`,
    location: placeOf(now.places, change)?.location ?? { file: now.source, line: 1, column: 1 },
    fix: keepShort(change, checkedIn, now),
  }));
}
