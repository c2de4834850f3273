import type { Parameter } from "@sigline/spec";
import type ts from "typescript";
import type { Tag } from "../comments/comment.js";
import type { ExtractContext } from "../compiler/context.js";
import type { ExportEntry } from "../exports/entry.js";
import type { TracedValue } from "../exports/value.js";
import type { CallInputs } from "../parameters/inputs.js";
import type { WordRules } from "../parameters/words.js";
import type { Unsupported } from "../types/unsupported.js";
import type { Level } from "./level.js";

/** The context of one command. */
export interface CommandScope extends ExtractContext {
  command: string[];
  /** Each flag gets its first letter as a short flag. */
  hasAutomaticShorts: boolean;
  /** The letters that `@builtin` gives, each with its flag. */
  builtinShorts: ReadonlyMap<string, string>;
  /** It is a command without `@confirm`. A group's flags may serve any command, so a group never has this. */
  neverAsks?: boolean;
  /** It has `@noMcp`, or a group above it has. */
  isKeptFromMcp?: boolean;
  /** A `@confirm` above it that is on no command. */
  strayConfirm?: Tag;
  wordRules?: WordRules;
  /** What the classes above share with it. */
  shared: Parameter[];
  /** What the nearest class's constructor takes, or why it cannot be called. */
  construction?: CallInputs | Unsupported;
  /** For a class that a field holds, what the constructors around it take, the outermost first. */
  outerConstructions?: CallInputs[];
  /** The source's file. */
  file: ts.SourceFile;
  /** The group that holds it. */
  holder?: ExportEntry;
  /** The entry, and then the other declarations of it that may have guards. Until it is read, those of its group. */
  declarations?: TracedValue[];
  /** The providers and hooks of each group above it, and then its own. */
  levels: Level[];
  /** What must wait until all commands are read. */
  lastSteps: (() => void)[];
}
