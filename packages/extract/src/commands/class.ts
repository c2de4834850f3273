import type { Signature } from "@sigline/spec";
import type { Tag } from "../comments/comment.js";
import { isPublic } from "../compiler/syntax.js";
import { aboutType } from "../diagnostics/type-wording.js";
import { type ExportEntry, instancePaths } from "../exports/entry.js";
import { mapParameters, withoutPosition } from "../parameters/inputs.js";
import { Unsupported } from "../types/unsupported.js";
import { apartFromAnyContext } from "./context-flags.js";
import { apartFromShared, exclusiveLists, inputFields, settleFlags } from "./finish.js";
import { type Overload, readOverloads } from "./function.js";
import type { CommandScope } from "./scope.js";

/**
 * Reads a constructor's parameters, which become flags shared by the class's commands. Also returns those commands'
 * scope.
 */
export function readConstructor(
  scope: CommandScope,
  entry: ExportEntry,
  tags: Tag[],
): { fields: Signature; inner: CommandScope } {
  const depth = instancePaths(entry.access).length;
  const holder = depth > 0 ? scope.construction : undefined;
  const isMade = entry.members.some(({ access }) => instancePaths(access).length > depth);
  if (!isMade || holder instanceof Unsupported) return { fields: {}, inner: scope };
  const outerConstructions = holder ? [...(scope.outerConstructions ?? []), holder] : [];
  const signatures = entry.type.getConstructSignatures().filter(({ declaration }) => isPublic(declaration));
  const overloads = readOverloads(scope, entry, signatures, entry.at);
  if (overloads instanceof Unsupported) return { fields: {}, inner: { ...scope, construction: overloads } };

  // A group has a single list of parameters, so the constructor overload with the most parameters is used.
  const sizeOf = ({ inputs }: Overload): number => inputs.drafts.filter(({ lateness }) => !lateness).length;
  const fullest = overloads.toSorted((one, other) => sizeOf(other) - sizeOf(one))[0] as Overload;
  // Streams must get short flags after the methods' parameters, which are not read yet, so here they get none.
  for (const draft of fullest.inputs.drafts) if (draft.lateness === 2) draft.lateness = Number.POSITIVE_INFINITY;
  const inputs = apartFromShared(scope, apartFromAnyContext(scope, mapParameters(fullest.inputs, withoutPosition)));
  const clash = settleFlags(scope, [inputs]);
  if (clash) {
    const construction = new Unsupported(aboutType.sameFlag()).inside("constructor", entry.at);
    return { fields: {}, inner: { ...scope, construction } };
  }
  const fields = inputFields(scope, inputs, exclusiveLists(scope, tags, [inputs]));
  return {
    fields,
    inner: {
      ...scope,
      construction: inputs,
      outerConstructions,
      shared: [...(fields.parameters ?? []), ...scope.shared],
    },
  };
}
