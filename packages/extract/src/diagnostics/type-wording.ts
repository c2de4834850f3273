import { limits } from "@sigline/spec/model";
import { type DiagnosticWording, worded } from "./wording.js";

// Each message completes a sentence that starts with a parameter's name.

const hint = "Give it a type that is plain data, or a @parse function. To leave it out, mark it @internal.";
const unsupported = (message: string): DiagnosticWording => worded("unsupported-type", message, hint);
const notTypable = (what: string): DiagnosticWording => unsupported(`is ${what}, which a command line cannot give`);

const untypable = {
  symbol: "a symbol",
  undefined: "undefined",
  function: "a function",
  iterable: "an iterable",
  opaque: "not plain data",
  oddKeys: "a map whose keys are neither strings nor numbers",
  oddRest: "a rest parameter whose type is not one list",
};

export const aboutType = {
  is: (kind: keyof typeof untypable): DiagnosticWording => notTypable(untypable[kind]),
  instance: (name: string): DiagnosticWording => ({
    ...notTypable(`an instance of ${name}`),
    hint: `Export a @context function that returns ${name}, or give it a @parse function. To leave it out, mark it @internal.`,
  }),
  computedEnum: (): DiagnosticWording => unsupported("is an enum whose values are not known until the program runs"),
  badFlagName: (): DiagnosticWording => unsupported("has a name that cannot be a flag"),
  sameFlag: (): DiagnosticWording => unsupported("has two parameters with one flag"),
  clashingStream: (): DiagnosticWording =>
    worded("unsupported-type", "is a stream whose flag is taken", "Rename it, or give it another flag with @flag."),
  noSignature: (): DiagnosticWording => unsupported("has no signature that fits all of its types"),
  tooDeep: (): DiagnosticWording =>
    worded("too-deep", `has a type that nests more than ${limits.depth} levels deep`, hint),
  flattensTooDeep: (): DiagnosticWording => worded("too-deep", `nests more than ${limits.depth} levels deep`, hint),
  tooManyParts: (most: number): DiagnosticWording =>
    worded("too-deep", `has a type with more than ${most} parts`, hint),
  lost: (name: string): DiagnosticWording => ({
    code: "unresolved-type",
    message: `needs the type ${name}, which cannot be found`,
    hint: "Declare or import the type, or install the package that has it.",
  }),
  /** The whole sentence. */
  at: (path: string[], cause: DiagnosticWording): DiagnosticWording => ({
    ...cause,
    message: `"${path.join(".")}" ${cause.message}.`,
  }),
};
