import { sampleFiles } from "../project/sample-files.js";
import type { SandboxFiles } from "../sandbox/protocol.js";

/** What a project's terminal remembers, until the page is left. */
export interface Session {
  /** Set by a line with only `NAME=value`, or by `export`. */
  variables: Map<string, string>;
  files: SandboxFiles;
  /** The visitor has asked to run the project. Until then, Tab calls none of its `@complete` functions. */
  isStarted: boolean;
}

const sessions = new Map<string, Session>();

export function sessionOf(id: string): Session {
  const session = sessions.get(id) ?? { variables: new Map(), files: new Map(sampleFiles), isStarted: false };
  sessions.set(id, session);
  return session;
}
