import type { FileUse } from "../format/file.js";
import type { Parameter } from "../format/parameter.js";
import { fieldsOf } from "../model/fields.js";
import { itemType, presentShapes } from "../model/structure.js";
import type { ValueType } from "../model/value-type.js";
import type { SpecPath } from "./report.js";
import { checkSchema, type SchemaContext } from "./schemas.js";

const classes: Record<FileUse["use"], FileUse["class"][]> = {
  read: ["Readable", "ReadableStream", "Blob", "File"],
  contents: ["Buffer", "ArrayBuffer"],
  write: ["Writable", "WritableStream"],
  path: [],
};

/** Checks the `file` of a parameter and of its properties. The schema must already be valid. */
export function checkFiles(parameter: Parameter, path: SpecPath, context: SchemaContext): void {
  for (const { options, type, parent, path: names } of fieldsOf(parameter)) {
    const { file } = options;
    if (!file) continue;
    const at = [...path, parent ? "schema" : "file"];
    const problem = holdsPaths(type) ? contradictionIn(file) : "its schema must be a string or a list of strings";
    if (problem) context.report("invalid-file", at, `"${names.join(".")}" names a file, and ${problem}.`);
    else if (file.schema) checkSchema(file.schema, [...at, "schema"], context);
  }
}

function holdsPaths(type: ValueType): boolean {
  const shapes = presentShapes(type).flatMap((shape) => (shape.kind === "list" ? itemType(shape).shapes : shape));
  return shapes.every(({ kind, schema }) => kind === "string" || (kind === "choice" && schema.type === "string"));
}

function contradictionIn(file: FileUse): string | undefined {
  const { use, as = "bytes" } = file;
  const isRead = use === "read" || use === "contents";
  if (file.kind && use !== "path") return '"kind" is only for the use "path"';
  if ((file.as && !isRead) || (as === "lines" && use !== "read")) return `the use "${use}" cannot be "as": "${as}"`;
  if (file.schema && as !== "data" && !(as === "text" && use === "contents"))
    return '"schema" is only for data, and for the contents of a text file';
  if (!file.class) return undefined;
  const fits = classes[use].includes(file.class) && (as === "bytes" || file.class.startsWith("Readable"));
  return fits ? undefined : `the class ${file.class} does not go with the use "${use}"${file.as ? ` as ${as}` : ""}`;
}
