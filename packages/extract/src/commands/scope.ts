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
  /** The short flags that `@builtin` assigns, each with its built-in flag. */
  builtinShorts: ReadonlyMap<string, string>;
  /** True for a command without `@confirm`. Never set for a group, whose flags may serve any command. */
  neverAsks?: boolean;
  /** The command or a group above it has `@noMcp`. */
  isKeptFromMcp?: boolean;
  /** A misplaced `@confirm` on a group above the command. */
  strayConfirm?: Tag;
  wordRules?: WordRules;
  /** The parameters that the enclosing classes share with the command. */
  shared: Parameter[];
  /** The inputs of the nearest class's constructor, or why it cannot be called. */
  construction?: CallInputs | Unsupported;
  /** For a class held in a field: the inputs of the enclosing constructors, outermost first. */
  outerConstructions?: CallInputs[];
  /** The source's file. */
  file: ts.SourceFile;
  /** The group that contains the command. */
  holder?: ExportEntry;
  /** The entry, then its other declarations that may have guards. Until the entry is read, these are its group's. */
  declarations?: TracedValue[];
  /** The providers and hooks of each enclosing group, then the command's own. */
  levels: Level[];
  /** Steps that must wait until all commands are read. */
  lastSteps: (() => void)[];
}
