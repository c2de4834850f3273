import type { Argument, Completer, ExecHandler, Json, Parameter, Spec } from "@sigline/spec";
import type { Validator } from "@sigline/spec/checks";
import type { CheckedObject, Field, Route } from "@sigline/spec/model";
import type { Fault, Problem } from "./fault.js";
import type { Host, KeptPipes, OwningHost, Surroundings, TabSurroundings } from "./host.js";
import type { Call, ConfigSources, FileVariables, Outcome, Refusal } from "./outcome.js";
import type { Raw } from "./raw.js";

type Loaded<T> = T | Promise<T>;

/** A valid spec with everything needed to run it. `createCli`, `sigline run` and a built CLI each make a Program. */
export interface Program {
  /** May be a lazy getter: a successful run does not read `spec` when `narrow` exists. */
  readonly spec: Spec;
  /**
   * A smaller spec that is enough for `words`. Each group keeps the commands that `words` name, its default command,
   * and at least one command. Parameters and overloads are the same objects as in `spec`.
   */
  narrow?(words: readonly string[]): Spec;
  /** The validator for the text of a check (`checkOf`). `checksOf` lists all that a type may need. */
  validatorFor(check: string): Validator;
  /** A module, or an object shaped like the command tree. Tried before `importModule`. */
  handlers?: unknown;
  /** Imports a module that the spec names. With `main`, returns the value passed to `main()` instead of the exports. */
  importModule?(specifier: string, main: boolean): Promise<unknown>;
  /** Replacement values for providers, by name. A replaced provider does not run, and its flags are not required. */
  provided?: Record<string, unknown>;
  /** The folder that the spec's paths are relative to. */
  folder?: string;
  /** Called just before a command's module is imported. */
  beforeCall?(route: Route, host: Host): void;
  /** Advice on fixing the source of an unavailable command. The spec holds only the reason. */
  fixFor?(route: Route): string | undefined;
  parts: Parts;
}

/** Code that most runs never need. Each part loads on demand, and a build leaves out unused parts. */
export interface Parts {
  help(): Loaded<HelpPart>;
  problems(): Loaded<ProblemsPart>;
  completion(): Loaded<CompletionPart>;
  table(): Loaded<TablePart>;
  standardSchemas(): Loaded<StandardSchemasPart>;
  /** Loads synchronously, because `cli.parse` is synchronous. */
  config?(): ConfigPart;
  /** Loads synchronously too, for the same reason. */
  envFiles?(): EnvFilesPart;
  prompt?(): Loaded<PromptPart>;
  exec?(): Loaded<ExecPart>;
  files?(): Loaded<FilesPart>;
  data?(): Loaded<DataPart>;
  plugins?(): Loaded<PluginsPart>;
  progress?(): Loaded<ProgressPart>;
  formats?(): Loaded<FormatsPart>;
}

export interface HelpPart {
  /** The help of a command, laid out and coloured for the host's standard output. */
  helpText(route: Route, host: Pick<Host, "stdout" | "env">): string;
}

export interface ProblemsPart {
  problemsOf(refusal: Refusal): Problem[];
  /** All problems and the usage line, laid out and coloured for the host's standard error. */
  refusalText(refusal: Refusal, host: Pick<Host, "stderr" | "env">): string;
  /** The command's `@confirm` question, safe to print. */
  questionOf(call: Call): string;
  /** One line for each warning, and for each deprecated command or flag that a call uses. */
  warningText(outcome: Call | Refusal, host: Pick<Host, "stderr" | "env">): string;
}

export interface CompletionPart {
  /** Prints the shell's completion script, or the completions. Returns the exit status. */
  runCompletion(program: Program, request: Extract<Outcome, { kind: "completion" }>, host: Host): Promise<number>;
  /** The choices that a `@complete` function offers for the input so far. */
  menuFor(program: Program, completer: Completer, line: Call | Refusal, host: OwningHost): Promise<MenuChoice[]>;
}

export interface MenuChoice {
  value: string;
  description?: string;
}

export type TableRow = Record<string, Json>;

export interface TableView {
  /** The fields to show, in order: keys, or paths such as `owner.login`. Without them, all keys. */
  columns?: string[];
  noHeader?: boolean;
}

/** Each method returns the text to write now. The first rows are buffered to measure the column widths. */
export interface StreamedTable {
  add(row: TableRow): string;
  /** Returns the buffered rows. Must be called when the stream ends or fails. */
  flush(): string;
}

