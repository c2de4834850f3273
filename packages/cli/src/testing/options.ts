export interface RunCliOptions {
  /**
   * The run's environment, beside `PATH` and the system's other basics. If it has no `HOME`, the home folder is an empty
   * temporary folder. By default, a copy of this process's environment.
   */
  env?: Readonly<Record<string, string | undefined>>;
  /** Where config files are looked for, file parameters start and programs run. `process.cwd()` gives it too. */
  cwd?: string | URL;
  /** Standard input. By default it is empty. */
  stdin?: string | Uint8Array | Iterable<string | Uint8Array> | AsyncIterable<string | Uint8Array>;
  /** The source's module as the test imported it, so that mocks and coverage apply. */
  handlers?: object;
  /** Values that stand in for providers, by name. Those do not run, and their flags are not required. */
  context?: Readonly<Record<string, unknown>>;
  /** Replies to `@prompt` and `@confirm`, in order: text, or a boolean for yes or no. The promise rejects if they run out. */
  answers?: readonly (string | boolean)[];
  /** Gives the output that a terminal would get, without colour. By default it has 80 columns. */
  terminal?: boolean | { columns?: number };
  /** Interrupts the run, as Ctrl-C would. */
  signal?: AbortSignal;
}

export interface RunCliResult {
  status: number;
  stdout: string;
  stderr: string;
}
