import type { Location } from "@sigline/spec";
import type { PlaceUse } from "../scan/places.js";

/** Something in a module that bundling would break. Each kind of build handles it in its own way. */
export type BuildFinding = { location: Location } & (
  | ({ kind: "place" } & Pick<PlaceUse, "path" | "isWhole" | "role">)
  /** The code loads a module that is known only at run time. */
  | { kind: "computed" }
  /** The code asks where a package is. */
  | { kind: "resolve"; specifier: string }
  /** The code looks in `require.cache`. */
  | { kind: "cache" }
  | { kind: "addon" }
  /** The code loads a module that is not there, outside any `try`. */
  | { kind: "missing"; specifier: string; isAtOnce: boolean }
);
