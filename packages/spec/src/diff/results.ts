import type { Signature } from "../format/command.js";
import { type Shape, valueType } from "../model/value-type.js";
import { isSame, type Note } from "./change.js";
import { gapsBetween } from "./values/gaps.js";
import { pathText, requiresKey, walkTogether } from "./values/walk.js";

/** Compares result types. Other programs rely on a result's type, so here widening is the breaking change. */
export function compareResults(old: Signature, next: Signature, note: Note): void {
  if (!old.streams !== !next.streams) {
    const message = next.streams ? "The result is now a stream of items." : "The result is no longer a stream.";
    note(old.returns || old.streams ? "major" : "minor", "streaming-changed", message);
    return;
  }
  if (isSame(old.returns, next.returns)) return;
  if (!old.returns || !next.returns) {
    if (old.returns) note("major", "result-removed", "It no longer declares a result.");
    else note("minor", "result-added", "It now declares a result.");
    return;
  }

  const [before, after] = [valueType(old.returns), valueType(next.returns)];
  const at = (path: string[]): string => (path.length > 0 ? `The result's "${pathText("", path)}"` : "The result");
  const keysOf = ({ schema }: Shape): Set<string> => new Set(Object.keys(schema.properties ?? {}));
  walkTogether(before, after, ({ path, shapes, ...types }) => {
    if (types.old.schema.description !== types.next.schema.description)
      note("patch", "wording", "The description of the result is reworded.");
    for (const [was, is] of shapes) {
      const [oldKeys, newKeys] = [keysOf(was), keysOf(is)];
      for (const key of [...oldKeys].filter((one) => !newKeys.has(one)))
        note("major", "result-field-removed", `${at(path)} loses the field "${key}".`);
      for (const key of [...newKeys].filter((one) => !oldKeys.has(one)))
        note("minor", "result-field-added", `${at(path)} gains the field "${key}".`);
      for (const key of [...oldKeys].filter((one) => newKeys.has(one))) {
        const [wasSure, isSure] = [requiresKey(was, key), requiresKey(is, key)];
        if (wasSure && !isSure) note("major", "result-widened", `${at(path)} may now lack the field "${key}".`);
        if (!wasSure && isSure) note("minor", "result-narrowed", `${at(path)} now always has the field "${key}".`);
      }
    }
  });
  // Object keys were compared above.
  for (const { path, values, undecided } of gapsBetween(after, before, { ignoreKeys: true })) {
    if (undecided)
      note("major", "undecided", `Cannot tell whether ${at(path).replace("The", "the")} is wider: ${values}.`);
    else note("major", "result-widened", `${at(path)} can now be ${values}.`);
  }
  for (const { path, values, undecided } of gapsBetween(before, after, { ignoreKeys: true }))
    if (!undecided) note("minor", "result-narrowed", `${at(path)} can no longer be ${values}.`);
}
