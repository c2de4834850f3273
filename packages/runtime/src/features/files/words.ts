import { type Field, fieldsOf, parametersOf, valueAt } from "@sigline/spec/model";
import type { Call } from "../../core/outcome.js";
import type { Origin } from "../../core/raw.js";
import { messageText } from "../../presentation/message.js";
import { givenTerm } from "../../presentation/problems/quoting.js";
import type { FileWord } from "./faults.js";

/** The words of a call that name files, in order. */
export function fileWordsOf({ route, signature, input, origins, nameOf }: Call): FileWord[] {
  const fields = parametersOf(route, signature).flatMap(fieldsOf);
  return fields.flatMap((field) => {
    if (!field.options.file) return [];
    const origin = origins.get(field.path.join(".")) as Origin;
    const paths = [valueAt(input, field.path)].flat().filter((path) => typeof path === "string");
    return paths.map((path) => ({ field, path, origin, name: messageText(givenTerm(field, origin), nameOf) }));
  });
}

/** A copy of a call's input or values, with some file words replaced. */
export function withReplaced<Values>(values: Values, replacements: Map<FileWord, unknown>, words: FileWord[]): Values {
  const byField = new Map<Field, unknown[]>();
  for (const word of words) {
    const one = replacements.has(word) ? replacements.get(word) : word.path;
    if (!byField.get(word.field)?.push(one)) byField.set(word.field, [one]);
  }
  let result: unknown = values;
  for (const field of new Set([...replacements.keys()].map((word) => word.field)))
    result = replacedAt(result, field.path, byField.get(field) as unknown[]);
  return result as Values;
}

function replacedAt(outer: unknown, [key, ...rest]: string[], items: unknown[]): unknown {
  if (key === undefined) return outer instanceof Set ? new Set(items) : Array.isArray(outer) ? items : items[0];
  if (outer instanceof Map) return new Map(outer).set(key, replacedAt(outer.get(key), rest, items));
  const object = outer as Record<string, unknown>;
  return { ...object, [key]: replacedAt(object[key], rest, items) };
}
