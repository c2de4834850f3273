/** A word that Tab may insert. */
export interface Candidate {
  /** The whole word, not quoted. */
  value: string;
  description?: string;
}

/** What Tab offers. */
export interface Offer {
  candidates: Candidate[];
  /** Files or folders fit too. The shell lists those itself. */
  paths?: "file" | "dir";
}

/** What a `@complete` function returns, or resolves to. Values that do not start with the prefix are dropped. */
export type Completions =
  Iterable<string | Candidate> | { candidates?: Iterable<string | Candidate>; paths?: "file" | "dir" } | undefined;
