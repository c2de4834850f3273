import { type Command, type Schema, type Signature, type Spec, withFormatVersion } from "@sigline/spec";
import {
  fieldOf,
  isFreeText,
  isGroup,
  isRunnable,
  isScalarSchema,
  kebabCase,
  signaturesOf,
  spellingsOf,
  subschemasOf,
  valueType,
} from "@sigline/spec/model";
import { withinSize } from "./size.js";

/** Adjusts a package's spec in place, doing what tags would do in the user's own code. */
export function finishPackage(spec: Spec): Spec {
  finishCommand(spec);
  // Beside named exports, the deprecation applies only to the default export that gathers them, not to the CLI.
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

/** Lets plain words fill each parameter that is passed by position, and lets a JSON array stand for a list. */
function settleWords({ handler, parameters = [] }: Signature): void {
  const passed = (handler && "module" in handler && handler.arguments) || [];
  const rest = passed.flatMap((one) => (typeof one === "object" && one && "spread" in one ? one.spread : []));
  for (const parameter of parameters) {
    const { name, schema = {} } = parameter;
    if (!parameter.positional && !parameter.file && [...passed, ...rest].includes(name)) parameter.spare = true;
    if (isScalarSchema(schema)) continue;
    // Each word for a rest parameter is one argument, even if it is a list.
    const tops = rest.includes(name) ? [schema, ...(schema.anyOf ?? [])] : [];
    const schemas = new Set([schema]);
    for (const one of schemas) {
      for (const [child] of subschemasOf(one)) schemas.add(child);
      if (!tops.includes(one) && takesAnyWord(one, schema)) one["x-json"] = true;
    }
  }
}

/** Other lists already accept a JSON array, since it cannot be a valid item. */
function takesAnyWord({ type, items }: Schema, root: Schema): boolean {
  return type === "array" && items !== undefined && !Array.isArray(items) && isFreeText(valueType(items, root));
}

/** Words with an inner capital, which kebab-case would split. */
const wholeWords = /IP(?=v\d)|NaN|OAuth|ETag|(?:Graph|MyS|PostgreS|NoS)QL|SQLite|(?<![A-Za-z])iOS|[Mm]acOS|LaTeX|TeX/g;

const capitalized = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1).toLowerCase();

/** `isIPv4` is `is-ipv4`, `isNaN` is `is-nan`, `UUIDv7` is `uuid-v7` and `to3D` is `to-3d`. */
function readableName(declared: string): string {
  return kebabCase(
    declared
      .replace(wholeWords, (word, at: number) => (at > 0 ? "_" : "") + capitalized(word))
      .replace(/(?<=[A-Z]{2})v(?=\d)/g, "_v")
      .replace(/(?<=[a-z])([1-4])D(?![a-z])/g, "_$1d"),
  );
}

/** Gives readable names to a command's flags and subcommands. The plain kebab-case names still work. */
function respell(command: Command): void {
  for (const signature of signaturesOf(command)) respellFlags(signature);
  const taken = new Set(command.commands?.map(({ name }) => name));
  for (const inner of command.commands ?? []) {
    const declared = keysBelow(inner).find((key) => kebabCase(key) === inner.name);
    const name = declared && readableName(declared);
    if (!name || taken.has(name)) continue;
    taken.add(name);
    if (command.defaultCommand === inner.name) command.defaultCommand = name;
    Object.assign(inner, { name, hiddenAliases: [inner.name] });
  }
}

/** The property names that lead to a command's function, or to the first function of a group. */
function keysBelow({ handler, commands = [] }: Command): string[] {
  if (!handler || "exec" in handler) return commands.flatMap(keysBelow);
  return [handler.export ?? [], handler.member ?? [], handler.instance?.member ?? []].flat();
}

function respellFlags({ parameters = [] }: Signature): void {
  for (const parameter of parameters) {
    const flag = readableName(parameter.name);
    if (parameter.flag !== undefined || flag === kebabCase(parameter.name)) continue;
    if (parameters.some((other) => (other.flag ?? kebabCase(other.name)) === flag)) continue;
    Object.assign(parameter, { flag, hiddenAliases: [...new Set(spellingsOf(fieldOf({ ...parameter })))] });
  }
}
