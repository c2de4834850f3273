/** A word that Tab may insert. */
export interface Candidate {
  /** The whole word, not quoted. */
  value: string;
  description?: string;
}

/** What Tab offers. */
export interface CompletionOffer {
  candidates: Candidate[];
  /** Files or folders are valid too. The shell lists them itself. */
  paths?: "file" | "dir";
}

export type CandidateList = Iterable<string | Candidate> | AsyncIterable<string | Candidate>;

/** What a `@complete` function returns, or resolves to. Values that do not start with the prefix are dropped. */
export type Completions = CandidateList | { candidates?: CandidateList; paths?: "file" | "dir" } | undefined;

/** The candidates that start with `prefix`, each once. */
export function matching(candidates: Candidate[], prefix: string): Candidate[] {
  const fitting = candidates.filter(({ value }) => value.startsWith(prefix));
  return [...new Map(fitting.map((candidate) => [candidate.value, candidate])).values()];
}
