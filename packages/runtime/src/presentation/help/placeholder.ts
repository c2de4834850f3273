import type { Json } from "@sigline/spec";
import {
  choicesOf,
  type Field,
  isBare,
  isList,
  itemType,
  kebabCase,
  presentShapes,
  type Shape,
  type ValueType,
} from "@sigline/spec/model";
import type { FieldTerm } from "../message.js";
import { describeShape, describeType, tupleMembers } from "./types.js";
import { unique, valueText } from "./words.js";

// Longer choices than this would push every description to the right.
const widestInlineType = 22;

/** The type of one use of a flag: for a list, that of its items. */
export function wordType(field: Field): ValueType {
  const [only, other] = presentShapes(field.type);
  return only?.kind === "list" && !other ? itemType(only) : field.type;
}

/** The choices that a word can have. A bare flag needs no word for `true` and `false`. */
export function wordChoices(field: Field): Json[] {
  const choices = unique(wordType(field).shapes.flatMap(choicesOf));
  return isBare(field) ? choices.filter((choice) => typeof choice !== "boolean") : choices;
}

/** What follows a flag's name, with the space before it: ` <number>`, ` <key=string>`, `[=<string>]`, or nothing. */
export function placeholderOf(field: Field): string {
  if (field.options.count) return "...";
  const name = valueNameOf(field);
  if (isBare(field) && !name && field.options.takesBoolean) return " [true|false]";
  if (isBare(field)) return name && (field.options.takesNext ? ` [<${name}>]` : `[=<${name}>]`);
  const [only, other] = presentShapes(wordType(field));
  const words = only?.kind === "tuple" && !other && !field.options.valueName ? tupleWords(only) : `<${name}>`;
  return ` ${words}${field.options.takesAll ? "..." : ""}`;
}

/** What help calls one word of a field's value: its type, where that is short. */
export function valueNameOf(field: Field): string {
  const { valueName, complete } = field.options;
  if (valueName) return valueName;
  if (complete === "file" || complete === "dir") return complete;
  if (field.options.file) return field.options.file.kind ?? (field.options.file.use === "path" ? "path" : "file");
  const inline = wordTypeText(field);
  return inline.length > widestInlineType ? kebabCase(field.path.at(-1) as string) : inline;
}

/** The type of one word. `true` and `false` are left out where the flag alone gives them. */
export function wordTypeText(field: Field): string {
  const texts = wordType(field).shapes.flatMap((shape) => {
    if (!isBare(field)) return describeShape(shape);
    if (shape.kind === "choice") return choicesOf(shape).flatMap((one) => (one === !!one ? [] : valueText(one)));
    return shape.kind === "boolean" || shape.kind === "null" ? [] : describeShape(shape);
  });
  return unique(texts).join("|");
}

export function tupleWords(shape: Shape): string {
  const words = tupleMembers(shape).map(({ type, optional, repeats }) => {
    const name = type.schema.title ? kebabCase(type.schema.title) : (shortType(type) ?? "value");
    return optional ? `[${name}${repeats ? "..." : ""}]` : `<${name}>`;
  });
  return words.join(" ");
}

/** A positional as the usage line has it: `<name>`, `[name]`, `<files>...`, `[-- args...]`. */
export function positionalTerm(field: Field, withType = false): string {
  const term = plainTerm(field, withType);
  return field.parameter.afterDashes ? term.replace(/^\[?/, "$&-- ") : term;
}

function plainTerm(field: Field, withType: boolean): string {
  const [only, other] = presentShapes(field.type);
  if (only?.kind === "tuple" && !other && !field.options.valueName)
    return field.required ? tupleWords(only) : `[${tupleWords(only)}]`;
  const type = withType && shortType(wordType(field));
  return bracketed(
    `${field.options.valueName ?? field.flag}${type ? `:${type}` : ""}`,
    field.required,
    isList(field.type),
  );
}

/** One term for a positional across several overloads. `isInAll` is false if some overloads lack it. */
export function commonTerm(fields: Field[], isInAll: boolean): string {
  const { options, flag } = fields[0] as Field;
  const isRequired = isInAll && fields.every(({ required }) => required);
  return bracketed(
    options.valueName ?? flag,
    isRequired,
    fields.every(({ type }) => isList(type)),
  );
}

function bracketed(name: string, isRequired: boolean, repeats: boolean): string {
  const dots = repeats ? "..." : "";
  return isRequired ? `<${name}>${dots}` : `[${name}${dots}]`;
}

function shortType(type: ValueType): string | undefined {
  const text = describeType(type);
  return text.length > widestInlineType ? undefined : text;
}

/** A field as a message names it: `<name>` for a positional, and otherwise its flag. */
export function fieldName(field: Field): string {
  const { options, parameter, parent } = field;
  if (parameter.positional && !parent) return `<${options.valueName ?? field.flag}>`;
  if (options.flag !== false) return `--${field.flag}`;
  return options.short ? `-${options.short}` : (options.env ?? field.flag);
}

export function fieldTerm(field: Field): FieldTerm {
  return { field, name: fieldName(field) };
}

/** As `fieldTerm`, but a positional is named by its flag too. */
export function longFlagTerm(field: Field): FieldTerm {
  return { field, name: `--${field.flag}` };
}
