import type { Parameter } from "@sigline/spec";
import { type Field, fieldOf, isInputStream, propertyField, standardStreamWord } from "@sigline/spec/model";
import { type Converted, jsonOfRaw } from "../../core/conversion.js";
import type { Surroundings } from "../../core/host.js";
import type { Config } from "../../core/program.js";
import { defaultOrigin, type Origin, type Raw } from "../../core/raw.js";
import { homeFolderOf } from "../../core/variables.js";
import type { GivenValues } from "./given.js";

/**
 * Gives stdin to the first required stream without a value, unless stdin is a terminal or another parameter reads it.
 */
export function fromStandardInput(parameters: Parameter[], given: GivenValues[], { stdin }: Surroundings): GivenValues {
  const strongest = ({ name }: Parameter): Raw | undefined => given.flatMap((one) => one.get(name) ?? []).at(-1);
  const namesIt = (raw: Raw): boolean =>
    raw.kind === "uses" ? raw.uses.some(namesIt) : [jsonOfRaw(raw)].flat().includes(standardStreamWord);
  const readers = parameters.filter(({ file }) => file?.use === "read" || file?.use === "contents");
  const absent = readers.find((one) => one.required && isInputStream(one) && !strongest(one));
  const isTaken = readers.flatMap((one) => strongest(one) ?? []).some(namesIt);
  if (!absent || isTaken || !stdin || stdin.isTTY) return new Map();
  return new Map([[absent.name, [{ kind: "scalar", origin: defaultOrigin, text: standardStreamWord }]]]);
}

/** Resolves a path according to its origin. */
export type PathResolver = (path: string, origin: Origin) => string;

/** Expands `~/` in variables and config files, since no shell does. Config paths are relative to their file. */
export function pathResolverOf({ pathOf }: Config, surroundings: Surroundings): PathResolver {
  return (written, origin) => {
    if (origin.kind !== "config" && origin.kind !== "environment") return written;
    const home = /^~($|[/\\])/.test(written) ? homeFolderOf(surroundings) : undefined;
    const path = home ? home.replace(/[/\\]$/, "") + written.slice(1) || home : written;
    return origin.kind === "config" && pathOf ? pathOf(path, origin.file) : path;
  };
}

/** Applies `resolvePath` to each path in a parameter's value. */
export function resolvePaths(parameter: Parameter, converted: Converted, resolvePath: PathResolver): void {
  const visit = (field: Field, one: Converted): void => {
    const { file } = field.options;
    const { inner, json } = one;
    if (inner instanceof Map) {
      for (const [key, property] of inner) {
        const child = propertyField(field, key);
        if (!child) continue;
        visit(child, property);
        if (child.options.file) for (const form of ["json", "value"] as const) Object(one[form])[key] = property[form];
      }
    } else if (file && inner) {
      for (const item of inner) visit(field, item);
      const paths = inner.map((item) => item.json);
      Object.assign(one, { json: paths, value: one.value instanceof Set ? new Set(paths) : [...paths] });
    } else if (file && typeof json === "string" && json !== "") {
      if (json !== standardStreamWord || file.use === "path") one.json = one.value = resolvePath(json, one.origin);
    }
  };
  visit(fieldOf(parameter), converted);
}
