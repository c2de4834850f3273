// The text of every diagnostic. The other `*-wording.ts` files hold the texts for tags, types and so on.
// A message that makes a command unavailable is saved in specs, so rewording it fails users' `extract --check`.
// Hints are not saved.
import type { Diagnostic } from "@sigline/spec";
import { limits } from "@sigline/spec/model";

export interface DiagnosticWording {
  code: string;
  message: string;
  hint?: string;
  fix?: Diagnostic["fix"];
}

export const worded = (code: string, message: string, hint?: string): DiagnosticWording => ({ code, message, hint });

/** Adds an unresolved import as the cause. `specifier` includes its quotes. */
export function withLostImport(wording: DiagnosticWording, specifier: string | undefined): DiagnosticWording {
  if (specifier === undefined) return wording;
  const message = `${wording.message} The module ${specifier} cannot be found, or has no types.`;
  return { ...wording, message, hint: "Check the path, or install the package and its types." };
}

export const aboutSource = {
  noFile: (): DiagnosticWording => worded("source-not-found", "There is no such file."),
  unreadable: (): DiagnosticWording =>
    worded("unreadable-source", "The file cannot be read.", "Check its permissions, and that it is UTF-8 text."),
  tooLarge: (): DiagnosticWording => worded("too-large", `The file is larger than ${limits.fileBytes / 1024 ** 2} MB.`),
  tooDeep: (): DiagnosticWording =>
    worded("too-deep", `The source nests too deeply for the compiler. The limit is ${limits.depth} levels.`),
  noPackage: (name: string): DiagnosticWording =>
    worded("source-not-found", `The package "${name}" is not installed.`, `Install it: npm install ${name}`),
  noSubpath: (name: string, specifier: string): DiagnosticWording =>
    worded("source-not-found", `The package "${name}" has no module "${specifier}".`, 'See its "exports".'),
  noDeclarations: (specifier: string, types: string): DiagnosticWording =>
    worded("no-declarations", `"${specifier}" has no type declarations.`, `If ${types} exists, install it.`),
  noNodeModule: (specifier?: string): DiagnosticWording =>
    worded("source-not-found", `Node has no module "${specifier}", or its types cannot be found.`),
  noCommands: (specifier: string | undefined, isOwn: boolean): DiagnosticWording =>
    worded(
      "no-commands",
      `${specifier ?? "The file"} exports no function, so there are no commands.`,
      isOwn ? "Export one, as in: export default function greet(name: string) {}" : undefined,
    ),
  lostModule: (quoted: string): DiagnosticWording => ({
    code: "unresolved-module",
    message: `The module ${quoted} cannot be found, or has no types, so its exports are left out.`,
    hint: "Check the path, or install the package and its types.",
  }),
};

export const aboutCommand = {
  lostType: (name: string): DiagnosticWording => ({
    code: "unresolved-type",
    message: `The type of "${name}" is not known, so it is left out.`,
    hint: "Check its imports, and install their types. If it is not a command, mark it @internal.",
  }),
  lostBase: (base: string, name: string): DiagnosticWording =>
    worded("unresolved-type", `${base} cannot be found, so what "${name}" inherits is left out.`),
  endless: (): DiagnosticWording =>
    worded("too-deep", `Its groups nest more than ${limits.depth} levels deep, or hold each other without end.`),
  badName: (name: string): DiagnosticWording =>
    worded("invalid-name", `"${name}" cannot name a command, so it is left out.`, "Rename it."),
  sameWord: (first: string, second: string, word: string): DiagnosticWording => ({
    code: "duplicate-command",
    message: `"${first}" and "${second}" would both be the command "${word}".`,
    hint: "Rename one, as in export { one as other }, or mark it @internal.",
  }),
  sameAlias: (first: string, second: string, alias: string): DiagnosticWording =>
    worded("duplicate-command", `"${first}" and "${second}" would both answer to "${alias}".`, "Change the @alias."),
  unknownSteps: (): DiagnosticWording =>
    worded("unknown-steps", "Its functions are not known until the program runs.", "List them in an array literal."),
  badConstructor: (cause: DiagnosticWording): DiagnosticWording => ({
    ...cause,
    message: `The constructor's ${cause.message}`,
  }),
  unavailable(path: string[], cause: DiagnosticWording): DiagnosticWording {
    const subject = path.length > 0 ? `"${path.join(" ")}"` : "The default export";
    const reason = cause.message.replace(/^[A-Z](?=[a-z ])/, (letter) => letter.toLowerCase());
    return { ...cause, message: `${subject} cannot be a command: ${reason}` };
  },
  overloadLeftOut: (cause: DiagnosticWording): DiagnosticWording => ({
    ...cause,
    message: `${cause.message} That overload is left out.`,
  }),
};

export const aboutParameter = {
  leftOut: (name: string, cause: DiagnosticWording): DiagnosticWording => ({
    ...cause,
    message: `${cause.message} "${name}" is left out.`,
  }),
  objectLeftOut: (name: string, cause: DiagnosticWording): DiagnosticWording =>
    worded(cause.code, `${cause.message} That member of "${name}" is left out.`, cause.hint),
  memberLeftOut: (name: string, type: string, { code }: DiagnosticWording): DiagnosticWording =>
    worded(code, `"${name}" cannot be given as ${type}, so that member is left out.`),
  computedMembers: (name: string): DiagnosticWording => ({
    code: "unsupported-type",
    message: `"${name}" is an enum with computed members, which are left out.`,
    hint: "Give each member a constant value.",
  }),
  untyped: (name: string): DiagnosticWording => ({
    code: "untyped-parameter",
    message: `"${name}" has no type, so it is read as a string.`,
    hint: "Give it a type, such as string or number.",
  }),
  compiledAway: (): DiagnosticWording => ({
    code: "untyped-parameter",
    message: "This parameter's type is read from its default, since the declarations beside the file lack it.",
    hint: "Export the function.",
  }),
  badDefault: (name: string, expected: string): DiagnosticWording => ({
    code: "invalid-default",
    message: `The default of "${name}" breaks its own limits: expected ${expected}.`,
    hint: "Change the default or the tag.",
  }),
  sameName: (name: string, flag: string): DiagnosticWording =>
    worded("duplicate-flag", `Two parameters are named "${name}", so both would be --${flag}.`, "Rename one."),
  /** `key` is a flag with its dashes, or a name in quotes. */
  sameKey: (first: string, second: string, kind: "flag" | "name", key: string): DiagnosticWording => ({
    code: "duplicate-flag",
    message: `"${first}" and "${second}" would both have the ${kind} ${key}.`,
    hint: "Rename one, or give it another flag with @flag.",
  }),
  builtinShort: (flag: string, builtin: string, letter: string): DiagnosticWording =>
    worded("duplicate-short", `--${flag} uses -${letter}, so -${letter} does not mean --${builtin} in this command.`),
  sameShort: (first: string, second: string, letter: string): DiagnosticWording => ({
    code: "duplicate-short",
    message: `--${first} and --${second} both ask for -${letter}, so only --${first} has it.`,
    hint: "Give one of them a different letter.",
  }),
};
