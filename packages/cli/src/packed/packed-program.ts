import type { Program } from "@sigline/runtime/run";
import type { Command, Spec } from "@sigline/spec";
import type { Validator } from "@sigline/spec/checks";
import { matcherOf } from "@sigline/spec/model";
import { type PackedSpec, unpackSpec } from "./packed-spec.js";

/** A precompiled validator that still needs the function that matches its patterns. */
export type ValidatorMaker = (matcher: typeof matcherOf) => Validator;

/** The ingredients of a program whose spec was validated and packed ahead of time. */
export interface Packing extends Pick<Program, "parts" | "importModule" | "folder" | "beforeCall" | "fixFor"> {
  spec: PackedSpec;
  makeValidator(check: string): ValidatorMaker | undefined;
}

/** The program behind `sigline run`, a built file and the tool itself. */
export function packedProgram({ spec: packed, makeValidator, ...rest }: Packing): Program {
  const validators = new Map<string, Validator>();
  const parsed: Command[] = [];
  let whole: Spec | undefined;
  return {
    ...rest,
    get spec() {
      whole ??= unpackSpec(packed, undefined, parsed);
      return whole;
    },
    narrow: (words) => unpackSpec(packed, words, parsed),
    validatorFor(check) {
      const validator = validators.get(check) ?? makeValidator(check)?.(matcherOf);
      if (!validator) throw new Error(`No validator was compiled for ${check}. This is a bug in sigline.`);
      validators.set(check, validator);
      return validator;
    },
  };
}
