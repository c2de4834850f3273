/** What a built file hands to `launch.ts`. */
export interface Payload {
  /** An empty function. Its comment has two sections: the code, and the `lines` of the packed spec. */
  holder: () => void;
  /** With a space after it, stands before, between and after the sections, and nowhere else in the file. */
  divider: string;
  /** Stands in the code for what would end the comment. */
  commentEnd: string;
  /** How many lines of the file come before the code. */
  lineOffset: number;
  /** A hash of the sections. */
  edition: string;
  /** The user's bundle, where it cannot be part of the code. */
  modules?: unknown;
}

/** What the code of a built file is called with, after `require`. */
export interface Launch extends Place, Pick<Payload, "modules"> {
  specLines: string;
}

/** Where a built file is. */
export interface Place {
  file: string;
  /** What stack traces call it: a URL, when it runs as an ES module. */
  tracedName: string;
}
