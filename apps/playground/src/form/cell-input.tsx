import { describeType } from "@sigline/runtime/help";
import { holdsSecret } from "@sigline/runtime/run";
import { type Field, isFreeText, presentShapes, wordOf } from "@sigline/spec/model";
import type { JSX } from "preact";
import type { Control, FormCell, FormRow } from "./controls.js";
import type { Fallback } from "./fallbacks.js";

/** The list of the terminal's files. */
export const fileListId = "form-files";

interface CellProps {
  control: Control;
  cell: FormCell;
  word: FormRow[number];
  /** The value that the function gets while the whole control is untouched. */
  standing?: Fallback;
  isLeftAlone: boolean;
  label: string;
  naming: { id?: string; "aria-label"?: string; "aria-describedby"?: string; "aria-invalid"?: boolean };
  onWord(word: FormRow[number]): void;
}

const verbatim = { autocomplete: "off", autocapitalize: "off", spellcheck: false } as const;

export function CellInput({
  control,
  cell,
  word,
  standing,
  isLeftAlone,
  label,
  naming,
  onWord,
}: CellProps): JSX.Element {
  const { field, kind, fallback, isFixed } = control;
  // A checkbox has two states. If omitting the flag is a third state, the switch is a drop-down list.
  if (kind === "switch" && typeof fallback?.value === "boolean") {
    const checked = word === undefined || isFixed ? (standing ?? fallback).value === true : word === "true";
    return (
      <input
        type="checkbox"
        {...naming}
        checked={checked}
        disabled={isFixed}
        onChange={() => onWord(String(!checked))}
      />
    );
  }
  const byDefault = isLeftAlone ? standingText(control, standing) : undefined;
  if (cell.choices) {
    const { choices } = cell;
    return (
      <select
        {...naming}
        class={word === undefined ? "unset" : undefined}
        onChange={({ currentTarget }) => onWord(choices[currentTarget.selectedIndex - 1])}
      >
        <option selected={word === undefined}>{byDefault ?? "not set"}</option>
        {choices.map((choice) => (
          <option value={choice} selected={choice === word}>
            {choice || '""'}
          </option>
        ))}
      </select>
    );
  }

  const onInput = ({ currentTarget }: { currentTarget: HTMLInputElement }): void =>
    onWord(currentTarget.value || undefined);
  if (kind === "count")
    return (
      <input type="number" min={0} placeholder={byDefault ?? "0"} {...naming} value={word ?? ""} onInput={onInput} />
    );
  const isEmpty = word === "";
  const placeholder = isEmpty ? "the empty string" : (byDefault ?? sampleOf(control, cell));
  const list = field.options.file && fileListId;
  const emptyLabel = `Give the empty string as ${label}`;
  // Use a text input even for a number: the command's own parser decides, and it accepts `0x1f` and `1_000`.
  return (
    <>
      <input
        type="text"
        {...naming}
        {...verbatim}
        list={list}
        placeholder={placeholder}
        value={word ?? ""}
        onInput={onInput}
      />
      {kind !== "map" && !list && isFreeText(cell.type) && (
        <button
          type="button"
          class="quiet square empty-text"
          aria-label={emptyLabel}
          title={emptyLabel}
          aria-pressed={isEmpty}
          onClick={() => onWord(isEmpty ? undefined : "")}
        >
          ""
        </button>
      )}
    </>
  );
}

function standingText({ field, kind, cells }: Control, standing: Fallback | undefined): string | undefined {
  if (cells.length > 1 || holdsSecret(field)) return undefined;
  if (!standing) return field.options.defaultText && `default: ${field.options.defaultText}`;
  if (kind === "map") return undefined;
  return `${standing.by ? "" : "default: "}${wordOf(standing.value) || '""'}`;
}

function sampleOf({ field, kind, cells }: Control, { type }: FormCell): string {
  if (kind === "map") return "key=value";
  const isDate = presentShapes(type).every((shape) => shape.kind === "date");
  const sample = fileSample(field) ?? field.options.valueName ?? (isDate ? "YYYY-MM-DD" : describeType(type));
  return cells.length > 1 && type.schema.title ? `${type.schema.title}: ${sample}` : sample;
}

function fileSample({ options: { file } }: Field): string | undefined {
  if (!file) return undefined;
  if (file.use === "path") return file.kind === "dir" ? "a folder" : "a path";
  return file.use === "write" ? "a file to write, or -" : "a file to read, or -";
}
