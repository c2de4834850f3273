// Diagnostics about the tags that shape the command tree.
import { type DiagnosticWording, worded } from "./wording.js";

export const aboutTree = {
  unmarkedGroup: (name: string): DiagnosticWording => ({
    code: "unmarked-group",
    message: `"${name}" has methods, but they are not commands.`,
    hint: "Add /** @command */ to make it a group of commands. Otherwise, make it private or mark it @internal.",
  }),
  emptyGroup: (name: string): DiagnosticWording => ({
    code: "invalid-tag",
    message: `@command has no effect, since "${name}" holds no commands.`,
    hint: "Its value must be an instance, a class or an object with public functions. It is not awaited.",
  }),
  unreachableGroup: (name: string): DiagnosticWording =>
    worded(
      "invalid-tag",
      `@command has no effect, since "${name}" is private or optional.`,
      "Make it a public member.",
    ),
  secondDefault: (first: string, second: string): DiagnosticWording => ({
    code: "invalid-tag",
    message: `@defaultCommand has no effect on "${second}", since "${first}" is the default command.`,
    hint: "A group has one default: its default export, or else the first command with the tag.",
  }),
  pluginsBesideDefault: (): DiagnosticWording => ({
    code: "plugins-with-default",
    message: "@plugins cannot be used with a default command, which would take every unknown command name.",
    hint: "Export that function by name, with no @defaultCommand, or remove @plugins.",
  }),
};
