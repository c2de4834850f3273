import type { FileUse } from "../format/file.js";
import type { Field } from "../model/fields.js";
import { contentOf, isInputStream } from "../model/files.js";
import { withStatedLimits } from "../model/standard-schemas.js";
import { valueType } from "../model/value-type.js";
import { isSame, labelOf, type Note } from "./change.js";
import { compareInputs } from "./values/inputs.js";

/** Compares what is done with the file that a word names, and what that file may hold. */
export function compareFiles(old: Field, next: Field, note: Note): void {
  const [was, is] = [old.options.file, next.options.file];
  if (isSame(was, is)) return;
  const label = labelOf(next);
  if (roleOf(was) !== roleOf(is)) {
    const takesMore = was?.use === "path" && is?.use === "path" && !is.kind;
    note(takesMore ? "minor" : "major", "file-changed", `${label} is now ${roleOf(is)}, and was ${roleOf(was)}.`);
    return;
  }
  const [defaulted, defaults] = [old, next].map(({ required, options }) => required && isInputStream(options));
  if (defaulted && !defaults && next.required)
    note("major", "file-changed", `${label} is no longer standard input when it is left out.`);
  if (!isSame(was?.schema, is?.schema)) compareInputs(statedContentOf(old), statedContentOf(next), [true, true], note);
}

/** What a file may hold, including the limits of its Standard Schema. */
function statedContentOf(field: Field): Field {
  const content = contentOf(field);
  return { ...content, type: valueType(withStatedLimits(content.type.root)) };
}

function roleOf(file: FileUse | undefined): string {
  if (!file) return "a plain value";
  if (file.use === "write") return "a file to write";
  if (file.use === "path")
    return { file: "the path of a file", dir: "the path of a folder", any: "a path" }[file.kind ?? "any"];
  if (file.as === "data") return file.use === "read" ? "a file of JSON Lines" : "a JSON, YAML or TOML file";
  return (file.as ?? "bytes") === "bytes" ? "a file to read" : "a text file to read";
}
