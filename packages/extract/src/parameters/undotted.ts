import { fieldOf, longFlagsOf, presentShapes, propertyFields } from "@sigline/spec/model";
import { flagOf } from "./flags.js";
import type { CallInputs } from "./inputs.js";
import type { InputSlot } from "./slots.js";

/**
 * `...args: Parameters<typeof f>` has no name for an object that `f` destructures, so its properties get undotted
 * flags. It stays one parameter, which keeps `--args2.x`, its variables and its config key working.
 */
export function withoutMadeUpNames(slots: InputSlot[], { drafts }: CallInputs): void {
  if (!slots.some(({ isNameless }) => isNameless)) return;
  const taken = new Set(drafts.flatMap(({ parameter }) => [flagOf(parameter), ...(parameter.aliases ?? [])]));
  for (const draft of drafts) {
    const { positional, ...parameter } = draft.parameter;
    if (draft.owner || !slots.some(({ name, isNameless }) => isNameless && name === parameter.name)) continue;
    const field = fieldOf({ ...parameter, undotted: true });
    const flags = propertyFields(field).flatMap(longFlagsOf);
    if (flags.length === 0 || presentShapes(field.type).some(({ kind }) => kind !== "object")) continue;
    if (flags.some((flag) => taken.has(flag) || builtinFlags.includes(flag))) continue;
    for (const flag of flags) taken.add(flag);
    draft.parameter = { ...parameter, undotted: true, ...(positional && { spare: true }) };
  }
}

/** An undotted property with such a name would take over a flag that command lines already use. */
const builtinFlags = ["help", "version", "json", "completion", "config"];
