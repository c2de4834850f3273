import { readFileSync } from "node:fs";
import { isJsonObject } from "@sigline/spec/model";
import { decodeText } from "@sigline/spec/text";
import { applyEdits, modify } from "jsonc-parser";
import { fileError } from "../sources/index.js";
import type { NewManifest } from "./template.js";

/** A user's package.json with the missing entries added. */
export interface ManifestChanges {
  text: string;
  /** The dotted keys that were added. */
  added: string[];
  /** What the user may want to change by hand. */
  advice: string[];
}

const dependencyKinds = ["dependencies", "devDependencies", "optionalDependencies"];

/** Adds the missing scripts, dev dependencies and `bin`. The rest of the text stays as it is. */
export function completeManifest(file: string, wanted: NewManifest): ManifestChanges {
  const original = decodeText(readFileSync(file)) ?? "";
  const fields = fieldsOf(original, file);
  const sectionOf = (key: string): Record<string, unknown> => Object(fields[key]);
  const indent = /^[ \t]+(?=")/m.exec(original)?.[0] ?? "  ";
  const formattingOptions = { insertSpaces: !indent.includes("\t"), tabSize: indent.length };
  const changes: ManifestChanges = { text: original, added: [], advice: [] };
  const add = (path: string[], value: unknown): void => {
    changes.text = applyEdits(changes.text, modify(changes.text, path, value, { formattingOptions }));
    changes.added.push(path.join("."));
  };
  const advise = (key: string, value: unknown): number =>
    changes.advice.push(`In package.json, consider "${key}": ${JSON.stringify(value)}`);

  const [command = ""] = Object.keys(wanted.bin);
  if (fields.bin === undefined) add(["bin"], wanted.bin);
  else if (sectionOf("bin")[command] !== wanted.bin[command]) advise("bin", wanted.bin);
  for (const [name, script] of Object.entries(wanted.scripts)) {
    const own = sectionOf("scripts")[name];
    if (own === undefined) add(["scripts", name], script);
    else if (own !== script) advise(name, script);
  }
  for (const [name, version] of Object.entries(wanted.devDependencies))
    if (dependencyKinds.every((kind) => sectionOf(kind)[name] === undefined)) add(["devDependencies", name], version);
  // Without "files", npm packs nothing that .gitignore names, so the build would be missing.
  if (!Array.isArray(fields.files) || !fields.files.some((one) => /^(\.?\/)?dist\/?$/.test(one)))
    advise("files", wanted.files);
  for (const key of ["name", "version"] as const) if (fields[key] === undefined) advise(key, wanted[key]);
  return changes;
}

function fieldsOf(text: string, file: string): Record<string, unknown> {
  const hint = "Correct it, and run sigline init again. Nothing has been written.";
  let fields: unknown;
  try {
    fields = JSON.parse(text);
  } catch (error) {
    throw fileError(file, "syntax-error", `This is not valid JSON: ${(error as Error).message}.`, hint);
  }
  if (!isJsonObject(fields)) throw fileError(file, "invalid-value", "A package.json must hold an object.", hint);
  const odd = ["scripts", "devDependencies"].find((key) => key in fields && !isJsonObject(fields[key]));
  if (odd) throw fileError(file, "invalid-value", `"${odd}" must be an object.`, hint);
  return fields;
}
