import type { Effect } from "@sigline/spec/model";

// usage and OpenCLI describe nearly the same things. Each has a reader and a writer for this outline, and only the
// outline is translated to and from a spec.

export interface Choice {
  word: string;
  aliases?: string[];
  help?: string;
}

/** What follows a flag, or fills a positional. */
export interface OutlineValue {
  /** The value's name in help. */
  name: string;
  /** With a range, the value is a list. */
  range?: { min?: number; max?: number };
  /** The value always takes this many words. */
  words?: number;
  choices?: Choice[];
  separator?: string;
  complete?: "file" | "dir";
}

interface Documented {
  help?: string;
  /** The title of the section in help. */
  heading?: string;
  hidden?: boolean;
  deprecated?: boolean | string;
}

interface Settable extends Documented {
  required?: boolean;
  env?: string;
  defaults?: string[];
}

export interface Flag extends Settable {
  /** With their dashes. */
  spellings: string[];
  /** Absent for a switch. */
  value?: OutlineValue;
  valueIsOptional?: boolean;
  /** An optional value may be the next word, and a required value may start with a dash. */
  takesNext?: boolean;
  /** One use takes all words up to the next flag. */
  takesAll?: boolean;
  count?: boolean;
  /** The flag that turns a switch off, with its dashes. */
  negation?: string;
  /** Subcommands accept the flag too. */
  shared?: boolean;
  /** The flag only prints help or the version. */
  action?: "help" | "version";
}

export function isHelpFlag({ action, value, spellings }: Flag): boolean {
  return action === "help" || (!value && spellings.includes("--help"));
}

/** Whether an unknown flag starts the command's passthrough list. */
export function passesOnUnknownFlags({ positionals }: Pick<Outline, "positionals">): boolean {
  const [first, second] = positionals;
  return first?.doubleDash === "automatic" && !!first.value.range && (!second || second.doubleDash === "required");
}

export interface Positional extends Settable {
  value: OutlineValue;
  /** `required`: the words come after `--`. `automatic`: after the first word, no more flags are read. */
  doubleDash?: "required" | "automatic";
}

/** A relation from a given parameter to another parameter. Both are named as in `exclusive`. */
export interface OutlineRule {
  from: string;
  to: string;
}

export interface Outline extends Documented {
  name: string;
  aliases: string[];
  description?: string;
  examples: string[];
  flags: Flag[];
  positionals: Positional[];
  /** In each list, at most one may be given. A flag is named by a spelling, and a positional by its value's name. */
  exclusive: string[][];
  requires: OutlineRule[];
  /** `word` is the value that `to` gets, unless the user gives `to`. */
  implies: (OutlineRule & { word: string })[];
  /** Applies to this command only, not to its subcommands. */
  effect?: Effect;
  commands: Outline[];
  /** The command has subcommands, and also runs without one. */
  runnable?: boolean;
  defaultCommand?: string;
  version?: string;
}

export function takesNothing({ commands, flags, positionals }: Outline): boolean {
  return commands.length + flags.length + positionals.length === 0;
}

export const unlessEmpty = <Item>(list: Item[]): Item[] | undefined => (list.length > 0 ? list : undefined);
