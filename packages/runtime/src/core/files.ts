/** Standard input. A Node stream is one. */
export interface StandardInput extends AsyncIterable<Uint8Array | string> {
  isTTY?: boolean;
  /** Called when a command that has begun to read it ends. */
  destroy?(): unknown;
}

/** Access to the files named on a command line. Each method throws errors with a Node-style `code`. */
export interface CallFiles {
  /** The descriptor (0, 1 or 2) for a path such as /dev/stdout. */
  standardStreamAt?(path: string): number | undefined;
  isFolder(path: string): boolean;
  /** Throws if the file cannot be read. Does not consume a pipe yet. */
  toRead(path: string): FileToRead;
  /** Throws if the file cannot be written. Does not change the file yet. */
  toWrite(path: string): FileToWrite;
}

export interface FileToRead {
  /** Reads from the start. A pipe that was read already gives only what is left. */
  chunks(): AsyncIterable<Uint8Array>;
  /** Whether the file is a pipe that may already have been read from. */
  isSpent?(): boolean;
  /** Present if a Blob can be made without reading the file. */
  blob?(): Promise<{ blob: Blob; lastModified: number }>;
  /** Present if the file cannot be replaced while it is open, as on Windows. Settles once it is closed. */
  release?(): Promise<void>;
  close(): void;
}

export interface FileToWrite {
  /** Returns a promise when the writer must wait (backpressure). */
  write(bytes: Uint8Array): Promise<void> | undefined;
  /** Resolves when all writes have finished, or rejects with the write error. */
  flush(): Promise<void>;
  /** Present for a regular file. Writes to a pipe or a device go out directly. */
  replacement?: Replacement;
  /** Discards any output that has not replaced the file. */
  close(): void;
}

/** The steps that replace a file atomically. */
export interface Replacement {
  /** The same for all paths of one file. */
  key: string;
  /** A temporary path that an external program can write to, instead of calling `write`. */
  lend?(): string;
  /** Returns a function that undoes every write made after this call. */
  mark(): () => void;
  /**
   * Does every step that can run out of disk space. Runs for all files before any is replaced, and again after more
   * writes.
   */
  prepare(): void;
  replace(): void;
}
