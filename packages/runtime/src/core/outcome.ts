import type { Json, Signature } from "@sigline/spec";
import type { Field, Route } from "@sigline/spec/model";
import type { Fault } from "./fault.js";
import type { OwningHost } from "./host.js";
import type { Origin } from "./raw.js";

/** What a run starts from: the words of a command line, or an input. */
export type RunRequest = readonly string[] | InputRequest;

/** A command's values as JSON. The environment and the config file fill in what it lacks. */
export interface InputRequest {
  route: Route;
  input: Record<string, Json>;
  /** Values that override the input's. */
  pins?: Pin[];
  nameOf?: FieldNamer;
}

/** What messages call a field, for a front end that has no flags. Without one, a field goes by its flag. */
export type FieldNamer = (field: Field) => string | undefined;

/** A word for a parameter, or for a property of one, as if its flag had given it. */
export interface Pin {
  path: string[];
  word: string;
}

/** What a request asks for. Nothing has run yet. */
export type Outcome =
  | Call
  | Refusal
  | { kind: "help" | "version" | "unavailable"; route: Route; output?: OutputRequest }
  /** With `words` (those after `--`), a shell asks what Tab offers; without, for its script. */
  | { kind: "completion"; route: Route; shell: string; words?: string[] };

export type OutputFormat = "table" | "json" | "jsonl" | "yaml" | "csv" | "tsv";

/** What a line or a setting asks of `--format`, `--fields`, `--no-header` and `--json`, in a CLI that has formats. */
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
  /** Our `--json` was given, or a `--format` that is for programs. */
  json: boolean;
  output?: OutputRequest;
  nameOf?: FieldNamer;
  /** The command line has our `--yes`, or turns on a switch that implies it. */
  isConfirmed?: boolean;
  /** A word that became a value, where the group might have had a command of that name. */
  slip?: { word: string; group: Route };
  /** The deprecated flags that were given a value. */
  deprecated: Field[];
  /** What `.env` files gave, if the spec names any. */
  variables?: FileVariables;
  config?: ConfigSources;
  /** About config files that were not read. */
  warnings?: string[];
  /** Set once the files that its words name are open. */
  files?: {
    /** Calls the handler, then waits for the work that it started on its streams, such as a pipe. */
    watch(handler: () => Promise<unknown>): Promise<unknown>;
    /**
     * Records that a function takes these parameters' files. Under hooks, an output replaces its file only if a
     * function took it and did not fail. `renewed` maps the streams of an earlier attempt to fresh ones.
     */
    handOver(
      parameters: string[],
    ): Promise<{ renewed: Map<unknown, unknown>; fail(failure: { error: unknown }): void }>;
    /** The input for a program, with a private path for each file to replace. */
    lend(): Record<string, Json>;
    /** Where in a parameter's file the value at these keys stands, if the file was read whole. */
    originIn(parameter: string, keys: (string | number)[]): Origin | undefined;
    /** Puts what has been written on the disk beside each output file, so that a full disk shows now. */
    writeOut(): Promise<void>;
    /** Waits for what the call has yet to write, and ends its streams. `note` goes into the error of any later write. */
    awaitLateWrites(note?: string): Promise<void>;
    /** Renames the output files into place. */
    replace(): void;
    /** Warns that the output files stay as they were. */
    warnNotReplaced(): Promise<void>;
    close(): void;
  };
  /** Runs `body` as the clipanion command that holds the words, with `host` as its context. */
  execute(host: OwningHost, body: (context: OwningHost) => Promise<number>): Promise<number>;
}

/** Where a run's settings are kept. */
export interface ConfigSources {
  /** The absolute paths of the config files that were read, from the weakest to the strongest. */
  files: string[];
  /** The user's own config file, or the path where a new one belongs. Undefined if there is no home folder. */
  userFile: string | undefined;
}

/** The environment with what `.env` files add to it. */
export interface FileVariables {
  env: Record<string, string | undefined>;
  /** Where each added variable stands. */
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
  /** The group whose default command this is, if no word named it. */
  defaultOf?: Route;
}
