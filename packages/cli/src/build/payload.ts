import type { PackedCommand } from "../packed/packed-spec.js";

/** What a built file holds. */
export interface Payload {
  /** A function of `require`, a `Place` and this payload, as text. */
  text: string;
  lineOffset: number;
  edition: string;
  spec: PackedCommand;
  /** The user's bundle. The text sets it, unless it cannot be part of the text. */
  modules?: unknown;
}

/** Where a built file is. */
export interface Place {
  file: string;
  /** What stack traces call it: a URL, when it runs as an ES module. */
  tracedName: string;
}
