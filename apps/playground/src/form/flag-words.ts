import { type FlagTable, visibleFlags } from "@sigline/runtime/run";
import { isBare, isFreeText, isLeaf, isNegatable, shapesOfKind } from "@sigline/spec/model";
import type { Control } from "./controls.js";

/** A higher count is written as a number. */
const mostRepeats = 5;

/** Whether the parser might take the word for a flag, or for `--`. */
export function looksLikeFlag(word: string, table: FlagTable): boolean {
  return /^-./s.test(word) && (!/^-\d+(\.\d+)?$/.test(word) || table.short(word.slice(1)) !== undefined);
}

/** The words of one row, as JSON if the parser would otherwise split them. */
export function rowWords(control: Control, row: string[]): string[] {
  const { separator } = control.field.options;
  const [first = ""] = row;
  const type = control.cells[0]?.type;
  // Text that fails its pattern is split at commas, and only a real run checks patterns.
  const hasPattern = type && isLeaf(type) && shapesOfKind(type, "string").length > 0 && !isFreeText(type);
  const splitsAt = separator ?? (hasPattern ? "," : undefined);
  const wouldSplit = splitsAt !== undefined && (first === "" || first.includes(splitsAt) || /^\s*\[/.test(first));
  return control.kind === "list" && row.length === 1 && wouldSplit ? [asJson(control, row)] : row;
}

function asJson({ cells }: Control, row: string[]): string {
  const members = row.map((word, at) => {
    const type = cells[at]?.type;
    const isLiteral = /^(-?(0|[1-9]\d*)(\.\d+)?|true|false|null)$/.test(word) && type && !isFreeText(type);
    return isLiteral ? word : JSON.stringify(word);
  });
  return `[${members.join(",")}]`;
}

/** The words that give a control's rows by its flag. */
export function flagWords(control: Control, rows: string[][], table: FlagTable): string[] {
  const { kind, field } = control;
  const { longs, shorts } = visibleFlags(table, field);
  const long = longs[0] ?? (shorts[0] ? undefined : field.flag);
  const flag = long ? `--${long}` : `-${shorts[0]}`;
  return rows.flatMap((row) => {
    const [first = "", ...rest] = rowWords(control, row);
    const attached = `${flag}=${first}`;
    if (kind === "count") {
      const repeats = /^[1-9]$/.test(first) && Number(first) <= mostRepeats;
      return repeats ? Array<string>(Number(first)).fill(flag) : [attached];
    }
    if (kind === "switch") {
      if (first === "true") return [flag];
      return long && isNegatable(field) && table.long(`no-${long}`)?.field === field ? [`--no-${long}`] : [attached];
    }
    if (row.length > 1 && (row.some((word) => looksLikeFlag(word, table)) || first.startsWith("[")))
      return [flag, asJson(control, row)];
    return isBare(field) || looksLikeFlag(first, table) ? [attached, ...rest] : [flag, first, ...rest];
  });
}