export interface TablePart {
  /** Rows as an aligned table that ends in a line break. */
  tableText(rows: TableRow[], host: Pick<Host, "stdout" | "env">, view?: TableView): string;
  /** One object as lines of name and value. */
  recordText(row: TableRow, host: Pick<Host, "stdout" | "env">, view: TableView): string;
  streamedTable(host: OwningHost, view?: TableView): StreamedTable;
}

export interface ConfigPart {
  /**
   * Finds and reads the config files. Returns each parameter's values in rising priority: from the top level of the
   * lowest file to the command's own section of the highest file.
   */
  readConfig(route: Route, request: ConfigRequest, surroundings: Surroundings): Config;
}

/** What `--config` and `--no-config` ask for. */
export interface ConfigRequest {
  /** The files that `--config` names, after the last `--no-config`. */
  named: string[];
  skipsSearch?: boolean;
}

export interface Config {
  /** Resolves a path written in the config `file` against that file's folder. */
  pathOf?(path: string, file: string): string;
  sources?: ConfigSources;
  values: Map<string, Raw[]>;
  faults: Fault[];
  warnings?: string[];
}

export interface EnvFilesPart {
  /** Returns the environment with the files' variables added. */
  readEnvFiles(files: string[], surroundings: TabSurroundings): FileVariables;
  /** Adds the files that are named pipes to `kept`. A pipe that stayed empty before is read only if a writer waits. */
  keepPipes(files: string[], cwd: string, kept: KeptPipes): void;
  /** Copies the variables into `process.env`, if the host uses the real environment. */
  shareVariables(variables: FileVariables, surroundings: Surroundings): void;
}

export interface StandardSchemasPart {
  lineCheckOf(program: Program, call: Call, parameter: Parameter): Promise<LineCheck>;
  /** Returns the schemas' issues. */
  applyStandardSchemas(work: SchemaWork): Promise<Fault[]>;
}

/** The values that a call's Standard Schemas must check, and the maps that receive their outputs. */
export interface SchemaWork {
  program: Program;
  call: Call;
  parameters: Parameter[];
  objects: CheckedObject[];
  values: Map<string, unknown>;
  checkedObjects: Map<Argument, unknown>;
  /** Builds an argument from the current `values`. */
  build(argument: Argument): unknown;
}

export interface FilesPart {
  /** Checks the call's files and reads those that are taken whole. The returned call's `execute` opens the rest. */
  openFiles(program: Program, call: Call, host: OwningHost): Promise<Call | Refusal>;
}

export interface DataPart {
  /** Parses JSON, YAML or TOML. Returns undefined for an empty document. */
  readData(text: string, file: string): Promise<Raw | Fault[] | undefined>;
}

export interface PromptPart {
  /** Prompts for a field until `judge` accepts the answer. Shows a menu if `offer` has choices. Undefined on cancel. */
  ask(
    field: Field,
    judge: (answer: Raw) => string | undefined,
    offer: () => Promise<MenuChoice[]>,
  ): Promise<Raw | undefined>;
  /** Asks for yes or no. Undefined when the person cancels. */
  confirm(question: string): Promise<boolean | undefined>;
}

export type OutputReader = (output: AsyncIterable<string>) => Promise<void>;

export interface ExecPart {
  /** Runs the program and returns its exit status. With `read`, its stdout goes there instead of to the host. */
  runExec(
    handler: ExecHandler,
    call: Call,
    folder: string | undefined,
    host: Host,
    read?: OutputReader,
  ): Promise<number>;
}

/** Where the progress of one call goes. */
export interface ProgressDisplay {
  /** The callback that the user's function receives. It may be called very often, and with invalid arguments. */
  report(done: number, total?: number, message?: string): void;
  close(): void;
}

export interface ProgressPart {
  showProgress(host: OwningHost, secrets: string[]): ProgressDisplay;
}

export interface FormatsPart {
  printInFormat(result: unknown, call: Call, host: OwningHost, parts: Parts): Promise<void>;
  /** The result that a program printed as JSON. */
  resultIn(output: AsyncIterable<string>, streams: boolean): Promise<unknown>;
}

export interface PluginsPart {
  /**
   * Runs the plugin that the words name, and returns its exit status. For help, completion or a refusal, returns a
   * Program that lists all plugins.
   */
  turnToPlugins(
    program: Program,
    words: readonly string[],
    outcome: Outcome,
    host: Host,
  ): Promise<number | Program | undefined>;
}

/** Checks one line of a stream. Returns the value for the handler, or the schema's issues. */
export type LineCheck = (line: unknown) => Promise<{ value: unknown } | Fault[]>;
