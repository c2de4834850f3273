import fitsFormat1 from "../generated/fits-format-1.js";
import fitsFormat2 from "../generated/fits-format-2.js";
import type { Spec } from "./format/command.js";

/**
 * The spec under the lowest version that holds it. The schemas of formats 1 and 2 are frozen, so any field, annotation
 * or kind of value that one lacks raises the version, and an older reader then asks for an upgrade.
 */
export function withFormatVersion(spec: Spec): Spec {
  const asFirst: Spec = { ...spec, sigline: 1 };
  return fitsFormat1(asFirst) ? asFirst : { ...spec, sigline: fitsFormat2(asFirst) ? 2 : 3 };
}
