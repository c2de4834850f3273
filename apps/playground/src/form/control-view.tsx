import { type Field, wordOf } from "@sigline/spec/model";
import type { JSX } from "preact";
import { useId } from "preact/hooks";
import { focusNext, onFirstClick } from "../widgets/clicks.js";
import { Icon } from "../widgets/icon.js";
import { CellInput } from "./cell-input.js";
import type { Control, FormRow } from "./controls.js";
import type { AddedValue, ControlPreview } from "./preview.js";

interface ControlProps {
  control: Control;
  rows: FormRow[];
  preview: ControlPreview;
  onChange(rows: FormRow[]): void;
}

export function ControlView({ control, rows, preview, onChange }: ControlProps): JSX.Element {
  const id = useId();
  const { field, kind, cells, fallback, neededBy } = control;
  const name = field.flag;
  const repeats = kind === "list" || kind === "map";
  const { errors, added, isMissing, isComputed } = preview;
  const isLeftAlone = control.isFixed || rows.flat().every((word) => word === undefined);
  const whole = added.find(({ path }) => path.join(".") === field.path.join("."));
  const standing = isLeftAlone ? (whole ?? fallback) : undefined;
  // A tuple has no single input that could show its whole value.
  const listed = added.filter((one) => one !== whole || cells.length > 1);
  const isRequired = isMissing || (field.required && field.parameter.required && !fallback && !whole);
  const relation = standing?.by ? `set by ${standing.by}` : neededBy && `needed by ${neededBy}`;
  const remark = relation || (isRequired ? "required" : isComputed && isLeftAlone && "computed");
  const describedBy = field.description ? `${id}-about` : undefined;

  const setRows = (changed: FormRow[], focused: number): void => {
    onChange(changed);
    focusNext(`#${CSS.escape(`${id}-row-${focused}`)} :is(input, select)`);
  };
  const setWord = (rowIndex: number, cellIndex: number, word: FormRow[number]): void => {
    const row = cells.map((_, index) => (index === cellIndex ? word : rows[rowIndex]?.[index]));
    onChange(rows.with(rowIndex, row));
  };
  const inputs = (row: FormRow, rowIndex: number): JSX.Element[] =>
    cells.map((cell, cellIndex) => {
      const isFirst = rowIndex + cellIndex === 0;
      const place = [repeats && rowIndex + 1, cells.length > 1 && `part ${cellIndex + 1}`].filter(Boolean).join(", ");
      const naming = {
        ...(isFirst ? { id, "aria-describedby": describedBy } : { "aria-label": `${name} ${place}` }),
        ...(errors[rowIndex] && { "aria-invalid": true, "aria-describedby": `${id}-error-${rowIndex}` }),
      };
      const onWord = (word: FormRow[number]): void => setWord(rowIndex, cellIndex, word);
      return (
        <CellInput
          label={`${name} ${place}`.trim()}
          control={control}
          cell={cell}
          word={row[cellIndex]}
          standing={standing}
          isLeftAlone={isLeftAlone}
          naming={naming}
          onWord={onWord}
        />
      );
    });

  return (
    <div class="control">
      <div class="control-name">
        <label for={id}>{name}</label>
        {remark && <span class="required">{remark}</span>}
        {field.options.noMcp && <span class="required">not for agents</span>}
      </div>
      <div class="control-inputs">
        {rows.map((row, index) => (
          <>
            <div class="control-row" id={`${id}-row-${index}`}>
              {inputs(row, index)}
              {repeats && index === 0 && (
                <button
                  type="button"
                  class="quiet square"
                  aria-label={`Add to ${name}`}
                  onClick={() => setRows([...rows, []], rows.length)}
                >
                  <Icon name="plus" />
                </button>
              )}
              {index > 0 && (
                <button
                  type="button"
                  class="quiet square"
                  aria-label={`Remove ${name} ${index + 1}`}
                  onClick={onFirstClick(() => setRows(rows.toSpliced(index, 1), Math.min(index, rows.length - 2)))}
                >
                  <Icon name="close" />
                </button>
              )}
            </div>
            {errors[index] && (
              <p class="row-error" id={`${id}-error-${index}`}>
                {errors[index]}
              </p>
            )}
          </>
        ))}
        {listed.map((one) => (
          <p class="added">
            <code>{addedText(one, field)}</code> {one.by ? `set by ${one.by}` : "default"}
          </p>
        ))}
      </div>
      <p class="muted" id={describedBy}>
        {field.description}
      </p>
    </div>
  );
}

/** A key inside the control is named relative to the control, and any other key relative to its parameter. */
function addedText({ path, value, isSecret }: AddedValue, field: Field): string {
  const isInside = field.path.every((key, at) => key === path[at]);
  const key = path.slice(isInside ? field.path.length : 0).join(".");
  return `${key && `${key}=`}${isSecret ? "***" : wordOf(value)}`;
}
