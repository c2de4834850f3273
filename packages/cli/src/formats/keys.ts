// What `convert` does with each key of the format. A new key does not compile until it has a row here.
import type { Parameter, Spec } from "@sigline/spec";
import { type EveryKey, type FormatKey, own } from "@sigline/spec/model";
import type { Lose } from "./losses.js";

/** The outline can hold the key, or from-spec.ts reports a loss that depends on the key's value. */
const kept = Symbol("kept");

/** `kept`, or the words after "not kept:" for a key that neither usage nor OpenCLI can express. */
type KeyFate = typeof kept | string;

export const commandKeys: Record<FormatKey<Spec>, KeyFate> = {
  $schema: kept,
  sigline: kept,
  version: kept,
  name: kept,
  aliases: kept,
  summary: kept,
  description: kept,
  examples: kept,
  heading: kept,
  hidden: kept,
  deprecated: kept,
  effect: kept,
  parameters: kept,
  exclusive: kept,
  envPrefix: kept,
  commands: kept,
  defaultCommand: kept,
  runnable: kept,
  handler: "handlers",
  returns: "the type of a result",
  streams: "that a result is a stream",
  render: "render functions",
  providers: "providers, and which commands need their flags",
  hooks: "hooks",
  overloads: "overloads after the first",
  overloadChoice: "that the narrowest overload is used",
  hiddenAliases: "hidden aliases",
  warnsOfSlips: "the warning for a near miss of a command",
  unions: "which flags belong together",
  unavailable: "that a command is unavailable",
  config: "config files",
  plugins: "plugins",
  envFiles: ".env files",
  confirm: "that a command asks first, and its --yes",
  formats: "--format and --fields",
  formatSettings: "the variable and the config key of --format",
  columns: "which fields of a result people see",
  configLayers: "that config files merge",
  noConfig: "that a command reads no config file",
  noMcp: "that a command is kept from MCP",
  builtins: "changes to the built-in flags",
  usageStatus: "the exit status of usage errors",
};

export const parameterKeys: Record<FormatKey<Parameter>, KeyFate> = {
  name: kept,
  description: kept,
  schema: kept,
  required: kept,
  positional: kept,
  passthrough: kept,
  afterDashes: kept,
  shared: kept,
  requires: kept,
  implies: kept,
  flag: kept,
  short: kept,
  aliases: kept,
  env: kept,
  noConfig: kept,
  count: kept,
  separator: kept,
  takesNext: kept,
  takesAll: kept,
  valueName: kept,
  heading: kept,
  hidden: kept,
  deprecated: kept,
  complete: kept,
  envPrefix: kept,
  // This belongs to a computed default, whose loss is already reported.
  defaultSecrets: kept,
  noMcp: "that a value is kept from MCP",
  impliesYes: "that a switch answers the question",
  secret: "that a value is secret",
  takesBoolean: "that true or false may follow a switch",
  prompt: "prompts",
  spare: "that a spare word gives it",
  hiddenAliases: "hidden aliases",
  undotted: "the dotted spelling of its flags",
  parse: "parse functions",
  file: "what is done with a file",
  standardSchema: "Standard Schemas",
  defaultText: "a default that is computed",
  envFallbacks: "environment variables after the first",
};

type ItemKey<List extends unknown[] | undefined> = FormatKey<NonNullable<List>[number]>;
type ReferenceKey = "module" | "export" | "member" | "setup";

/** These keys are lost with the value that holds them. A new key that changes a command's flags needs more than that. */
export type LostInnerKey =
  | EveryKey<
      ItemKey<Spec["providers"]>,
      ReferenceKey | "name" | "arguments" | "yields" | "always" | "main" | "instance"
    >
  | EveryKey<ItemKey<Spec["hooks"]>, ReferenceKey | "arguments">
  | EveryKey<ItemKey<Spec["unions"]>, "discriminant" | "members" | "optional" | "whenGiven">
  | EveryKey<FormatKey<NonNullable<Spec["confirm"]>>, "question" | "short">
  | EveryKey<FormatKey<NonNullable<Parameter["file"]>>, "use" | "as" | "schema" | "kind" | "class">;

/** sigline's own extensions: where a spec came from, and two marks on an imported positional. */
const ownExtensions = ["x-source", "x-positional", "x-after-double-dash"];

/** Reports each key of a command or a parameter that the table does not keep. */
export function loseKeys(holder: object, table: Record<string, KeyFate>, lose: Lose): void {
  for (const [key, value] of Object.entries(holder)) {
    const fate = own(table, key);
    if (fate === kept || value === undefined || value === false || ownExtensions.includes(key)) continue;
    if (fate && value) lose(fate);
    else lose(key.startsWith("x-") ? `the extension "${key}"` : `"${key}"`);
  }
}
