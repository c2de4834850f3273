import type { Json } from "@sigline/spec";
import { isJsonObject, own } from "@sigline/spec/model";
import { printable } from "@sigline/spec/text";
import { fieldIn } from "../../pipeline/print/fields.js";
import { asRecord, type RowWriter } from "./rows.js";

const tsvEscapes: Record<string, string> = { "\t": "\\t", "\n": "\\n", "\r": "\\r", "\\": "\\\\" };

const plainNumber = /^-?\d+(\.\d+)?$/;

// Spreadsheets skip leading white space, and also start a formula at full-width signs. In TSV they strip quotes too,
// and join rows at a cell that starts with a quote.
const dialects = {
  csv: {
    separator: ",",
    formula: /^[\t\r]|^\s*[=+\-@＝＋－＠]/,
    escape: (text: string) => (/[",\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text),
  },
  tsv: {
    separator: "\t",
    formula: /^[\t\r"]|^[\s"]*[=+\-@＝＋－＠]/,
    escape: (text: string) => text.replace(/[\t\n\r\\]/g, (character) => tsvEscapes[character] as string),
  },
};

export interface DelimitedOptions {
  /** The columns that are known to be there, in order. */
  given: string[];
  /** The columns of the result's type. They follow the first row's columns, since a later row may have them. */
  declared: string[];
  noHeader?: boolean;
  isTerminal?: boolean;
}

/** Writes CSV or TSV. Objects get a header, a list becomes a row of cells, and any other value is one cell. */
export function delimitedWriter(format: keyof typeof dialects, options: DelimitedOptions): RowWriter {
  const { given, declared, noHeader, isTerminal } = options;
  const { separator, formula, escape: escaped } = dialects[format];
  const cellOf = (value: Json | undefined, source?: () => unknown): string => {
    if (value === undefined || value === null) return "";
    if (typeof value !== "string") return escaped(JSON.stringify(value));
    // -Infinity is a string only in its JSON form, so it is not escaped as a formula.
    const isFormula = formula.test(value) && !plainNumber.test(value) && typeof source?.() !== "number";
    return escaped(isFormula ? `'${value}` : value);
  };
  const lineOf = (cells: string[]): string => {
    // Readers of CSV skip an empty line.
    const line = cells.join(separator) || (format === "csv" ? '""' : "");
    return `${isTerminal ? printable(line) : line}\n`;
  };
  const headerOf = (names: string[]): string =>
    names.length > 0 && !noHeader ? lineOf(names.map((name) => cellOf(name))) : "";
  let columns: Set<string> | undefined;

  return {
    add({ json, source }) {
      let header = "";
      if (!columns) {
        const isRecord = json === null || isJsonObject(json);
        columns = new Set(isRecord ? [...given, ...Object.keys(asRecord(json)), ...declared] : given);
        header = headerOf([...columns]);
      }
      if (columns.size === 0 && !isJsonObject(json)) {
        const sourceAt = (index: number) => () => (Array.isArray(source) ? source[index] : source);
        return lineOf((Array.isArray(json) ? json : [json]).map((cell, index) => cellOf(cell, sourceAt(index))));
      }
      const record = asRecord(json);
      const late = Object.keys(record).find((key) => !columns?.has(key));
      if (late !== undefined) throw new Error(lateColumn(late));
      if (columns.size === 0) return "";
      return header + lineOf([...columns].map((name) => cellOf(own(record, name), () => fieldIn(source, name))));
    },
    end: () => (columns ? "" : headerOf([...new Set([...given, ...declared])])),
  };
}

function lateColumn(name: string): string {
  const advice = "Name the columns with --fields, or use --format jsonl.";
  return `A row has the field ${JSON.stringify(name)}, which the header that is already written lacks. ${advice}`;
}
