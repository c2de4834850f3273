import type { Argument, FunctionReference, Instance } from "./handler.js";

/** A function that makes a value for handlers to take. It runs only when the value is needed, and then once. */
export interface Provider extends FunctionReference {
  /**
   * What arguments call it. Of two with one name, the nearer to whoever takes it counts.
   * @minLength 1
   */
  name: string;
  /** Its arguments. The parameters that they name are only for the commands that need it. */
  arguments?: Argument[];
  /** It is a generator that yields the value once. The rest of it is the clean-up. */
  yields?: boolean;
  /** It runs for every command here and below, even if nothing takes its value. */
  always?: boolean;
  /** Start from the value that the module passes to `main(import.meta, …)`, in place of an export. */
  main?: boolean;
  /** The target is a class: call a method of the instance that the command has too. */
  instance?: Instance;
}

/** A function that runs around a handler. Its first argument is `next`, which runs the rest and gives the result. */
export interface Hook extends FunctionReference {
  /** Its arguments after `next`. */
  arguments?: Argument[];
}

/** A function that says what Tab offers. It gets the prefix, and the input so far. */
export interface Completer extends FunctionReference {
  /** Its arguments, where it takes provided values or a signal. `null` leaves the prefix or the input in its place. */
  arguments?: Argument[];
}
