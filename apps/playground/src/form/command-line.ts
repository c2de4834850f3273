import { type FlagTable, flagTable, visibleFlags } from "@sigline/runtime/run";
import { quoteWord } from "@sigline/runtime/shell";
import type { Signature } from "@sigline/spec";
import { isGroup, isVariadic, type Route, wordCount } from "@sigline/spec/model";
import type { Answers, Control, FormRow } from "./controls.js";
import { flagWords, looksLikeFlag, rowWords } from "./flag-words.js";

interface Filled {
  control: Control;
  rows: string[][];
  /** The same value, written as positional words. */
  words: string[];
  /** A tuple lacks a member. */
  hasGap: boolean;
}

export interface CommandLine {
  line: string;
  /** The words that the CLI receives. */
  words: string[];
  /** Why no command line can express the form's values. */
  problem?: string;
}

/** The command line that gives the form's answers to the command. */
export function commandLineOf(route: Route, signature: Signature, controls: Control[], answers: Answers): CommandLine {
  const table = flagTable(route, signature);
  const all = controls.map((control) => filledOf(control, (!control.isFixed && answers.get(control.key)) || []));
  const places = all.filter(({ control: { field } }) => !field.parent && field.parameter.positional);
  const trailing = places.filter(({ control }) => control.field.parameter.afterDashes);
  const leading = places.filter((one) => !trailing.includes(one));
  const passesThrough = leading.some(({ control }) => control.field.parameter.passthrough);
  const isPlain = (some: Filled[]): boolean =>
    !isGroup(route.command) && !passesThrough && !wordsOf(some).some((word) => looksLikeFlag(word, table));

  // Use positions where that is clear. Otherwise use a flag for each parameter that has one.
  const hasSpare = table.parameters.some(({ spare }) => spare);
  const isAllByPlace = !hasSpare && isPlain(leading) && !misplaced(leading) && leading.every(fitsAPlace);
  const open = isAllByPlace ? leading : leading.filter((one) => one.words.length === 0 || !hasFlag(one, table));
  const flagged = all.filter((one) => !open.includes(one) && !trailing.includes(one));
  const flags = flagged.flatMap(({ control, rows }) => flagWords(control, rows, table));
  const values = wordsOf(open);
  const afterDashes = (some: string[]): string[] => (some.length > 0 ? ["--", ...some] : []);

  let words: string[];
  if (trailing.length > 0)
    words = [...(passesThrough ? [...flags, ...values] : [...values, ...flags]), ...afterDashes(wordsOf(trailing))];
  else words = isPlain(open) ? [...values, ...flags] : [...flags, ...afterDashes(values)];
  words = [...route.path, ...words];
  const line = [route.spec.name, ...words].map(quoteWord).join(" ");
  // An omitted spare parameter takes words like a positional.
  const dealt = all.filter(
    (one) => open.includes(one) || (one.control.field.parameter.spare && one.words.length === 0),
  );
  const gap = gapIn(all) ?? shadowed(flagged, table) ?? unfit(open) ?? misplaced(dealt) ?? misplaced(trailing);
  return { line, words, problem: gap ?? (trailing.length > 0 ? dashProblem(open, table) : undefined) };
}

function filledOf(control: Control, entered: FormRow[]): Filled {
  const trimmed = entered
    .map((row) => row.slice(0, row.findLastIndex((word) => word !== undefined) + 1))
    .filter((row) => row.length > 0 && row[0] !== (control.needless ?? null));
  const rows = trimmed.map((row) => Array.from(row, (word) => word ?? ""));
  const least = control.cells.length > 1 ? wordCount(control.field.type).min : 1;
  const hasGap = trimmed.some((row) => row.length < least || row.includes(undefined));
  return { control, rows, words: rows.flatMap((row) => rowWords(control, row)), hasGap };
}

function wordsOf(some: Filled[]): string[] {
  return some.flatMap(({ words }) => words);
}

/** As a positional, a map can hold only one pair, and a tuple's first word may be mistaken for the whole tuple. */
function fitsAPlace({ control, rows }: Filled): boolean {
  return control.kind === "map" ? rows.length < 2 : !rows.some((row) => row.length > 1 && row[0]?.startsWith("["));
}

function unfit(open: Filled[]): string | undefined {
  const one = open.find((filled) => !fitsAPlace(filled));
  return one && `${one.control.field.flag} has no flag, and this value cannot be given by position.`;
}

function hasFlag({ control: { field } }: Filled, table: FlagTable): boolean {
  const { longs, shorts } = visibleFlags(table, field);
  return !field.parameter.passthrough && longs.length + shorts.length > 0;
}

/** A shared object's property loses its flag to the command's own flag of the same name. */
function shadowed(flagged: Filled[], table: FlagTable): string | undefined {
  const lost = flagged.find((one) => {
    const { field } = one.control;
    return one.words.length > 0 && !hasFlag(one, table) && (table.long(field.flag)?.field ?? field) !== field;
  });
  return lost && `--${lost.control.field.flag} is another parameter's flag here, so no line can give this value.`;
}

function gapIn(all: Filled[]): string | undefined {
  const partial = all.find(({ hasGap }) => hasGap);
  return partial && `Fill in each part of ${partial.control.field.flag}.`;
}

/**
 * Assigns words as the parser does: required parameters first, then from the left. Reports a word that lands elsewhere.
 */
function misplaced(open: Filled[]): string | undefined {
  const leastOf = ({ control: { field } }: Filled): number =>
    field.required && !field.parameter.spare ? wordCount(field.type).min : 0;
  let left = wordsOf(open).length;
  let spare = Math.max(left - open.reduce((sum, one) => sum + leastOf(one), 0), 0);
  for (const one of open) {
    const { field } = one.control;
    const room = isVariadic(field.parameter) ? spare : wordCount(field.type).max - leastOf(one);
    const extra = Math.min(spare, room);
    const share = Math.min(leastOf(one) + extra, left);
    if (share > one.words.length) return `A later value has no flag, and would be taken for ${field.flag}.`;
    if (share < one.words.length) return `Fill in the required values: one of them would take that of ${field.flag}.`;
    [left, spare] = [left - share, spare - extra];
  }
  return undefined;
}

/** If `--` starts another parameter's words, it cannot protect earlier words that look like flags. */
function dashProblem(open: Filled[], table: FlagTable): string | undefined {
  const exposed = open.find(({ control, words }) =>
    words.some((word, at) =>
      control.field.parameter.passthrough && at > 0 ? word === "--" : looksLikeFlag(word, table),
    ),
  );
  return exposed && `This value of ${exposed.control.field.flag} would be taken for a flag.`;
}
