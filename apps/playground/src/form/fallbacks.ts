// The value that a parameter gets when the form omits it.
import type { Json, Parameter } from "@sigline/spec";
import { type Field, fieldOf, isJsonObject, own, presentShapes } from "@sigline/spec/model";

export interface Fallback {
  value: Json;
  /** The flag, the variable or the tag that sets the value. Absent if the value is the default. */
  by?: string;
}

/** The effects of the given parameters on the others, by the affected parameter's name. */
export interface Relations {
  implied: Map<string, Required<Fallback>>;
  /** For each required parameter, the flag that requires it. */
  needed: Map<string, string>;
}

/** `stateOf` gives a parameter's state in the form: set, turned off, or omitted. */
export function relationsOf(parameters: Parameter[], stateOf: (one: Parameter) => "on" | "off" | undefined): Relations {
  const relations: Relations = { implied: new Map(), needed: new Map() };
  const isOn = (one: Parameter): boolean => {
    const value = relations.implied.get(one.name)?.value;
    return stateOf(one) ? stateOf(one) === "on" : value !== undefined && value !== false && !(one.count && value === 0);
  };
  for (let known = -1; known !== relations.implied.size; ) {
    known = relations.implied.size;
    for (const source of parameters.filter(isOn)) {
      const by = fieldOf(source).flag;
      for (const [name, value] of Object.entries(source.implies ?? {}))
        if (!relations.implied.has(name)) relations.implied.set(name, { value, by });
      for (const name of source.requires ?? []) relations.needed.set(name, by);
    }
  }
  return relations;
}

/** Undefined if the value is uncertain, as inside an object that may be absent. */
export function fallbackOf(field: Field, relations: Relations): Fallback | undefined {
  if (!field.parent) return relations.implied.get(field.parameter.name) ?? ownFallback(field);
  const outer = fallbackOf(field.parent, relations);
  if (!outer || !isJsonObject(outer.value)) return undefined;
  const value = own(outer.value, field.path.at(-1) as string);
  if (value !== undefined) return { ...outer, value };
  // An implied object merges over the default object. A key that both lack gets only its own fallback.
  return outer.by ? fallbackOf(field, { ...relations, implied: new Map() }) : ownFallback(field);
}

function ownFallback({ type, required }: Field): Fallback | undefined {
  if (type.schema.default !== undefined) return { value: type.schema.default };
  return required && presentShapes(type).every(({ kind }) => kind === "boolean") ? { value: false } : undefined;
}
