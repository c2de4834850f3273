import type { Json, Parameter } from "@sigline/spec";
import type { Violation } from "@sigline/spec/checks";
import type { Field, ValueType } from "@sigline/spec/model";
import type { Origin } from "./raw.js";

/** The part of the input that a fault is about. */
export interface InputPlace {
  /** The most deeply nested field that contains the place. */
  field: Field;
  /** The keys and indexes below that field, inside a list, a record or a recursive type. */
  rest: (string | number)[];
}

/** Why a word that looks like its type is still refused. */
export type Flaw = "inexact-number" | "no-such-date" | "bad-json" | "too-deep" | "bad-pair" | "ambiguous-case";

/** What is wrong with a command line, as data. `presentation/problems/` turns a fault into a message. */
export type Fault =
  | { code: "missing-command" }
  | { code: "unknown-command"; word: string }
  /** `flag` has its dashes and no value. `word` is the whole group, if the flag came from one such as `-abc`. */
  | { code: "unknown-flag"; flag: string; word?: string }
  /** `next` is the flag-like word that was found in place of the value. */
  | { code: "missing-value"; field: Field; flag: string; next?: string }
  /** `--all false`, where `--all=false` was meant. */
  | { code: "detached-value"; field: Field; flag: string; word: string }
  /** `--no-all=x`. */
  | { code: "unexpected-value"; field: Field; flag: string }
  /** `open` lists the positionals that were not set by flag. */
  | { code: "extra-positional"; words: string[]; open: Parameter[] }
  /** `neededBy` is the parameter whose `requires` names the missing parameter. */
  | { code: "missing-parameter"; place: InputPlace; origin?: Origin; neededBy?: { field: Field; origin: Origin } }
  /** With `violation`, the value has the right type but breaks a limit. `detail` is JavaScript's own error text. */
  | {
      code: "invalid-value";
      place: InputPlace;
      origin: Origin;
      value: Json;
      type: ValueType;
      violation?: Violation;
      flaw?: Flaw;
      detail?: string;
    }
  /** `place` is the object, and `known` lists its declared keys. */
  | { code: "unknown-key"; place: InputPlace; origin: Origin; key: string; known: string[] }
  | { code: "exclusive"; given: { field: Field; origin: Origin }[] }
  /** A flag belongs to a union member other than the one that `chosen` selected. `value` is the discriminant's. */
  | { code: "wrong-member"; place: InputPlace; origin: Origin; chosen?: { field: Field; value?: Json } }
  /** Too many words, or with `field` too many values for a rest parameter. */
  | { code: "too-many"; limit: number; count: number; field?: Field }
  /** The command needs confirmation, and the run is not interactive. */
  | { code: "not-confirmed"; question: string }
  /** `--fields` names a field that the result does not have. */
  | { code: "unknown-field"; name: string }
  /** A `@parse` function threw. */
  | { code: "parse-failed"; field: Field; origin: Origin; value: Json; message: string }
  /** A Standard Schema's issue about one place, or about several `fields`. `checked` lists every field it saw. */
  | ({ code: "schema-failed"; message: string; checked: Field[]; origin?: Origin } & (
      | { place: InputPlace; value?: Json }
      | { fields: Field[] }
    ))
  /** Faults that already have a message: from the readers of files, config and `.env`, or a handler's `UsageError`. */
  | {
      code: `config-${string}` | `file-${string}` | "env-file" | "usage";
      message: string;
      hint?: string;
      origin?: Origin;
      parameter?: string;
    };

/** A fault in words. */
export interface Problem {
  /** Stable, in kebab-case. */
  code: string;
  message: string;
  /** How to fix it. */
  hint?: string;
  /** The parameter's name, if it is about one. */
  parameter?: string;
  origin?: Origin;
}
