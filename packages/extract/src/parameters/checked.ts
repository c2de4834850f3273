import type { Schema } from "@sigline/spec";
import type ts from "typescript";

/** What is known of a slot that a schema checks, or of a part of one, besides its input type. */
export interface Checked {
  output?: ts.Type;
  literals: Literals;
  /** The function's own defaults are of another type than the words give. */
  transforms: boolean;
}

/** What the code of a schema says in literals. */
export interface Literals {
  description?: string;
  default?: ts.Expression;
  isOptional?: boolean;
  /** What the schema gives for a wrong value, and so for an absent property. */
  fallback?: ts.Expression;
  /** For any type that it may be: `.min(3)` gives a `minimum`, a `minLength` and `minItems`. */
  limits?: Schema["x-limits"];
  /** Later limits apply to a transformed value, not to the user's input. */
  isTransformed?: boolean;
  properties?: Map<string, Literals>;
  items?: Literals;
}
