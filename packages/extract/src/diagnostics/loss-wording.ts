import { type DiagnosticWording, worded } from "./wording.js";

/** Diagnostics for things in the source that the CLI would otherwise silently ignore. */
export const aboutLoss = {
  keyLimit: (name: string, tag: string): DiagnosticWording =>
    worded("invalid-tag", `@${tag} is not checked on the keys of "${name}".`, "Check them in the function."),
  lineComment: (name: string): DiagnosticWording =>
    worded(
      "plain-comment",
      `The // comment on "${name}" is not a doc comment, so help does not show it and its tags do nothing.`,
      "Write it as /** … */, before the name.",
    ),
  uselessResult: (kind: string): DiagnosticWording =>
    worded("unsupported-type", `is a ${kind}, which only code can use.`),
  lostDefault: (name: string): DiagnosticWording =>
    worded(
      "lost-default",
      `"${name}" is undefined when only the object's other flags are given, since the whole default is then skipped.`,
      `Give it a default of its own, by destructuring: { ${name} = …, … } = {}`,
    ),
  impossibleDefault: (name: string, type: string): DiagnosticWording =>
    worded("invalid-default", `The default of "${name}" is not a valid ${type}.`, "Correct the default."),
};
