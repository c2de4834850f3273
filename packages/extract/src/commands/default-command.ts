import type { Comment, Tag } from "../comments/comment.js";
import { isOurTag } from "../comments/tags.js";
import { isOwn } from "../compiler/context.js";
import { report } from "../diagnostics/report.js";
import { aboutTree } from "../diagnostics/tree-wording.js";
import type { ExportEntry } from "../exports/entry.js";
import { isSameValue } from "../exports/value.js";
import type { CommandScope } from "./scope.js";

/** A group's default command: its default export, or else the first entry with `@defaultCommand`. */
export function defaultAmong(
  scope: CommandScope,
  entries: ExportEntry[],
  commentsOf: (entry: ExportEntry) => Comment[],
): ExportEntry | undefined {
  const isMark = ({ name, text }: Tag): boolean => name === "defaultCommand" && isOurTag(name, text);
  let chosen = entries.find(({ isDefault }) => isDefault);
  for (const entry of entries) {
    const tag = commentsOf(entry)
      .flatMap(({ tags }) => tags)
      .find(isMark);
    if (!tag) continue;
    chosen ??= entry;
    if (entry === chosen || isSameValue(entry, chosen) || isInherited(entry, chosen)) continue;
    if (isOwn(scope, tag.file)) report(scope, "note", tag, aboutTree.secondDefault(chosen.name, entry.name));
  }
  return chosen;
}

/** A subclass may choose a different default command than its base class. */
function isInherited(entry: ExportEntry, chosen: ExportEntry): boolean {
  return Boolean(entry.access.method && chosen.access.method) && entry.at.parent !== chosen.at.parent;
}
