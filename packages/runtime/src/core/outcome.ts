import type { Json, Signature } from "@sigline/spec";
import type { Field, Route } from "@sigline/spec/model";
import type { Fault } from "./fault.js";
import type { OwningHost } from "./host.js";
import type { Origin } from "./raw.js";

/** What a run starts from: the words of a command line, or an input. */
export type RunRequest = readonly string[] | InputRequest;

/** A command's values as JSON. The environment and the config file supply any missing values. */
export interface InputRequest {
  route: Route;
  input: Record<string, Json>;
  /** Values that override `input`. */
  pins?: Pin[];
  nameOf?: FieldNamer;
}

/** Names a field in messages, for a front end that has no flags. By default a field is named by its flag. */
export type FieldNamer = (field: Field) => string | undefined;

/** A fixed value for a parameter or a nested property. `word` is converted as if it followed the flag. */
export interface Pin {
  path: string[];
  word: string;
}

/** What a request asks for. Nothing has run yet. */
export type Outcome =
  | Call
  | Refusal
  | { kind: "help" | "version" | "unavailable"; route: Route; output?: OutputRequest }
  /** With `words` (the words after `--`), a shell asks for completions. Without, it asks for its completion script. */
  | { kind: "completion"; route: Route; shell: string; words?: string[] };

export type OutputFormat = "table" | "json" | "jsonl" | "yaml" | "csv" | "tsv";

/** The combined values of `--format`, `--fields`, `--no-header` and `--json`, in a CLI that has formats. */
export interface OutputRequest {
  format?: OutputFormat;
  fields?: string[];
  noHeader?: boolean;
  json: boolean;
}

/** A valid input for a command. */
export interface Call {
  kind: "call";
  route: Route;
  /** The command itself, or the overload that fits. */
  signature: Signature;
  /** As JSON, with defaults filled in. */
  input: Record<string, Json>;
  /** The same values as a JavaScript handler receives them, before `@parse`. */
  values: Map<string, unknown>;
  /** By parameter name, and by dotted path (`db.host`) for the properties of objects. */
  origins: Map<string, Origin>;
  /** The built-in `--json` was given, or a `--format` other than `table`. */
  json: boolean;
  output?: OutputRequest;
  nameOf?: FieldNamer;
  /** The command line has the built-in `--yes`, or a switch that implies it. */
  isConfirmed?: boolean;
  /** A word that was read as a value, but may be a mistyped command of the group. */
  slip?: { word: string; group: Route };
  /** The deprecated flags that were given a value. */
  deprecated: Field[];
  /** What `.env` files gave, if the spec names any. */
  variables?: FileVariables;
  config?: ConfigSources;
  /** Warnings about config and `.env` files that were skipped. */
  warnings?: string[];
  /** Set once the call's files are open. */
  files?: {
    /** Calls the handler, then waits for work that the handler started on its streams, such as a `pipe()`. */
    watch(handler: () => Promise<unknown>): Promise<unknown>;
    /**
     * Records that a function receives these parameters' files. Under hooks, an output replaces its file only if a
     * function received it and succeeded. `renewed` maps an earlier attempt's streams to fresh streams.
     */
    handOver(
      parameters: string[],
    ): Promise<{ renewed: Map<unknown, unknown>; fail(failure: { error: unknown }): void }>;
    /** The input for an `exec` program, with a temporary path for each output file. */
    lend(): Record<string, Json>;
    /** The position of the value at `keys` in a parameter's file, if the file was read whole. */
    originIn(parameter: string, keys: (string | number)[]): Origin | undefined;
    /** Flushes each output to its temporary file, so that a full disk is detected now. */
    writeOut(): Promise<void>;
    /** Waits for pending writes and ends the streams. `note` is added to the error of any later write. */
    awaitLateWrites(note?: string): Promise<void>;
    /** Renames the output files into place. */
    replace(): void;
    /** Warns that the output files were left unchanged. */
    warnNotReplaced(): Promise<void>;
    close(): void;
  };
  /** Runs `body` inside the clipanion command that parsed the line, with `host` as its context. */
  execute(host: OwningHost, body: (context: OwningHost) => Promise<number>): Promise<number>;
}

/** Where a run's settings are kept. */
export interface ConfigSources {
  /** The absolute paths of the config files that were read, from the weakest to the strongest. */
  files: string[];
  /** The user's own config file, or the path where a new one belongs. Undefined if there is no home folder. */
  userFile: string | undefined;
}

/** The environment, plus the variables from `.env` files. */
export interface FileVariables {
  env: Record<string, string | undefined>;
  /** The file and line of each added variable. */
  places: Record<string, { file: string; line: number }>;
  faults: Fault[];
  warnings: string[];
}

export interface Refusal {
  kind: "refusal";
  route: Route;
  signature: Signature;
  faults: Fault[];
  warnings?: string[];
  output?: OutputRequest;
  nameOf?: FieldNamer;
  /** The values that were converted without a fault. */
  input: Record<string, Json>;
  origins?: Call["origins"];
  json?: boolean;
  /** Set if the command was chosen as this group's default, rather than by name. */
  defaultOf?: Route;
}
