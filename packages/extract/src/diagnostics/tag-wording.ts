import { type DiagnosticWording, worded } from "./wording.js";

/** What a tag takes: "@short takes …". */
const values = {
  word: "one word",
  onOrOff: "on or off",
  prefix: "one word, such as APP",
  builtin: "help, version, json or completion, and then a short flag such as -V, or off",
  status: "a whole number from 1 to 125",
  settings: "settings, or no value",
  always: "always, or no value",
  fields: "the names of the result's fields, such as id owner.login",
  fileName: "a name with no slash in it",
  commandNames: "other names for the command",
  parameters: "two or more parameters",
  effect: "read, write or destructive",
  pathKind: "file, dir or nothing",
  results: "last, list or object",
  function: "the name of an exported function",
  schema: "the name of an exported schema",
  files: "the names of files, such as .env or .env.local",
  flag: 'one word with no "="',
  letter: "one letter",
  flags: "the names of flags",
  variable: "the name of one variable",
  separator: 'the text between items, such as , or " "',
  text: "the text to show",
  title: "a title of at most 60 characters, with no full stop",
  valueName: "one word, such as FILE",
  names: "the names of other parameters",
  setting: "a parameter's name, or name=value",
  nothing: "no value",
  number: "a number",
  positive: "a number above 0",
  count: "a whole number, 0 or more",
  pattern: "a regular expression that is valid with the u flag",
  format: "a JSON Schema format, such as email, uri or uuid",
};

/** Why a tag has no effect where it is: "@count …". */
const misuses = {
  numbers: "applies only to numbers",
  strings: "applies only to strings",
  lists: "applies only to lists",
  objects: "applies only to objects",
  untyped: "applies only to any and unknown",
  properties: "applies only to an object with properties",
  sequence: "applies only to a sequence, which is an array of functions",
  positionalList: "applies only to a rest parameter or a positional list",
  lastPositional: "applies only to the last positional",
  reporter: "applies only to a function (done: number, total?: number, message?: string) => void",
  switch: "does not apply to a boolean or a counted flag",
  oneAfterDashes: "applies only to one list per function, and that list cannot be a flag",
  positionals: "applies only to a positional",
  flagValues: "applies only to a flag that can have a value",
  booleans: "applies only to booleans",
  listFlags: "applies only to the flag of a list",
  result: "applies only to a command that runs, not to a group",
  config: "needs @config beside it",
  helpOff: "cannot remove --help",
  noSettings: "settings needs @envPrefix or @config beside it",
  yesSwitch: "yes applies only to a switch, and takes no value",
  yesConfirm: "yes applies only to a command that has @confirm",
  emptyRange: "leaves no value between the two limits",
};

const homes = {
  file: "a separate comment at the top of the file, and add @module to that comment",
  command: "the comment of a command",
  parameter: "the comment of a parameter, a property or a type alias",
};

export type TagValue = keyof typeof values;
export type TagMisuse = keyof typeof misuses;

const invalid = (tag: string, text: string, hint?: string): DiagnosticWording =>
  worded("invalid-tag", `@${tag} ${text}.`, hint);
const suggest = (meant?: string): string | undefined => meant && `Did you mean "${meant}"?`;

export const aboutTag = {
  unknown: (tag: string, meant: string): DiagnosticWording => ({
    ...worded("unknown-tag", `There is no tag @${tag}.`, `Did you mean @${meant}?`),
    fix: { title: `Change to @${meant}`, text: `@${meant}` },
  }),
  misspelledNoMcp: (written: string): DiagnosticWording => ({
    ...aboutTag.unknown(written, "noMcp"),
    message: `There is no tag @${written}. It is read as @noMcp.`,
  }),
  strayNoMcp: (name: string): DiagnosticWording =>
    invalid(
      "noMcp",
      `is on "${name}", which is not a parameter`,
      "Correct the name. Until then, @noMcp applies to every parameter.",
    ),
  noField: (name: string, meant?: string): DiagnosticWording =>
    invalid("columns", `names "${name}", which the result's type lacks`, suggest(meant)),
  prefixNamedOff: (): DiagnosticWording =>
    invalid(
      "envPrefix",
      'off sets the prefix to "off" when it is in the comment of the whole CLI',
      "For no prefix, remove the tag.",
    ),
  prefixOfModule: (): DiagnosticWording =>
    worded(
      "misplaced-tag",
      "A file's @envPrefix has no effect when the file is a group in another CLI.",
      "Put the tag on the line that exports the group.",
    ),
  builtinTwice: (name: string): DiagnosticWording => invalid("builtin", `is given twice for ${name}`, "Remove one."),
  sharedFormatSetting: (flag: string, command: string[], setting: string): DiagnosticWording =>
    invalid(
      "formats",
      `settings reads ${setting}, and so does --${flag}${command.length > 0 ? ` of "${command.join(" ")}"` : ""}`,
      "Rename that parameter, or give it another variable with @env and keep it out of config files with @noConfig.",
    ),
  misplaced: (tag: string, home: keyof typeof homes): DiagnosticWording =>
    worded("misplaced-tag", `@${tag} has no effect here.`, `Move it to ${homes[home]}.`),
  unread: (tag: string): DiagnosticWording =>
    worded("misplaced-tag", `@${tag} has no effect in this comment.`, "Move it into the /** … */ next to the command."),
  misused: (tag: string, misuse: TagMisuse): DiagnosticWording => invalid(tag, misuses[misuse]),
  badValue: (tag: string, expected: TagValue, given: string): DiagnosticWording =>
    invalid(tag, `takes ${values[expected]}${given && `, not "${given}"`}`),
  nested: (tag: string): DiagnosticWording =>
    invalid(
      tag,
      "has no effect on a property of a nested object",
      "Make the property a parameter, or move it to the options object.",
    ),
  noParameter: (tag: string, name: string, meant?: string): DiagnosticWording =>
    invalid(tag, `names "${name}", which is not a parameter`, suggest(meant)),
  idleFlag: (tag: string, name: string): DiagnosticWording =>
    invalid(
      tag,
      `names "${name}", the flag of a provider that this command does not use`,
      "Take that provider's value as a parameter.",
    ),
  pathInData: (name: string): DiagnosticWording =>
    invalid(
      "path",
      `has no effect inside "${name}", where the property has no flag`,
      "Check and resolve the path in the function.",
    ),
  badImplied: (name: string, value?: string): DiagnosticWording =>
    value === undefined
      ? invalid("implies", `gives "${name}" no value`, `Write @implies ${name}=<value>.`)
      : invalid("implies", `gives "${name}" the value ${value}, which its type does not allow`),
  noFunction(tag: string, name: string, meant?: string): DiagnosticWording {
    const hint = suggest(meant) ?? "Export the function from this module.";
    return invalid(tag, `names "${name}", which is not an exported function`, hint);
  },
};

export const aboutConfirm = {
  misplaced: (): DiagnosticWording =>
    worded("misplaced-tag", "@confirm cannot be applied where it stands.", "Move it to the comment of each command."),
  noParameter: (name: string, meant?: string): DiagnosticWording => aboutTag.noParameter("confirm", name, meant),
  rival: (name: string): DiagnosticWording =>
    worded("duplicate-flag", `The parameter "${name}" clashes with the --yes of @confirm.`, "Remove or rename it."),
};
