// The prompt of a parameter that has a `@complete` function.
import { autocomplete, autocompleteMultiselect, type CommonOptions, isCancel, type Option } from "@clack/prompts";
import { type Field, isList, wordOf } from "@sigline/spec/model";
import type { MenuChoice } from "../../../core/program.js";
import type { Raw, RawScalar } from "../../../core/raw.js";
import { shortened } from "../../../presentation/help/words.js";
import { oneLine } from "../../../terminal/wrap.js";

const origin = { kind: "prompt" } as const;
const mostRows = 10;
/** The columns that clack's bar and marks, and our brackets, take in a row. */
const rowMargin = 12;

/** The state of clack's running prompt that the menu's rows depend on. */
interface MenuState {
  userInput: string;
  selectedValues: string[];
  multiple: boolean;
  focusedValue: string | undefined;
}

/** Lets the user pick from `choices`, or pick several for a list. Undefined on cancel. */
export async function searchMenu(
  field: Field,
  choices: MenuChoice[],
  common: CommonOptions & { message: string },
): Promise<Raw | undefined> {
  const fallback = field.type.schema.default;
  const defaults = fallback === undefined || fallback === null ? [] : [fallback].flat().map(wordOf);
  const offered = new Set(choices.map(({ value }) => value));
  let searched = "";
  const menu = {
    ...common,
    maxItems: mostRows,
    // `rowsFor` does the filtering, so that the row for a typed value is not counted as a match.
    filter: () => true,
    options(this: MenuState): Option<string>[] {
      // A new search starts at its first row. clack would keep the focus on `website` when `web` is typed in full.
      if (this.userInput !== searched) this.focusedValue = undefined;
      searched = this.userInput;
      const kept = new Set([...defaults, ...(this.multiple ? this.selectedValues : [])]);
      const others = [...kept].filter((value) => !offered.has(value)).map((value) => ({ value }));
      return rowsFor(this.userInput.trim(), [...others, ...choices]);
    },
  };
  const wordFor = (text: string): RawScalar => ({ kind: "scalar", origin, text });
  if (isList(field.type)) {
    const picked = await autocompleteMultiselect<string>({
      ...menu,
      initialValues: defaults,
      required: field.required,
    });
    return isCancel(picked) ? undefined : { kind: "list", origin, items: picked.map(wordFor) };
  }
  const picked = await autocomplete<string>({ ...menu, initialValue: defaults[0] });
  return isCancel(picked) ? undefined : wordFor(picked);
}

/** The choices that contain the typed text. The text itself is a choice too, since `@complete` only suggests. */
function rowsFor(typed: string, choices: MenuChoice[]): Option<string>[] {
  const exact = choices.filter(({ value }) => value === typed);
  const holdsTyped = ({ value, description = "" }: MenuChoice): boolean =>
    value !== typed && `${value} ${description}`.toLowerCase().includes(typed.toLowerCase());
  const own = typed === "" || exact.length > 0 ? [] : [{ value: typed, description: "as typed" }];
  // The description goes in the label: clack shows a hint only on the focused row, but users search all descriptions.
  return [...exact, ...choices.filter(holdsTyped), ...own].map(({ value, description }) => {
    const room = Math.max(12, (process.stderr.columns || 80) - rowMargin - value.length);
    return { value, label: oneLine(description ? `${value} (${shortened(description, room)})` : value) };
  });
}
