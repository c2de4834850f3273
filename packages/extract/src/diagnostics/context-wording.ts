import { type DiagnosticWording, worded } from "./wording.js";

/**
 * The code for a parameter with a provided type but no provider in scope. Such a parameter is never silently omitted.
 */
export const noProvider = "no-provider";

const invalidProvider = (message: string, hint: string): DiagnosticWording => worded("invalid-provider", message, hint);
const unappliedHook = (message: string, hint: string): DiagnosticWording => worded("unapplied-hook", message, hint);

export const aboutProvider = {
  noFunction: (): DiagnosticWording =>
    invalidProvider(
      "@context has no effect here, since this is not a function.",
      "Put it on a function that returns the value.",
    ),
  noType: (name: string): DiagnosticWording =>
    invalidProvider(
      `The provider "${name}" does not declare a named type for its result.`,
      "Give it a return type that is an interface, a class or a type alias, as in: Promise<Session>",
    ),
  builtinType: (name: string, type: string): DiagnosticWording =>
    invalidProvider(
      `The provider "${name}" returns ${type}, which is built in, so no parameter of that type could be a flag.`,
      `Name it with an alias, as in: type ${name.charAt(0).toUpperCase()}${name.slice(1)} = ${type}`,
    ),
  lostType: (name: string, type: string): DiagnosticWording =>
    worded(
      "unresolved-type",
      `The provider "${name}" returns ${type}, which cannot be found.`,
      "Declare or import it.",
    ),
  sameType: (first: string, second: string, type: string): DiagnosticWording =>
    worded(
      "duplicate-provider",
      `"${first}" and "${second}" both provide ${type} to one group.`,
      "Give one provider its own type (an alias is enough), or export it from another group.",
    ),
  cycle: (names: string[]): DiagnosticWording =>
    worded(
      "provider-cycle",
      `The provider "${names[0]}" needs itself: ${[...names, names[0]].join(" → ")}.`,
      "Move what they have in common into a provider of its own.",
    ),
  /** These two complete a sentence that starts with a parameter's name. */
  outOfScope: (type: string, name: string, file: string): DiagnosticWording =>
    worded(
      noProvider,
      `needs a provider of ${type}, and its group has none: export "${name}" of ${file} from that group, or one above it`,
    ),
  nested: (type: string): DiagnosticWording =>
    worded(
      "unsupported-type",
      `is of the provided type ${type}, which is never input`,
      "Take the provided value as a separate parameter.",
    ),
  broken: (name: string, cause: DiagnosticWording): DiagnosticWording => ({
    ...cause,
    message: `It needs the provider "${name}", which cannot run. ${cause.message}`,
  }),
  noInstance: (): DiagnosticWording =>
    invalidProvider("Its class cannot be made.", "Make the provider a plain function."),
  hiddenFlag: (flag: string): DiagnosticWording =>
    worded(
      "duplicate-flag",
      `--${flag} hides a provider's or hook's flag of the same name, so that function will not get the value.`,
      "To share the flag, give both the same type and default. Otherwise, rename one.",
    ),
  completerLeftOut: (cause: DiagnosticWording): DiagnosticWording => ({
    ...cause,
    message: `${cause.message} @complete is left out.`,
  }),
};

export const aboutHook = {
  badText: (text: string): DiagnosticWording =>
    unappliedHook(`@around takes the name of an exported function${text && `, not "${text}"`}.`, "Write: @around name"),
  noFunction: (name: string, meant?: string): DiagnosticWording =>
    unappliedHook(
      `@around names "${name}", which is not an exported function.`,
      meant ? `Did you mean "${meant}"?` : "Export or re-export it from the module that has this comment.",
    ),
  noNext: (name: string): DiagnosticWording =>
    unappliedHook(
      `The hook "${name}" does not take next as its first parameter.`,
      "Declare next: () => Promise<unknown>, and return next() to run the command.",
    ),
  broken: (name: string, cause: DiagnosticWording): DiagnosticWording => ({
    ...cause,
    message: `Its hook "${name}" cannot run. ${cause.message}`,
  }),
  lacksModule: (): DiagnosticWording =>
    unappliedHook(
      "@around stands on something that is no command.",
      "If it is for the whole file, add @module to its comment.",
    ),
  misplaced: (tag: string): DiagnosticWording =>
    unappliedHook(`@${tag} cannot be applied where it stands.`, "Move it to the comment of a command."),
};
