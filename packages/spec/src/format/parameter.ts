import type { Completer } from "./context.js";
import type { Extensions } from "./extensions.js";
import type { FileUse } from "./file.js";
import type { FunctionReference, StandardSchemaReference } from "./handler.js";
import type { Json, Schema } from "./json-schema.js";

/** How a value is given. A parameter has these, and so has a property behind a dotted flag. */
export interface ParameterOptions extends Extensions {
  /** The long flag without its dashes, where it is not the name in kebab-case. `false`: no long flag. */
  flag?: string | false;
  /**
   * The short flag: one character, without its dash.
   * @pattern ^[^\s=-]$
   */
  short?: string;
  /** Other long flags, without their dashes. One of a single character is a short flag too. */
  aliases?: string[];
  /** More spellings of the long flag, which help, docs and completion leave out. */
  hiddenAliases?: string[];
  /**
   * The environment variable that gives the value.
   * @pattern ^[^\s=]+$
   */
  env?: string;
  /** More variables, read in order when `env` is not set. */
  envFallbacks?: string[];
  /** Config files cannot set it. */
  noConfig?: boolean;
  /** MCP clients neither see it nor give it. */
  noMcp?: boolean;
  /** The value is the number of times that the flag is given. */
  count?: boolean;
  /**
   * Text that splits one word into several items of a list.
   * @minLength 1
   */
  separator?: string;
  /** The flag takes the next word, whatever it starts with. One that can stand bare takes it unless it starts with `-`. */
  takesNext?: boolean;
  /** On a flag that can stand bare: it takes the next word if that is `true` or `false`. */
  takesBoolean?: boolean;
  /** On a list: each use of the flag takes all words up to the next flag. */
  takesAll?: boolean;
  /** The value never appears in help or errors. */
  secret?: boolean;
  /** It works, but help, docs and completion leave it out. */
  hidden?: boolean;
  /** Using it warns. A string says what to use in its place. */
  deprecated?: boolean | string;
  /** The default as help shows it, where the handler computes it. A literal default is `schema.default`. */
  defaultText?: string;
  /** What help calls the value, in place of its type. */
  valueName?: string;
  /**
   * The title of its section in help. A property has its object's, unless it has its own.
   * @minLength 1
   */
  heading?: string;
  /** The value names a file, and this says what is done with it. */
  file?: FileUse;
  /** What Tab offers: files, folders, or what a function returns for the prefix and the input so far. */
  complete?: "file" | "dir" | Completer;
}

/** One value of a command's input. */
export interface Parameter extends ParameterOptions {
  /**
   * Its key in the input.
   * @minLength 1
   */
  name: string;
  /** Text for help. */
  description?: string;
  /** Its type, choices, limits and literal default. When absent, a string. */
  schema?: Schema;
  /** A run without a value for it is a usage error. */
  required?: boolean;
  /** It can be given by position too, in the order of `parameters`. A list takes all words that the others leave. */
  positional?: boolean;
  /** It is no positional, but takes words that those can do without, in the order of `parameters`. */
  spare?: boolean;
  /** On an object: its properties' flags are `--host`. `--db.host` and `--db` work too, and are not shown. */
  undotted?: boolean;
  /** On a positional list: it takes every word after the last other positional as it is, flags too. */
  passthrough?: boolean;
  /** On a positional: it gets the words after `--`, and only those. */
  afterDashes?: boolean;
  /** The names of parameters that must be given when this one is. A default does not count. */
  requires?: string[];
  /** Values for other parameters, by name, that hold when this one is given and they are not. */
  implies?: Record<string, Json>;
  /** On a switch: turning it on from the command line answers the question of `confirm`, as `--yes` does. */
  impliesYes?: boolean;
  /** The prefix of its variable, in place of its command's `envPrefix`. Empty text means none. */
  envPrefix?: string;
  /** What is known of the secrets in a default that the handler computes. */
  defaultSecrets?: DefaultSecrets;
  /** On a group: `false` keeps it from the commands below. A positional is never shared. */
  shared?: boolean;
  /** Ask for a missing value, on a terminal. A string is the question. */
  prompt?: boolean | string;
  /** A function that turns the word, or each word of a list, into what the handler receives. What it throws is a usage error. */
  parse?: FunctionReference;
  /** Checks the value just before the call, after `parse`. */
  standardSchema?: StandardSchemaReference;
}

/** Texts that may end up in a secret's computed default. Errors mask them as they mask a given secret. */
export interface DefaultSecrets extends Extensions {
  /** The environment variables that the default reads. */
  variables?: string[];
  /** The strings that are written in the default. */
  literals?: string[];
}

/** Sets of parameters, of which one applies. A parameter that only other members list is refused. */
export interface Union extends Extensions {
  /** The parameter whose value picks the member. When absent, the first member that fits applies. */
  discriminant?: string;
  /**
   * The sets, in the order that they are tried.
   * @minItems 1
   */
  members: UnionMember[];
  /** No member applies when none of their parameters is given. */
  optional?: boolean;
  /** With `optional`: even a lone member that requires nothing gets its defaults only when one of its parameters is given. */
  whenGiven?: boolean;
}

/** One set of parameters in a union. */
export interface UnionMember extends Extensions {
  /** The values of the discriminant that pick it. */
  values?: (string | number | boolean | null)[];
  /** The parameters that it allows. The discriminant is always allowed. */
  parameters: string[];
  /** The parameters that it needs, the discriminant too if it is needed. */
  required?: string[];
  /** Schemas that apply in this member, in place of the parameters' own. */
  schemas?: Record<string, Schema>;
}
