import type { ModuleHandler } from "@sigline/spec";
import { limits, type Route } from "@sigline/spec/model";

const providersText = (names: string[]): string =>
  `The provider${names.length > 1 ? "s" : ""} ${names.map((name) => `"${name}"`).join(", ")}`;

/** The messages that every run may need. Faults are worded in `presentation/problems/`, which loads on demand. */
export const messages = {
  noVersion: (name: string) => `${name} (no version)`,
  unavailable({ spec, path, command: { unavailable } }: Route): string {
    const place = [unavailable?.file, unavailable?.line, unavailable?.column].filter(Boolean).join(":");
    return `${place && `${place}: `}error: "${path.join(" ") || spec.name}" is unavailable. ${unavailable?.reason}`;
  },

  inputTooDeep: `The input nests more than ${limits.depth} levels deep.`,
  unknownParameter: (name: string, known: string[]) => ({
    message: `Unknown parameter ${JSON.stringify(name)}.`,
    hint: known.length > 0 ? `The parameters are: ${known.join(", ")}.` : "The command takes none.",
  }),
  noFiles: "Files cannot be opened here, since there is no file system.",
  noConfigFiles: "Config files cannot be read here, since there is no file system.",
  noTemporal: (type: string) =>
    `Cannot create a ${type}: this runtime has no Temporal. Use a runtime that has it, or preload a polyfill.`,
  noPrograms: "This command starts a program, which cannot be done here.",

  cannotRun: (command: string, reason: string) => `"${command}" cannot run: ${reason}`,
  noExport: ({ module }: ModuleHandler, name: string) =>
    /^[^./]|\/node_modules\//.test(module)
      ? `the types of ${module} declare the function "${name}", but the installed version does not have it.`
      : `${module} has no function "${name}". If the code has changed, run sigline extract again.`,
  noHandler: (command: string, path: string[]) =>
    `"${command}" has no handler. Give it a "handler" in the spec, or pass createCli a function${path.length > 0 ? ` at "${path.join(".")}"` : ""}.`,
  notAmongHandlers: ({ module }: ModuleHandler, name: string) =>
    `The spec names the function "${name}" of ${module}. Add it to the handlers.`,
  noMethod: (member: string[]) => `The class has no method "${member.join(".")}".`,
  noStep: (name: string) => `The sequence has no function for its step "${name}".`,
  noSchema: ({ module }: ModuleHandler, name: string) =>
    `${module} has no Standard Schema "${name}". If the code has changed, run sigline extract again.`,
  schemaNotAmongHandlers: ({ module }: ModuleHandler, name: string) =>
    `The spec names the schema "${name}" of ${module}. Add it to the handlers.`,
  noIssue: "The schema rejected the value without giving a reason.",

  endedWith: (status: number) => `The command ended with status ${status}.`,
  interrupted: (signal: string) => `Interrupted by ${signal}.`,
  stopped: "The command was stopped.",
  neverFinished: "The command never finished: it is waiting for a promise that can never settle.",
  outputClosed: "The output is closed.",
  cutOff: "The command was cut off, since its output was closed.",
  cutOffWarning: "warning: The command was cut off before it finished, since its output was closed.\n",
  declined: "The answer was no, so the command did not run.",
  cleanUpFailedToo: "The command failed, and so did its clean-up.",
  cleaningUp: (name: string | undefined, ownsProcess: boolean) =>
    `Waiting for ${name ? `the clean-up of "${name}"` : "the command's clean-up"}.${ownsProcess ? " A second signal ends the process at once." : ""}\n`,
  cleanUpCutOff: (name: string) => `warning: The clean-up of "${name}" was cut off, and may not have finished.\n`,
  committed: (providers: string[]) => `${providersText(providers)} had already committed.`,
  rolledBack: (providers: string[]) =>
    `warning: The output was closed, which stopped the command. ${providersText(providers)} saw that as a failure, so changes may have been undone.\n` +
    "  Tag the command @effect write to run it to its end, or @effect read if it changes nothing.\n",
  cannotWrite: "Cannot write the output: ",
  seeTheStack: "Set SIGLINE_DEBUG=1 to see the stack.",
  causedBy: "  caused by: ",
  noReason: "The command failed without saying why.",
  noMessage: "The command threw an object that has no message.",
};
