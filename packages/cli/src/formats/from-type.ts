import {
  choicesOf,
  type Field,
  isList,
  itemType,
  presentShapes,
  type Shape,
  type ValueType,
  wordCount,
  wordOf,
} from "@sigline/spec/model";
import type { Lose } from "./losses.js";
import type { Choice, OutlineValue } from "./outline.js";

// In both formats a value is text, a choice of texts, or a list of those.

const limitKeywords = /^(minimum|maximum|exclusiveM.*|multipleOf|minLength|maxLength|pattern|format|uniqueItems|not)$/;

const isBoolean = (shape: Shape): boolean =>
  shape.kind === "boolean" || (shape.kind === "choice" && choicesOf(shape).every((one) => typeof one === "boolean"));

export function isSwitch(type: ValueType): boolean {
  return presentShapes(type).every(isBoolean);
}

export function defaultsOf({ schema }: ValueType): string[] | undefined {
  if (schema.default === undefined || schema.default === null) return undefined;
  const words = [schema.default].flat().map(wordOf);
  return words.length > 0 ? words : undefined;
}

export function valueOfField({ type, options }: Field, name: string, lose: Lose): OutlineValue {
  const [list] = isList(type) ? presentShapes(type) : [];
  const item = list ? itemType(list) : type;
  const [tuple] = presentShapes(item).filter(({ kind }) => kind === "tuple");
  const words = wordCount(type);
  if (words.min !== words.max) lose("the optional members of a tuple");
  const members = tuple && words.min > 1 ? Array.from({ length: words.min }, (_, at) => itemType(tuple, at)) : [item];
  const shapes = members.flatMap(presentShapes).filter((shape) => members.length > 1 || !isBoolean(shape));

  for (const { kind, schema } of [...shapes, ...(list ? [list] : [])]) {
    if (kind !== "string" && kind !== "choice" && kind !== "any" && schema !== list?.schema) lose(`the type "${kind}"`);
    for (const keyword of Object.keys(schema)) if (limitKeywords.test(keyword)) lose(`the limit "${keyword}"`);
  }
  const choiceShapes = shapes.filter(({ kind }) => kind === "choice");
  const isChoice =
    choiceShapes.length === shapes.length && members.every((one) => isSameType(one, members[0] as ValueType));
  if (choiceShapes.length > 0 && !isChoice) lose("choices beside other values");
  const choices =
    isChoice &&
    presentShapes(members[0] as ValueType)
      .filter((shape) => !isBoolean(shape))
      .flatMap(choicesIn);
  const isRecord = presentShapes(type).every(({ kind, schema }) => kind === "object" && !schema.properties);
  return {
    name,
    range: list ? { min: list.schema.minItems, max: list.schema.maxItems } : isRecord ? {} : undefined,
    words: members.length > 1 ? members.length : undefined,
    choices: choices && choices.length > 0 ? choices : undefined,
    separator: options.separator,
    complete: typeof options.complete === "string" ? options.complete : options.file && (options.file.kind ?? "file"),
  };
}

const isSameType = (a: ValueType, b: ValueType): boolean => JSON.stringify(a.schema) === JSON.stringify(b.schema);

function choicesIn(shape: Shape): Choice[] {
  return choicesOf(shape).map((choice) => {
    const member = shape.schema["x-members"]?.find((one) => one.choice === choice);
    return { word: wordOf(choice), aliases: member?.aliases, help: member?.description };
  });
}
