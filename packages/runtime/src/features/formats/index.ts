import type { Json } from "@sigline/spec";
import { isJsonObject } from "@sigline/spec/model";
import type { OwningHost } from "../../core/host.js";
import type { Call, OutputFormat } from "../../core/outcome.js";
import type { Parts } from "../../core/program.js";
import { resultFields } from "../../pipeline/flags/result-fields.js";
import { toJson, toReadableJson } from "../../pipeline/print/json.js";
import { printResult } from "../../pipeline/print/result.js";
import { isStream, printStream } from "../../pipeline/print/stream.js";
import { write } from "../../pipeline/print/write.js";
import { delimitedWriter } from "./delimited.js";
import { asRecord, type ResultRow, type RowWriter, withFields } from "./rows.js";

export { resultIn } from "./program-output.js";

interface Printing {
  call: Call;
  host: OwningHost;
  parts: Pick<Parts, "table">;
  /** All the rows, unless they are a stream's. */
  rows?: ResultRow[];
}

/** The writers of streams that have failed. If a hook tries again, the rows go on in the same list, under one header. */
const unfinished = new WeakMap<Call, RowWriter>();

/** Prints a result as `--format` and `--fields` ask. */
export async function printInFormat(
  result: unknown,
  call: Call,
  host: OwningHost,
  parts: Printing["parts"],
): Promise<void> {
  const { format, fields, json = false } = call.output ?? {};
  const convert = json || /^(json|yaml)/.test(format ?? "") ? toJson : toReadableJson;
  const print = async (text: string): Promise<void> => (text ? write(host.stdout, text) : undefined);

  if (isStream(result)) {
    const writer = unfinished.get(call) ?? (await writerFor(format ?? "jsonl", { call, host, parts }));
    unfinished.delete(call);
    const textOf = (source: unknown): string => writer.add({ json: withFields(convert(source), fields), source });
    await printStream(result, textOf, host).catch(async (error) => {
      // A table has held its rows back. An open list stays open, so that no reader takes it for whole.
      if (format === "table") await print(writer.end()).catch(() => {});
      else unfinished.set(call, writer);
      throw error;
    });
    return print(writer.end());
  }

  const whole = convert(result);
  const value = Array.isArray(whole) ? whole.map((row) => withFields(row, fields)) : withFields(whole, fields);
  if (!format || format === "json") return printResult(value, { json: json || format === "json", host, parts });
  if (format === "yaml") return print((await yamlWriter())(value));
  if (format === "table" && typeof value !== "object") return printResult(value, { json: false, host, parts });
  if (value === null && format !== "jsonl") return;
  const sources = Array.isArray(result) || result instanceof Set ? [...result] : [result];
  const rows = (Array.isArray(value) ? value : [value]).map((row, index) => ({ json: row, source: sources[index] }));
  const writer = await writerFor(format, { call, host, parts, rows });
  return print(rows.map((row) => writer.add(row)).join("") + writer.end());
}

async function writerFor(format: OutputFormat, printing: Printing): Promise<RowWriter> {
  switch (format) {
    case "jsonl":
      return { add: ({ json }) => `${JSON.stringify(json)}\n`, end: () => "" };
    case "json":
      return listWriter(
        (json, isFirst) => (isFirst ? "[" : ",") + JSON.stringify([json], null, 2).slice(1, -2),
        "\n]\n",
      );
    case "yaml": {
      const yamlOf = await yamlWriter();
      return listWriter((json) => yamlOf([json]), "");
    }
    case "table":
      return tableWriter(printing);
    default: {
      const { call, rows = [] } = printing;
      const fields = call.output?.fields;
      const hasObjects = rows.some(({ json }) => isJsonObject(json));
      const used = hasObjects ? rows.flatMap(({ json }) => Object.keys(asRecord(json))) : [];
      const declared = fields ? [] : resultFields(call.signature).map(({ name }) => name);
      return delimitedWriter(format, { given: fields ?? used, declared });
    }
  }
}

function listWriter(itemText: (json: Json, isFirst: boolean) => string, ending: string): RowWriter {
  let count = 0;
  return { add: ({ json }) => itemText(json, count++ === 0), end: () => (count > 0 ? ending : "[]\n") };
}

async function yamlWriter(): Promise<(value: Json) => string> {
  const { stringify } = await import("yaml");
  // Many readers still follow YAML 1.1, where a bare `no` is false.
  return (value) => stringify(value, { compat: "yaml-1.1", lineWidth: 0, aliasDuplicateObjects: false });
}

/** A column's width depends on every row, so nothing is written before the last. */
async function tableWriter({ call, host, parts }: Printing): Promise<RowWriter> {
  const { tableText } = await parts.table();
  const blank = Object.fromEntries(call.output?.fields?.map((name) => [name, null]) ?? []);
  const rows: Record<string, Json>[] = [];
  return {
    add({ json }) {
      rows.push({ ...blank, ...asRecord(json) });
      return "";
    },
    end: () => (rows.some((row) => Object.keys(row).length > 0) ? tableText(rows, host) : ""),
  };
}
