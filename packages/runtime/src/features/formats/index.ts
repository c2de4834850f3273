import type { Json } from "@sigline/spec";
import { isJsonObject } from "@sigline/spec/model";
import type { OwningHost } from "../../core/host.js";
import type { Call, OutputFormat } from "../../core/outcome.js";
import type { Parts, TableView } from "../../core/program.js";
import { resultFields } from "../../pipeline/flags/result-fields.js";
import { withFields } from "../../pipeline/print/fields.js";
import { jsonText, toJson, toReadableJson } from "../../pipeline/print/json.js";
import { hasColumnOf, itemLine, plainText } from "../../pipeline/print/result.js";
import { isStream, printStream, type ResultStream } from "../../pipeline/print/stream.js";
import { write } from "../../pipeline/print/write.js";
import { delimitedWriter } from "./delimited.js";
import { asRecord, type ResultRow, type RowWriter } from "./rows.js";
import { yamlWriter } from "./yaml.js";

export { resultIn } from "./program-output.js";

interface Printing {
  call: Call;
  host: OwningHost;
  parts: Pick<Parts, "table">;
  /** All the rows. Absent for a stream. */
  rows?: ResultRow[];
}

/** The writers of failed streams. If a hook retries, the new rows continue the same list under one header. */
const unfinished = new WeakMap<Call, RowWriter>();

/** Prints a result as `--format`, `--fields` and `--no-header` ask. */
export async function printInFormat(
  result: unknown,
  call: Call,
  host: OwningHost,
  parts: Printing["parts"],
): Promise<void> {
  const printing = { call, host, parts };
  if (isStream(result)) return printRows(result, printing);
  const text = await wholeText(result, printing);
  if (text) await write(host.stdout, text);
}

function jsonOf(source: unknown, { output }: Call): Json {
  return output?.json || /^(json|yaml)/.test(output?.format ?? "") ? toJson(source) : toReadableJson(source);
}

async function printRows(stream: ResultStream, printing: Printing): Promise<void> {
  const { call, host } = printing;
  const { format = host.stdout.isTTY && !call.json ? "table" : "jsonl", fields } = call.output ?? {};
  const writer = unfinished.get(call) ?? (await writerFor(format, printing));
  unfinished.delete(call);
  const end = async (): Promise<void> => {
    const text = writer.end();
    if (text) await write(host.stdout, text);
  };
  const textOf = (source: unknown): string => writer.add({ json: withFields(jsonOf(source, call), fields), source });
  await printStream(stream, textOf, host).catch(async (error) => {
    // Flush a table's buffered rows. Leave a JSON list unclosed, so that no reader mistakes it for complete.
    if (format === "table") await end().catch(() => {});
    else unfinished.set(call, writer);
    throw error;
  });
  return end();
}

async function wholeText(result: unknown, printing: Printing): Promise<string> {
  const { call, host, parts } = printing;
  const { format, fields, json } = call.output ?? {};
  const whole = jsonOf(result, call);
  const value = Array.isArray(whole) ? whole.map((row) => withFields(row, fields)) : withFields(whole, fields);
  if (format === "json" || (!format && json)) return `${jsonText(value, host.stdout, 2)}\n`;
  if (format === "yaml") return (await yamlWriter(host.stdout))(value);

  const view = viewOf(call);
  const isRecord = call.route.command.columns !== undefined && hasColumnOf(value, view);
  if (isRecord && (format ? format === "table" : host.stdout.isTTY))
    return (await parts.table()).recordText(value, host, view);
  if (!format || (format === "table" && typeof value !== "object"))
    return plainText(value, { host, parts, view: Array.isArray(value) ? view : undefined });
  if (value === null && format !== "jsonl") return "";

  const items = Array.isArray(value) ? value : [value];
  if (format === "table") {
    const records = items.map(asRecord);
    const columns = fields ?? (records.some((row) => hasColumnOf(row, view)) ? view.columns : undefined);
    return (await parts.table()).tableText(records, host, { ...view, columns });
  }
  const sources = Array.isArray(result) || result instanceof Set ? [...result] : [result];
  const rows = items.map((row, index) => ({ json: row, source: sources[index] }));
  const writer = await writerFor(format, { ...printing, rows });
  return rows.map((row) => writer.add(row)).join("") + writer.end();
}

function viewOf({ output, route }: Call): TableView {
  return { columns: output?.fields ?? route.command.columns, noHeader: output?.noHeader };
}

async function writerFor(format: OutputFormat, { call, host, parts, rows = [] }: Printing): Promise<RowWriter> {
  const { stdout } = host;
  switch (format) {
    case "jsonl":
      return { add: ({ json }) => `${jsonText(json, stdout)}\n`, end: () => "" };
    case "json":
      return listWriter((json, isFirst) => (isFirst ? "[" : ",") + jsonText([json], stdout, 2).slice(1, -2), "\n]\n");
    case "yaml": {
      const yamlOf = await yamlWriter(stdout);
      return listWriter((json) => yamlOf([json]), "");
    }
    case "table": {
      const view = viewOf(call);
      const table = (await parts.table()).streamedTable(host, view);
      // An item that has none of the command's columns gets a line of its own.
      const isPicked = view.columns !== undefined && !call.output?.fields;
      const isLine = (json: Json): boolean => isPicked && json !== null && !hasColumnOf(json, view);
      return {
        add: ({ json }) => (isLine(json) ? table.flush() + itemLine(json, stdout) : table.add(asRecord(json))),
        end: table.flush,
      };
    }
    default: {
      const { fields, noHeader } = call.output ?? {};
      const hasObjects = rows.some(({ json }) => isJsonObject(json));
      const used = hasObjects ? rows.flatMap(({ json }) => Object.keys(asRecord(json))) : [];
      const declared = fields ? [] : resultFields(call.signature).map(({ name }) => name);
      return delimitedWriter(format, { given: fields ?? used, declared, noHeader, isTerminal: stdout.isTTY });
    }
  }
}

function listWriter(itemText: (json: Json, isFirst: boolean) => string, ending: string): RowWriter {
  let count = 0;
  return { add: ({ json }) => itemText(json, count++ === 0), end: () => (count > 0 ? ending : "[]\n") };
}
