import type { Effect } from "@sigline/spec/model";

// usage and OpenCLI describe the same few things. Each has a reader and a writer for this outline, and the outline
// alone is translated to and from a spec.

/** A word that a value may be. */
export interface Choice {
  word: string;
  aliases?: string[];
  help?: string;
}

/** What follows a flag, or fills a positional. */
export interface OutlineValue {
  /** What help calls it. */
  name: string;
  /** With a range, the value is a list. */
  range?: { min?: number; max?: number };
  /** It is always this many words. */
  words?: number;
  choices?: Choice[];
  separator?: string;
  complete?: "file" | "dir";
}

interface Documented {
  help?: string;
  /** The title of its section in help. */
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
  /** An optional value may be the next word, and any other may start with a dash. */
  takesNext?: boolean;
  /** One use takes all words up to the next flag. */
  takesAll?: boolean;
  count?: boolean;
  /** The flag that turns a switch off, with its dashes. */
  negation?: string;
  /** The commands below take it too. */
  shared?: boolean;
  /** It only prints help, or the version. */
  action?: "help" | "version";
}

export function isHelpFlag({ action, value, spellings }: Flag): boolean {
  return action === "help" || (!value && spellings.includes("--help"));
}

/** Whether a flag that the command does not know starts its list of words that are passed on. */
export function passesOnUnknownFlags({ positionals }: Pick<Outline, "positionals">): boolean {
  const [first, second] = positionals;
  return first?.doubleDash === "automatic" && !!first.value.range && (!second || second.doubleDash === "required");
}

export interface Positional extends Settable {
  value: OutlineValue;
  /** `required`: its words come after `--`. `automatic`: once it has a word, no more flags are read. */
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
  /** Lists of which at most one may be given. A flag goes by a spelling, a positional by its value's name. */
  exclusive: string[][];
  requires: OutlineRule[];
  /** `word` is what `to` gets, unless it is given. */
  implies: (OutlineRule & { word: string })[];
  /** Of this command alone: those below it do not have it. */
  effect?: Effect;
  commands: Outline[];
  /** It has commands, and also runs with none. */
  runnable?: boolean;
  defaultCommand?: string;
  version?: string;
}

export function takesNothing({ commands, flags, positionals }: Outline): boolean {
  return commands.length + flags.length + positionals.length === 0;
}

export const unlessEmpty = <Item>(list: Item[]): Item[] | undefined => (list.length > 0 ? list : undefined);
