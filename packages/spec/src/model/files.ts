import type { ParameterOptions } from "../format/parameter.js";
import type { Field } from "./fields.js";
import { valueType } from "./value-type.js";

/** The word that stands for standard input or output. */
export const standardStreamWord = "-";

/** Whether the handler gets an open file, to read or to write, and not a path or a value. */
export function isOpenedFile({ file }: ParameterOptions): boolean {
  return file?.use === "read" || file?.use === "write";
}

/** Whether stdin supplies the parameter when it is required and not given. */
export function isInputStream({ file }: ParameterOptions): boolean {
  return file?.use === "read" && file.class !== "Blob" && file.class !== "File";
}

/** The field, with the type of its file's content (or of each line) instead of the path's type. */
export function contentOf(field: Field): Field {
  const { file, secret } = field.options;
  const type = valueType(file?.schema ?? (file?.as === "data" ? {} : { type: "string" }));
  return { ...field, type, options: { flag: field.options.flag, valueName: field.options.valueName, secret } };
}
