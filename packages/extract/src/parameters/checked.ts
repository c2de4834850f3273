import type { Schema } from "@sigline/spec";
import type ts from "typescript";

/** What is known about a slot that a Standard Schema checks, besides its input type. */
export interface Checked {
  output?: ts.Type;
  literals: Literals;
  /** The schema transforms its input, so the function's own defaults have a different type from the words. */
  transforms: boolean;
}

/** What can be read statically from a schema's code. */
export interface Literals {
  description?: string;
  default?: ts.Expression;
  isOptional?: boolean;
  /** The value that the schema returns for invalid input, and so for an absent property. */
  fallback?: ts.Expression;
  /** The limits for every possible type: `.min(3)` gives `minimum`, `minLength` and `minItems`. */
  limits?: Schema["x-limits"];
  /** Later limits apply to a transformed value, not to the user's input. */
  isTransformed?: boolean;
  properties?: Map<string, Literals>;
  items?: Literals;
}
