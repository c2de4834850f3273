import { limits, type Route } from "@sigline/spec/model";
import { decodeText, lineFinder } from "@sigline/spec/text";
import type { Surroundings } from "../../core/host.js";
import type { Config, ConfigPart, ConfigRequest } from "../../core/program.js";
import type { Raw, RawMap } from "../../core/raw.js";
import { chooseFiles } from "./choose.js";
import { formatOf, type Libraries, readAs } from "./formats.js";
import { type ConfigFiles, userConfigOf } from "./search.js";
import { valuesFor } from "./sections.js";
import { withSlipHint } from "./slips.js";
import { ConfigError, type ConfigText } from "./source.js";

/** Makes the config part for a file system. A parser library loads only when a file has its format. */
export function createConfigPart(files: ConfigFiles, libraries: Libraries): ConfigPart {
  return {
    readConfig(route: Route, request: ConfigRequest, surroundings: Surroundings): Config {
      const { paths, faults, warnings } = chooseFiles(route, request, surroundings, files);
      const values: Config["values"] = new Map();
      for (const [layer, file] of paths.entries()) {
        const read = orFault(() =>
          valuesIn(sourceOf(readBytes(file, surroundings, files), file, layer), file, route, libraries),
        );
        for (const [name, raws] of read.values) values.set(name, [...(values.get(name) ?? []), ...raws]);
        faults.push(...read.faults);
      }
      const resolve = (...steps: string[]): string => files.resolve(surroundings.cwd ?? ".", ...steps);
      const userFile = route.spec.config && userConfigOf(route.spec.config, surroundings, files);
      return {
        values,
        faults,
        warnings,
        sources: { files: paths.map((file) => resolve(file)), userFile },
        // A pipe has no folder, so its paths are relative to the working directory.
        pathOf: (path, file) => resolve(/^\/(dev|proc)\/(stdin|(self\/)?fd\/)/.test(file) ? "." : `${file}/..`, path),
      };
    },
  };
}

function valuesIn(source: ConfigText, file: string, route: Route, libraries: Libraries): Config {
  const format = formatOf(file, source.text);
  const { values, faults } = orFault(() => valuesFor(route, topOf(readAs(format, source, libraries), source)));
  return { values, faults: faults.map((fault) => withSlipHint(fault, source.text, format)) };
}

function orFault(read: () => Config): Config {
  try {
    return read();
  } catch (error) {
    if (error instanceof ConfigError) return { values: new Map(), faults: [error.fault] };
    throw error;
  }
}

const readProblems: Record<string, string> = {
  ENOENT: "does not exist",
  ENOTDIR: "does not exist",
  EISDIR: "is a folder",
  EACCES: "cannot be read: permission denied",
};

function readBytes(file: string, { cwd }: Surroundings, files: ConfigFiles): Uint8Array {
  if (file === "") throw new ConfigError("missing", "The name of the config file is empty.");
  try {
    return files.read(files.resolve(cwd ?? ".", file), limits.fileBytes + 1);
  } catch (error) {
    const { code = "", message } = error as Error & { code?: string };
    const problem = readProblems[code] ?? `cannot be read: ${message}`;
    throw new ConfigError(code === "ENOENT" ? "missing" : "unreadable", `The config file ${file} ${problem}.`);
  }
}

function sourceOf(bytes: Uint8Array, file: string, layer: number): ConfigText {
  if (bytes.length > limits.fileBytes)
    throw new ConfigError("too-large", `The config file ${file} is larger than the limit of 32 MB.`);
  const decoded = decodeText(bytes);
  if (decoded === undefined || decoded.includes("\0"))
    throw new ConfigError("encoding", `The config file ${file} is neither UTF-8 nor UTF-16.`, {
      hint: "Save it as UTF-8.",
    });

  const text = decoded.replace(/\r\n?/g, "\n");
  const placeOf = lineFinder(text);
  return { text, originAt: (offset) => ({ kind: "config", file, ...placeOf(offset), ...(layer > 0 && { layer }) }) };
}

function topOf(top: Raw | undefined, source: ConfigText): RawMap {
  if (top?.kind === "map") return top;
  if (!top || (top.kind === "scalar" && top.value === null))
    return { kind: "map", origin: source.originAt(0), entries: [] };
  throw new ConfigError(
    "not-an-object",
    `A config file holds keys and their values, but this one holds ${top.kind === "list" ? "a list" : "a lone value"}.`,
    { origin: top.origin },
  );
}
