import { readFileSync } from "node:fs";
import { join } from "node:path";
import { isJsonObject } from "@sigline/spec/model";
import { decodeText } from "@sigline/spec/text";
import { foldersFrom } from "./folders.js";
import { isFile } from "./stamp.js";

/** A package.json. An unreadable file has no fields. */
export interface Manifest {
  folder: string;
  fields: Record<string, unknown>;
}

/** Each package.json from `folder` upwards. `willRead` is called with every path that is tried. */
export function* manifestsFrom(folder: string, willRead?: (file: string) => void): Generator<Manifest> {
  for (const candidate of foldersFrom(folder)) {
    const file = join(candidate, "package.json");
    willRead?.(file);
    if (isFile(file)) yield { folder: candidate, fields: readFields(file) };
  }
}

function readFields(file: string): Record<string, unknown> {
  try {
    const fields: unknown = JSON.parse(decodeText(readFileSync(file)) ?? "");
    return isJsonObject(fields) ? fields : {};
  } catch {
    return {};
  }
}
