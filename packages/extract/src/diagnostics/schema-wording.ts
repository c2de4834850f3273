import { type DiagnosticWording, worded } from "./wording.js";

/** Why an inferred schema is not applied, and how to fix that. */
const unapplied = {
  transforms: (schema: string) => [
    "it transforms its value, and the function may do that itself",
    `Add @schema ${schema} to the parameter to have it applied before the call.`,
  ],
  unexported: (schema: string) => ["it is not exported", `Export ${schema}.`],
  unwrapped: (schema: string) => [
    "an Effect schema is not a Standard Schema",
    `Export const Checked = Schema.standardSchemaV1(${schema}), and add @schema Checked to the parameter.`,
  ],
  inside: () => [
    "it is only a part of the parameter's type",
    "Infer the whole type from one exported schema, or check the value in the function.",
  ],
};

const cannotApply = (reason: string, hint: string): DiagnosticWording => worded("unapplied-schema", reason, hint);

export const aboutSchema = {
  exportTitle: (name: string): string => `Export ${name}`,
  notApplied(schema: string, parameter: string, why: keyof typeof unapplied): DiagnosticWording {
    const [reason, hint] = unapplied[why](schema);
    return worded("schema-not-applied", `The schema ${schema} is not applied to "${parameter}": ${reason}.`, hint);
  },

  // Each of these completes a sentence that starts with a parameter's name.
  noSchema: (name: string): DiagnosticWording =>
    cannotApply(
      `has @schema ${name}, which is not a Standard Schema`,
      "Name a schema that this file declares or imports.",
    ),
  unexported: (name: string): DiagnosticWording =>
    cannotApply(`has @schema ${name}, which is not exported`, `Export ${name}.`),
  otherType: (name: string): DiagnosticWording =>
    cannotApply(
      `has a type that is neither the output nor the input of @schema ${name}`,
      "Infer the parameter's type from the schema.",
    ),
  twice: (): DiagnosticWording => cannotApply("has more than one @schema", "Join them into one schema."),
  nested: (): DiagnosticWording =>
    cannotApply("has @schema, which does not apply behind a dotted flag", "Give the whole parameter a schema."),
  stray: (): DiagnosticWording =>
    cannotApply(
      "stands where no parameter gets it",
      "Move it to the comment of a parameter, or the line of its @param.",
    ),
};
