import { lineFinder } from "@sigline/spec/text";
import type { Fault } from "../../core/fault.js";
import type { Raw } from "../../core/raw.js";
import { type ConfigFormat, formatsByExtension, guessFormat } from "./formats.js";
import { readJson } from "./json.js";
import { withSlipHint } from "./slips.js";
import { ConfigError, type ConfigText } from "./source.js";
import { readToml } from "./toml.js";
import { readYaml } from "./yaml.js";

const tableHeader = /^\s*\[\[?\s*[A-Za-z_][\w."' -]*\]\]?[ \t]*(#.*)?\n/;

/** Parses a `@contents` file in the same way as a config file. Undefined for an empty document. */
export async function readData(decoded: string, file: string): Promise<Raw | Fault[] | undefined> {
  const text = decoded.replace(/\r\n?/g, "\n");
  const placeOf = lineFinder(text);
  const source: ConfigText = { text, originAt: (offset) => ({ kind: "config", file, ...placeOf(offset) }) };
  const format = formatsByExtension.get(file.slice(file.lastIndexOf(".") + 1).toLowerCase()) ?? formatOfText(text);
  try {
    if (format === "json") return readJson(source);
    if (format === "yaml") return readYaml(source, await import("yaml"));
    return readToml(source, await import("toml-eslint-parser"));
  } catch (error) {
    if (!(error instanceof ConfigError)) throw error;
    const code = error.fault.code === "config-too-large" ? "file-too-large" : "file-syntax";
    return [{ ...withSlipHint(error.fault, text, format), code } as Fault];
  }
}

/** Unlike a config file, data may be a list or a single value. */
function formatOfText(text: string): ConfigFormat {
  if (/^\s*\[/.test(text)) return tableHeader.test(text) && text.includes("=") ? "toml" : "json";
  return /^\s*(- |"[^"\n]*"\s*$)/.test(text) ? "yaml" : guessFormat(text);
}
