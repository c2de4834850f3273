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

/** Lets plain words reach each parameter that a caller passes by position, and a JSON list stand for a list. */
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

/** Any other list reads a JSON list as it is, since that could be no item. */
function takesAnyWord({ type, items }: Schema, root: Schema): boolean {
  return type === "array" && items !== undefined && !Array.isArray(items) && isFreeText(valueType(items, root));
}

/** Words with a capital inside, where kebab-case would cut them. */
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

/** Gives a command's flags, and its commands, their readable names. The plain kebab-case still works. */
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

/** The names in the code on the way to a command's function, or to the first function of a group. */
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
