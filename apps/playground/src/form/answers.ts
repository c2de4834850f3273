import type { Signature } from "@sigline/spec";
import { presentShapes, type Route } from "@sigline/spec/model";
import { type Answers, type Control, controlsOf, type FormRow } from "./controls.js";

/** What was entered in each control, by key, with what the control asked for at that time. */
export type Entered = ReadonlyMap<string, { asked: string; rows: FormRow[] }>;

/** Changes with the parameter's type, but not with its description, its default or its list of choices. */
function askedBy({ kind, cells, field }: Control): string {
  const kinds = cells.map(({ type }) => presentShapes(type).map((shape) => shape.kind));
  return JSON.stringify([kind, kinds, field.options.file?.use]);
}

export function withEntry(entered: Entered, control: Control, rows: FormRow[]): Entered {
  return new Map(entered).set(control.key, { asked: askedBy(control), rows });
}

/** The answers that still fit the command after an edit. The line must contain nothing that the form does not show. */
export function answersIn(entered: Entered, route: Route, signature: Signature): Answers {
  const answers = new Map<string, FormRow[]>();
  for (const control of controlsOf(route, signature, new Map())) {
    const entry = entered.get(control.key);
    if (entry?.asked !== askedBy(control)) continue;
    const offered = (word: FormRow[number], at: number): FormRow[number] =>
      word !== undefined && control.cells[at]?.choices?.includes(word) === false ? undefined : word;
    answers.set(
      control.key,
      entry.rows.map((row) => row.map(offered)),
    );
  }
  return answers;
}
