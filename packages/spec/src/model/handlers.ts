import type { Argument, Instance } from "../format/handler.js";

/** Whether an argument comes from the run rather than from the input. */
export function isSupplied(argument: Argument): boolean {
  return (
    typeof argument === "object" &&
    argument !== null &&
    ["signal", "progress", "provider"].some((key) => key in argument)
  );
}

/** The instances that a call makes, the outermost first. */
export function instancesOf({ instance }: { instance?: Instance }): Instance[] {
  return instance ? [instance, ...instancesOf(instance)] : [];
}
