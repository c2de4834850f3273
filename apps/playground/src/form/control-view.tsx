import type { JSX } from "preact";
import { useId } from "preact/hooks";
import { Icon } from "../widgets/icon.js";
import { CellInput } from "./cell-input.js";
import type { Control, FormRow } from "./controls.js";

interface ControlProps {
  control: Control;
  rows: FormRow[];
  onChange(rows: FormRow[]): void;
}

export function ControlView({ control, rows, onChange }: ControlProps): JSX.Element {
  const id = useId();
  const { field, kind, cells, fallback, neededBy } = control;
  const name = field.flag;
  const repeats = kind === "list" || kind === "map";
  const isRequired = field.required && field.parameter.required && !fallback;
  const relation = fallback?.by ? `set by ${fallback.by}` : neededBy && `needed by ${neededBy}`;
  const remark = relation || (isRequired && "required");
  const describedBy = field.description ? `${id}-about` : undefined;

  const setWord = (rowIndex: number, cellIndex: number, word: FormRow[number]): void => {
    const row = cells.map((_, index) => (index === cellIndex ? word : rows[rowIndex]?.[index]));
    onChange(rows.with(rowIndex, row));
  };
  const inputs = (row: FormRow, rowIndex: number): JSX.Element[] =>
    cells.map((cell, cellIndex) => {
      const isFirst = rowIndex + cellIndex === 0;
      const place = [repeats && rowIndex + 1, cells.length > 1 && `part ${cellIndex + 1}`].filter(Boolean).join(", ");
      const naming = isFirst ? { id, "aria-describedby": describedBy } : { "aria-label": `${name} ${place}` };
      const onWord = (word: FormRow[number]): void => setWord(rowIndex, cellIndex, word);
      return (
        <CellInput
          label={`${name} ${place}`.trim()}
          control={control}
          cell={cell}
          word={row[cellIndex]}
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
      </div>
      <div class="control-inputs">
        {rows.map((row, index) => (
          <div class="control-row">
            {inputs(row, index)}
            {repeats && index === 0 && (
              <button
                type="button"
                class="quiet square"
                aria-label={`Add to ${name}`}
                onClick={() => onChange([...rows, []])}
              >
                <Icon name="plus" />
              </button>
            )}
            {index > 0 && (
              <button
                type="button"
                class="quiet square"
                aria-label={`Remove ${name} ${index + 1}`}
                onClick={() => onChange(rows.toSpliced(index, 1))}
              >
                <Icon name="close" />
              </button>
            )}
          </div>
        ))}
      </div>
      <p class="muted" id={describedBy}>
        {field.description}
      </p>
    </div>
  );
}
