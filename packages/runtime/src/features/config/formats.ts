import type { Raw } from "../../core/raw.js";
import { readJson } from "./json.js";
import { ConfigError, type ConfigText } from "./source.js";
import { readToml, type TomlLibrary } from "./toml.js";
import { readYaml, type YamlLibrary } from "./yaml.js";

/** Loaders for the packages `yaml` and `toml-eslint-parser`. */
export interface Libraries {
  yaml(): YamlLibrary;
  toml(): TomlLibrary;
}

export type ConfigFormat = "json" | "yaml" | "toml";

export const formatsByExtension: ReadonlyMap<string, ConfigFormat> = new Map([
  ["json", "json"],
  ["jsonc", "json"],
  ["yaml", "yaml"],
  ["yml", "yaml"],
  ["toml", "toml"],
]);

/** Guesses the format from the first line that is not a comment. */
export function guessFormat(text: string): ConfigFormat {
  const line = /^[ \t]*([^\s#].{0,1000})/m.exec(text)?.[1] ?? "";
  if (/^[{/]/.test(line)) return "json";
  return /^(\[|[^:=]+=)/.test(line) ? "toml" : "yaml";
}

/** Picks the format by extension. Without an extension, as for a pipe, it is guessed from the text. */
export function formatOf(file: string, text: string): ConfigFormat {
  const extension = /[^/\\]\.([^./\\]+)$/.exec(file)?.[1];
  if (extension === undefined) return guessFormat(text);
  const format = formatsByExtension.get(extension.toLowerCase());
  if (format) return format;
  throw new ConfigError("format", `The config file ${file} has the unknown extension .${extension}.`, {
    hint: "A config file is data: use .json, .jsonc, .yaml, .yml or .toml.",
  });
}

/** Undefined for a text that holds no value. */
export function readAs(format: ConfigFormat, source: ConfigText, libraries: Libraries): Raw | undefined {
  if (format === "json") return readJson(source);
  return format === "yaml" ? readYaml(source, libraries.yaml()) : readToml(source, libraries.toml());
}
