// Asks the runtime about the form: which words it would reject, and which values it would add.
import { describeType } from "@sigline/runtime/help";
import { type Call, holdsSecret, interpret, type Outcome, type Parts } from "@sigline/runtime/run";
import type { Json, Signature, Spec } from "@sigline/spec";
import {
  type Field,
  isJsonObject,
  isList,
  propertyFields,
  propertyType,
  type Route,
  shapesOfKind,
  valueAt,
} from "@sigline/spec/model";
import { commandLineOf } from "./command-line.js";
import type { Answers, Control, FormCell, FormRow, Variables } from "./controls.js";
import type { Fallback } from "./fallbacks.js";

/** A value that the function gets although nobody entered it. */
export interface AddedValue extends Fallback {
  /** From the parameter's name down. */
  path: string[];
  isSecret: boolean;
}

export interface ControlPreview {
  /** What is wrong with each row. */
  errors: (string | undefined)[];
  /** The whole value of an untouched control, or the keys that a map or an object has besides those entered. */
  added: AddedValue[];
  /** With the form's current values, the command cannot run without this control. */
  isMissing: boolean;
  /** The function computes the value itself, as part of an object's default. */
  isComputed?: boolean;
}

/** By each control's key. `variables` are the terminal's. */
export function previewOf(
  route: Route,
  signature: Signature,
  controls: Control[],
  answers: Answers,
  variables: Variables = {},
): Map<string, ControlPreview> {
  const previews = new Map<string, ControlPreview>();
  // Leave out invalid rows, so that a default stays visible while a row is half typed.
  const sound = new Map<string, FormRow[]>();
  for (const control of controls) {
    const rows = answers.get(control.key) ?? [];
    const errors = rows.map((row, index) => rowError(control, row) ?? repeatedKey(control, rows, index));
    previews.set(control.key, { errors, added: [], isMissing: false });
    sound.set(
      control.key,
      rows.filter((_, index) => !errors[index]),
    );
  }

  const outcome = outcomeOf(route.spec, commandLineOf(route, signature, controls, sound).words, variables);
  if ((outcome.kind !== "call" && outcome.kind !== "refusal") || outcome.signature !== signature) return previews;
  const faults = outcome.kind === "refusal" ? outcome.faults : [];
  const missing = faults.flatMap((fault) => (fault.code === "missing-parameter" ? [fault.place.field] : []));
  for (const [index, { key, field }] of controls.entries()) {
    const preview = previews.get(key) as ControlPreview;
    preview.isMissing = missing.includes(field);
    if (key.startsWith("--")) continue;
    const { input, origins = new Map() } = outcome;
    preview.added = addedAt(field.path, valueAt(input, field.path), origins, holdsSecret(field));
    if (isLeftToFunction(field.parent, input, missing)) {
      const value = field.type.schema.default;
      preview.isComputed = value === undefined;
      if (value !== undefined) preview.added.push({ path: field.path, value, isSecret: holdsSecret(field) });
    }
    // An object's undeclared keys have no control, so they are shown below its last control.
    for (let outer = field.parent; outer && !isInside(controls[index + 1]?.field, outer); outer = outer.parent) {
      const declared = propertyFields(outer).map(({ path }) => path.at(-1));
      const object = valueAt(input, outer.path);
      for (const [name, value] of Object.entries(isJsonObject(object) ? object : {}))
        if (!declared.includes(name))
          preview.added.push(...addedAt([...outer.path, name], value, origins, holdsSecret(outer)));
    }
  }
  return previews;
}

/** Checks types but not limits: ajv would compile a shared link's schema, and run its patterns, in the page itself. */
function outcomeOf(spec: Spec, words: string[], env: Variables = {}): Outcome {
  // `interpret` loads only the parts for config and `.env` files, which the playground lacks.
  return interpret({ spec, validatorFor: () => () => true, parts: {} as Parts }, words, { env });
}

/** Whether the object, or an enclosing object, falls back on a default that the function computes. */
function isLeftToFunction(object: Field | undefined, input: Json, missing: Field[]): boolean {
  if (!object || valueAt(input, object.path) !== undefined || missing.some((one) => isInside(one, object)))
    return false;
  return object.options.defaultText !== undefined || isLeftToFunction(object.parent, input, missing);
}

function isInside(field: Field | undefined, outer: Field): boolean {
  return field !== undefined && (field === outer || isInside(field.parent, outer));
}

/** Objects merge key by key, so each key has its own origin. */
function addedAt(path: string[], value: Json | undefined, origins: Call["origins"], isSecret: boolean): AddedValue[] {
  const origin = origins.get(path.join("."));
  if (value === undefined || !origin) return [];
  const inner = Object.entries(isJsonObject(value) ? value : {}).filter(([key]) =>
    origins.has([...path, key].join(".")),
  );
  if (inner.length > 0) return inner.flatMap(([key, one]) => addedAt([...path, key], one, origins, isSecret));
  if (origin.kind === "argument") return [];
  const by = origin.kind === "environment" ? origin.variable : origin.kind === "implied" ? origin.by : undefined;
  return [{ path, value, by, isSecret }];
}

/** Each word is checked alone. On the whole line, a list would read `1,500` as two numbers. */
function rowError(control: Control, row: FormRow): string | undefined {
  const { field, kind, cells } = control;
  const wrong = cells.find((cell, at) => row[at] !== undefined && !field.options.file && !isValue(cell, row[at]));
  if (!wrong) return undefined;
  if (kind === "map") return `Expected a key and its value: ${describeType(wrong.type)}.`;
  const advice = kind === "list" && row.some((word) => word?.includes(",")) ? " Each row holds one item." : "";
  return `Expected ${describeType(wrong.type)}.${advice}`;
}

function isValue({ type, choices }: FormCell, word: string): boolean {
  if (choices) return true;
  const schema = { definitions: type.root.definitions, ...type.source };
  const outcome = outcomeOf({ sigline: 3, name: "form", parameters: [{ name: "cell", schema }] }, [`--cell=${word}`]);
  // Ignore missing keys, which the other rows or the default may supply.
  return outcome.kind !== "refusal" || outcome.faults.every(({ code }) => code === "missing-parameter");
}

/** Reports a repeated key, since the later row would win. Rows for a list or an object value add up instead. */
function repeatedKey({ kind, field }: Control, rows: FormRow[], index: number): string | undefined {
  const [object] = kind === "map" ? shapesOfKind(field.type, "object") : [];
  const keys = rows.map(([word]) => word?.split("=")[0]);
  const key = keys[index];
  const type = object && key !== undefined && keys.indexOf(key) < index && propertyType(object, key);
  if (!type || isList(type) || shapesOfKind(type, "object").length > 0) return undefined;
  return `Row ${keys.indexOf(key) + 1} has this key too.`;
}
