import type { Argument, Completer, ExecHandler, Json, Parameter, Spec } from "@sigline/spec";
import type { Validator } from "@sigline/spec/checks";
import type { CheckedObject, Field, Route } from "@sigline/spec/model";
import type { Fault, Problem } from "./fault.js";
import type { Host, OwningHost, Surroundings, TabSurroundings } from "./host.js";
import type { Call, ConfigSources, FileVariables, Outcome, Refusal } from "./outcome.js";
import type { Raw } from "./raw.js";

type Loaded<T> = T | Promise<T>;

/** A valid spec with all that it needs to run. `createCli`, `sigline run` and a built file each make their own. */
export interface Program {
  /** May be a getter: a run that succeeds reads it only when there is no `narrow`. */
  readonly spec: Spec;
  /**
   * The spec with, in each group, at least one command, the default one, and all that `words` name. Its parameters
   * and overloads are the very objects that `spec` has.
   */
  narrow?(words: readonly string[]): Spec;
  /** The validator for the text of a check (`checkOf`). `checksOf` lists all that a type may need. */
  validatorFor(check: string): Validator;
  /** A module, or an object shaped like the command tree. Tried before `importModule`. */
  handlers?: unknown;
  /** Evaluates a module that the spec names. With `main`, gives what it passes to `main()` in place of its exports. */
  importModule?(specifier: string, main: boolean): Promise<unknown>;
  /** Values that stand in for providers, by name. Those do not run, and their flags are not required. */
  provided?: Record<string, unknown>;
  /** The folder that the spec's paths start from. */
  folder?: string;
  /** Told which command is about to run, before its module is imported. */
  beforeCall?(route: Route, host: Host): void;
  /** How to mend the source of a command that is unavailable. A spec has only the reason. */
  fixFor?(route: Route): string | undefined;
  parts: Parts;
}

/** Code that most runs never need. Each part loads when it is asked for, and a built file leaves out the unused. */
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
  /** What a command asks before it runs, safe to show. */
  questionOf(call: Call): string;
  /** One line for each warning, and for each deprecated command or flag that a call uses. */
  warningText(outcome: Call | Refusal, host: Pick<Host, "stderr" | "env">): string;
}

export interface CompletionPart {
  /** Prints the shell's script, or what Tab offers. Returns the exit status. */
  runCompletion(program: Program, request: Extract<Outcome, { kind: "completion" }>, host: Host): Promise<number>;
  /** All that a `@complete` function offers, given the input so far. */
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

/** Each method gives the text to write now. The first rows are held back for their widths. */
export interface StreamedTable {
  add(row: TableRow): string;
  /** The rows that are still held. It must be called when the stream ends or fails. */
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
   * Finds and reads the config files. For each parameter of the route's command that they set, gives its values from
   * the weakest (the top of the weakest file) to the strongest (the command's own section of the strongest file).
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
  /** A path that `file` gives, from that file's folder. */
  pathOf?(path: string, file: string): string;
  sources?: ConfigSources;
  values: Map<string, Raw[]>;
  faults: Fault[];
  warnings?: string[];
}

export interface EnvFilesPart {
  /** What the files add to the environment. */
  readEnvFiles(files: string[], surroundings: TabSurroundings): FileVariables;
  /** Gives the process those variables too, if its environment is the host's. */
  shareVariables(variables: FileVariables, surroundings: Surroundings): void;
}

export interface StandardSchemasPart {
  lineCheckOf(program: Program, call: Call, parameter: Parameter): Promise<LineCheck>;
  /** Returns the schemas' issues. */
  applyStandardSchemas(work: SchemaWork): Promise<Fault[]>;
}

/** What the schemas of a call are to check, and where their outputs go. */
export interface SchemaWork {
  program: Program;
  call: Call;
  parameters: Parameter[];
  objects: CheckedObject[];
  values: Map<string, unknown>;
  checkedObjects: Map<Argument, unknown>;
  /** Makes an argument from the values as they are then. */
  build(argument: Argument): unknown;
}

export interface FilesPart {
  /** Checks the files that a call names, and reads those that it takes whole. Its `execute` gives the handler the rest. */
  openFiles(program: Program, call: Call, host: OwningHost): Promise<Call | Refusal>;
}

export interface DataPart {
  /** The value in a JSON, YAML or TOML text. Undefined if it holds none. */
  readData(text: string, file: string): Promise<Raw | Fault[] | undefined>;
}

export interface PromptPart {
  /** Asks for a field until `judge` has no complaint, in a menu if `offer` has choices. Undefined when the person cancels. */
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
  /** Starts the program and waits for it. Returns its exit status. `read` takes its output in place of the host. */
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
  /** What the user's function gets. It may be called very often, and with anything. */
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
  /** Runs the plugin that the words name, for its status. For help, Tab or a refusal, returns a program with all plugins. */
  turnToPlugins(
    program: Program,
    words: readonly string[],
    outcome: Outcome,
    host: Host,
  ): Promise<number | Program | undefined>;
}

/** What the handler gets for one line of a stream, or the issues that its schema found. */
export type LineCheck = (line: unknown) => Promise<{ value: unknown } | Fault[]>;
