import type { Field } from "../model/fields.js";
import { canonicalJson } from "../model/json.js";

/** `major`: a command line that worked may now fail or mean something else. `minor`: more works. `patch`: wording. */
export type ChangeLevel = "major" | "minor" | "patch";

/** One difference between two specs that a user of the CLI could notice. */
export interface Change {
  level: ChangeLevel;
  /** Stable, in kebab-case. */
  code: string;
  /** A sentence for people. It does not repeat `command`. */
  message: string;
  /** The names below the root. For a shared parameter, those of the group that declares it. */
  command: string[];
  parameter?: string;
}

export interface SpecDiff {
  /** The highest level among the changes. */
  verdict: ChangeLevel | "none";
  /** The gravest first. */
  changes: Change[];
}

/** Records a change at a place fixed by the caller. */
export type Note = (level: ChangeLevel, code: string, message: string) => void;

/** Gives the `Note` for a command, or for one of its parameters. */
export type Notebook = (command: string[], parameter?: string) => Note;

/** A field's name in messages. */
export function labelOf(field: Field): string {
  return field.options.flag === false ? `<${field.flag}>` : `--${field.flag}`;
}

export function isSame(a: unknown, b: unknown): boolean {
  return a === b || (typeof a === "object" && canonicalJson(a) === canonicalJson(b));
}
