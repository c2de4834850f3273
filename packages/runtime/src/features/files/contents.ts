import type { Schema } from "@sigline/spec";
import { contentOf, type Field, limits, mapSubschemas, wordOf } from "@sigline/spec/model";
import { decodeText } from "@sigline/spec/text";
import { type Conversion, type Converted, failed, type Target } from "../../core/conversion.js";
import type { FileToRead } from "../../core/files.js";
import type { Program } from "../../core/program.js";
import type { Origin, Raw } from "../../core/raw.js";
import { convert } from "../../pipeline/convert/convert.js";
import { faultsOf } from "../../pipeline/validate.js";
import { FileProblem, type FileWord, inFile, notText, shortName } from "./faults.js";
import { joined } from "./lines.js";

/** The conversion target for the content of a field's file. */
export function targetOf(field: Field, program: Program): Target {
  const { file } = field.options;
  const schema = file?.schema && asPrinted(file.schema, file.use === "read");
  const content = contentOf({ ...field, options: { ...field.options, file: file && { ...file, schema } } });
  return {
    type: content.type,
    place: { field: content, rest: [] },
    validatorFor: (check) => program.validatorFor(check),
  };
}

/** Widens a schema to accept what a command prints: an enum's values, and in a stream, base64 bytes. */
function asPrinted(schema: Schema, isStream: boolean): Schema {
  const inner = mapSubschemas(schema, (one) => asPrinted(one, isStream));
  const members = schema["x-members"]?.map((one) => ({
    ...one,
    aliases: [...(one.aliases ?? []), wordOf(one.value ?? one.choice)],
  }));
  return {
    ...inner,
    ...(members && { "x-members": members }),
    ...(isStream && schema["x-revive"] && { "x-base64": true }),
  };
}

export function convertChecked(raw: Raw, target: Target): Conversion {
  const conversion = convert([raw], target);
  const faults = failed(conversion) ? conversion : faultsOf(conversion, target.type.source, target);
  return faults.length > 0 ? faults : conversion;
}

export async function readWhole(file: FileToRead, mostBytes: number, tooLarge: FileProblem): Promise<Uint8Array[]> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of file.chunks()) {
    size += chunk.length;
    if (size > mostBytes) throw tooLarge;
    chunks.push(chunk);
  }
  return chunks;
}

/** Reads a whole file and converts it to the field's type. For bytes, the JSON form is the file's path. */
export async function readContents(word: FileWord, file: FileToRead, program: Program): Promise<Conversion> {
  const { field, path } = word;
  const { as = "bytes", class: wanted } = field.options.file ?? {};
  const tooLarge = new FileProblem("too-large", "it is larger than the limit of 32 MB");
  const bytes = joined(await readWhole(file, limits.fileBytes, tooLarge));
  if (as === "bytes") return { json: path, value: bytesAs(wanted, bytes), origin: word.origin, type: field.type };

  const text = decodeText(bytes);
  if (text === undefined) throw notText();
  // Positions in a data file are reported as they are for a config file.
  const origin: Origin = { kind: "config", file: shortName(word), line: 1, column: 1 };
  const raw = as === "text" ? { kind: "scalar" as const, origin, value: text } : await dataIn(text, word, program);
  const conversion = Array.isArray(raw) ? raw : convertChecked(raw, targetOf(field, program));
  return failed(conversion) ? conversion.map((fault) => inFile(fault, field)) : conversion;
}

/** The origin of the value at these keys, or of its nearest ancestor. */
export function originAt({ origin, inner }: Converted, [key, ...rest]: (string | number)[]): Origin {
  const part = key === undefined ? undefined : inner instanceof Map ? inner.get(String(key)) : inner?.[Number(key)];
  return part ? originAt(part, rest) : origin;
}

async function dataIn(text: string, word: FileWord, { parts }: Program): Promise<Raw | Extract<Conversion, unknown[]>> {
  if (!parts.data) throw new FileProblem("unusable", "JSON, YAML and TOML cannot be read here");
  if (text.includes("\0")) throw notText();
  const data = await (await parts.data()).readData(text, shortName(word));
  if (!data) throw new FileProblem("syntax", "it holds no value", "Write JSON, YAML or TOML in it.");
  return data;
}

function bytesAs(wanted: string | undefined, bytes: Uint8Array<ArrayBuffer>): unknown {
  if (wanted === "ArrayBuffer") return bytes.buffer;
  return wanted === "Buffer" && typeof Buffer === "function" ? Buffer.from(bytes.buffer) : bytes;
}
