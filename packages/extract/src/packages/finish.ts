import { type Command, type Spec, withFormatVersion } from "@sigline/spec";
import { isGroup, isRunnable, signaturesOf } from "@sigline/spec/model";
import { respell } from "./names.js";
import { withinSize } from "./size.js";
import { settleWords } from "./words.js";

/** Says in a package's spec, in place, what tags would say in the user's own code. */
export function finishPackage(spec: Spec): Spec {
  finishCommand(spec);
  // What is deprecated beside named exports is the default export, which only gathers them.
  if (spec.commands?.some(({ handler }) => handler && "module" in handler && handler.export !== "default"))
    delete spec.deprecated;
  return withFormatVersion(withinSize(spec));
}

function finishCommand(command: Command): void {
  for (const inner of command.commands ?? []) finishCommand(inner);
  for (const signature of signaturesOf(command)) settleWords(signature);
  respell(command);
  if (command.overloads) command.overloadChoice = "narrowest";
  if (isGroup(command) && (command.defaultCommand !== undefined || isRunnable(command))) command.warnsOfSlips = true;
}
