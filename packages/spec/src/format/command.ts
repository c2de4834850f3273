import type { Hook, Provider } from "./context.js";
import type { Extensions } from "./extensions.js";
import type { FunctionReference, Handler } from "./handler.js";
import type { Schema } from "./json-schema.js";
import type { Parameter, Union } from "./parameter.js";

/** One way to call a command: what it takes, what runs, and what comes back. */
export interface Signature extends Extensions {
  /** One line for help. */
  summary?: string;
  /** The values of the input. A group's are shared by all commands below it. */
  parameters?: Parameter[];
  /** Lists of parameter names. Of each list, at most one may be given. */
  exclusive?: string[][];
  /** Sets of parameters that belong together. */
  unions?: Union[];
  /** The result, as `--json` prints it. */
  returns?: Schema;
  /** The handler yields items one by one, and `returns` describes one item. */
  streams?: boolean;
  /** What runs it. Absent when the program supplies its handlers. */
  handler?: Handler;
}

/** A command, which may hold commands. */
export interface Command extends Signature {
  /**
   * The word that selects it. For the root, the CLI's name.
   * @minLength 1
   */
  name: string;
  /** Other words that select it. */
  aliases?: string[];
  /** More such words, which help, docs and completion leave out. */
  hiddenAliases?: string[];
  /** Text for help, after the summary. */
  description?: string;
  /** Command lines for help. */
  examples?: string[];
  /**
   * The title of its section in its group's help.
   * @minLength 1
   */
  heading?: string;
  /** It works, but help, docs, completion and MCP leave it out. */
  hidden?: boolean;
  /** Running it warns. A string says what to use in its place. */
  deprecated?: boolean | string;
  /** It works for people, but MCP and the skill leave it out, with all commands below it. */
  noMcp?: boolean;
  /** What running it does to the world. A group's holds for each command below it that has none of its own. */
  effect?: "read" | "write" | "destructive";
  /** A person must agree before it runs, or the command line must have `--yes`. Without an `effect` of its own, it is destructive. */
  confirm?: Confirmation;
  /** More signatures, tried in order when the words do not fit the command's own. */
  overloads?: Signature[];
  /** Of the signatures that the words fit, the one with the narrowest types is used, in place of the first. */
  overloadChoice?: "narrowest";
  /** A function that turns the result, or each item of a stream, into text for people. */
  render?: FunctionReference;
  /**
   * The fields of the result that people see, in order: on a terminal, and in a table. `owner.login` is a nested field.
   * @minItems 1
   */
  columns?: string[];
  /** What makes the values that handlers, hooks and other providers take, here and below. */
  providers?: Provider[];
  /** What runs around each handler here and below, the outermost first. */
  hooks?: Hook[];
  /** Gives each flag here and below an environment variable: with `APP`, `--dry-run` has `APP_DRY_RUN`. Empty text turns an outer prefix off. */
  envPrefix?: string;
  /** It reads no config file, and neither do the commands below it. */
  noConfig?: boolean;
  /** The commands that it holds, which make it a group. */
  commands?: Command[];
  /** The one of `commands` that runs when the next word names none of them. */
  defaultCommand?: string;
  /** A word that becomes a value, and is close to the name of one of `commands`, gets a warning. */
  warnsOfSlips?: boolean;
  /** The group also runs by itself. One with a handler or a positional does without saying so. */
  runnable?: boolean;
  /** It cannot run. Its help gives the reason, and so does calling it. */
  unavailable?: Unavailable;
}

/** What a command asks before it runs. */
export interface Confirmation extends Extensions {
  /**
   * `{name}` stands for a parameter's value, and `{db.host}` for a property's.
   * @minLength 1
   */
  question: string;
  /**
   * The short flag of `--yes`. A parameter that has it too keeps it.
   * @pattern ^[^\s=-]$
   */
  short?: string;
}

/** Why a command cannot run. */
export interface Unavailable extends Extensions {
  /** A sentence for people. */
  reason: string;
  /** The source file, from the spec's folder; in a package, from the package's name. */
  file?: string;
  /**
   * The line, from 1.
   * @TJS-type integer
   */
  line?: number;
  /**
   * The column, from 1.
   * @TJS-type integer
   */
  column?: number;
}

/** What a spec says about one built-in flag. */
export interface BuiltinOptions extends Extensions {
  /**
   * Its short flag, without the dash. `--help` keeps `-h` as well. A parameter that has the same letter wins.
   * @pattern ^[^\s=-]$
   */
  short?: string;
}

/** Changes to the flags that every CLI has. `false` removes a flag. */
export interface BuiltinFlags extends Extensions {
  /** `--help`, which cannot be removed. */
  help?: BuiltinOptions;
  /** `--version`. */
  version?: BuiltinOptions | false;
  /** `--json`. */
  json?: BuiltinOptions | false;
  /** `--completion`. */
  completion?: BuiltinOptions | false;
}

/** A command-line interface. It is saved as `<name>.sigline.json`. */
export interface Spec extends Command {
  /** Where editors find this format's JSON Schema. */
  $schema?: string;
  /** The version of the format: the lowest that has all that the spec uses. */
  sigline: 1 | 2 | 3;
  /** Gives each command `--format` and `--fields`. */
  formats?: boolean;
  /** With `formats`: the variable `<envPrefix>_FORMAT` and the config key `format` set the default of `--format`. */
  formatSettings?: boolean;
  /** Short flags for the built-in flags, and which of them are removed. */
  builtins?: BuiltinFlags;
  /**
   * The exit status of usage errors. When absent, 2.
   * @TJS-type integer
   * @minimum 1
   * @maximum 125
   */
  usageStatus?: number;
  /** What `--version` prints. */
  version?: string;
  /**
   * Turns config files on: with `app`, the CLI reads `app.config.json`, `.jsonc`, `.yaml`, `.yml` or `.toml`.
   * @pattern ^[^/\\]+$
   */
  config?: string;
  /** With `config`: every config file that is found is read, and they merge key by key. */
  configLayers?: boolean;
  /** A first word `x` that names no command starts the program `<name>-x` from PATH, with the words after it. */
  plugins?: boolean;
  /** Files of variables, from the working directory. The real environment wins over them, and a later over an earlier. */
  envFiles?: string[];
}
