/** Standard input. A Node stream is one. */
export interface StandardInput extends AsyncIterable<Uint8Array | string> {
  isTTY?: boolean;
  /** Called when a command that has begun to read it ends. */
  destroy?(): unknown;
}

/** The files that a command's words name. Each method throws errors that have a `code`, as Node's have. */
export interface CallFiles {
  /** 0, 1 or 2 for a path that is another name of a standard stream, as /dev/stdout is. */
  standardStreamAt?(path: string): number | undefined;
  isFolder(path: string): boolean;
  /** Throws if it cannot be read. It takes nothing from a pipe yet. */
  toRead(path: string): FileToRead;
  /** Throws if it cannot be written. It changes nothing yet. */
  toWrite(path: string): FileToWrite;
}

export interface FileToRead {
  /** Reads from the start. A pipe that was read already gives only what is left. */
  chunks(): AsyncIterable<Uint8Array>;
  /** Whether it is a pipe from which something may have been taken. */
  isSpent?(): boolean;
  /** Present if a Blob can be made without reading the file. */
  blob?(): Promise<{ blob: Blob; lastModified: number }>;
  close(): void;
}

export interface FileToWrite {
  /** Returns a promise to make the writer wait. */
  write(bytes: Uint8Array): Promise<void> | undefined;
  /** Settles when all that was written is out, or rejects with why it is not. */
  flush(): Promise<void>;
  /** For a regular file. What is written to anything else is not held back. */
  replacement?: Replacement;
  /** Drops whatever has not replaced the file. */
  close(): void;
}

/** The steps by which a file is replaced whole. */
export interface Replacement {
  /** The file, after links. */
  target: string;
  /** A path for another program to write, in place of `write`. */
  lend?(): string;
  /** Returns a function that takes back all that is written from now on. */
  mark(): () => void;
  /** Does every step that can run out of space. It runs for all files before any is replaced, and again after more writes. */
  prepare(): void;
  replace(): void;
}
