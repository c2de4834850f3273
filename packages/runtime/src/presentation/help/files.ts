import { contentOf, type Field, isInputStream, itemType, presentShapes, type ValueType } from "@sigline/spec/model";
import { describeType, limitsOf } from "./types.js";

const mostKeys = 8;

/** What a field's file holds, and what `-` means for it. */
export function fileFacts(field: Field): string[] {
  const { file } = field.options;
  // A flag's placeholder says this much.
  const isNamed = !field.parameter.positional || field.parent !== undefined;
  if (!file) return [];
  if (file.use === "path")
    return isNamed ? [] : [{ file: "a file", dir: "a folder", any: "a path" }[file.kind ?? "any"]];
  if (file.use === "write") return ["a file to write, or - for standard output"];
  const { type } = contentOf(field);
  const kind = file.as === "data" ? (file.use === "read" ? "JSON Lines" : "JSON, YAML or TOML") : file.as && "text";
  const noun = file.as === "bytes" || !kind ? "a file to read" : `a ${kind} file`;
  return [
    `${noun}, or - ${field.required && isInputStream(field.options) ? "or nothing " : ""}for standard input`,
    ...(file.as === "data" ? shapeFacts(type) : []),
    ...type.shapes.flatMap(limitsOf),
  ];
}

function shapeFacts(type: ValueType): string[] {
  const [only, other] = presentShapes(type);
  if (only?.kind === "any") return [];
  const [inner] = only?.kind === "list" ? presentShapes(itemType(only)) : [only];
  const { properties = {}, required = [] } = (!other && inner?.schema) || {};
  const keys = Object.keys(properties).map((key) => (required.includes(key) ? key : `${key}?`));
  if (keys.length === 0) return [`of ${describeType(type)}`];
  const shown = keys.length > mostKeys ? [...keys.slice(0, mostKeys), "…"] : keys;
  return [`of ${only === inner ? "" : "a list of "}{ ${shown.join(", ")} }`];
}
