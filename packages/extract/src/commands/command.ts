import type { Command, Signature } from "@sigline/spec";
import { signaturesOf } from "@sigline/spec/model";
import ts from "typescript";
import type { Comment, Tag } from "../comments/comment.js";
import { aboutCommand } from "../diagnostics/wording.js";
import type { ExportEntry } from "../exports/entry.js";
import { commentsOn, isSameValue } from "../exports/value.js";
import { trailThroughWrappers } from "../exports/wrappers.js";
import { Unsupported } from "../types/unsupported.js";
import { valuesBehind } from "./behind.js";
import { readConstructor } from "./class.js";
import { columnsOf } from "./columns.js";
import { confirmTagOfGroup, withConfirmation } from "./confirmation.js";
import { defaultAmong } from "./default-command.js";
import { commandTags, describe } from "./describe.js";
import { functionFields } from "./function.js";
import { readHooks } from "./hooks.js";
import { nameEntries, settleAliases } from "./names.js";
import { commandHasNoMcp, runsNoMcpHelper } from "./no-mcp.js";
import { placesOf } from "./places.js";
import { declareProviders, readProviders } from "./providers.js";
import type { CommandScope } from "./scope.js";
import { sequenceFields } from "./sequence.js";
import { settingsOfGroup } from "./settings.js";
import { unavailable } from "./unavailable.js";
import { warnOfUnreadGuards } from "./unread-guards.js";
import { unlessUnguarded, withLevel } from "./with-context.js";

/** The command or group for an entry. */
export function readCommand(outer: CommandScope, original: ExportEntry, name: string): Command {
  const entry = withDefaultExport(original);
  const strayConfirm = confirmTagOfGroup(entry) ?? outer.strayConfirm;
  const declarations = [entry, ...valuesBehind(outer, entry)];
  const { setup } = entry.access;
  const declared = declareProviders({ ...outer, setup, strayConfirm, declarations }, original.providers);
  warnOfUnreadGuards(declared, entry);
  const comments = commentsOfEntry(declared, entry);
  const fileComments = comments.filter(({ file, start }) => isFileComment(entry, file, start));
  const tags = commandTags(
    declared,
    comments.filter((comment) => !fileComments.includes(comment)),
  );
  const settings = settingsOfGroup(
    declared,
    tags,
    fileComments.filter(({ file }) => file !== outer.file),
  );
  const isKeptFromMcp = commandHasNoMcp(declared, entry) || outer.isKeptFromMcp;
  declared.places.push(() => placesOf(declared, entry));
  const description = describe(declared, comments, tags);
  const { fields, inner } = entry.kind === "class" ? readConstructor(declared, entry, tags) : { inner: declared };
  readProviders(inner);
  readHooks(inner, { ...entry, name: original.name, isDefault: original.isDefault });
  const scope = { ...inner, holder: original, isKeptFromMcp };
  const command = withBody(scope, entry, tags, { name, ...description, ...settings, ...fields });
  const noMcp = !outer.isKeptFromMcp && (isKeptFromMcp || runsNoMcpHelper(scope, command));
  return withLevel(scope, entry, { ...command, ...columnsOf(scope, tags, command), ...(noMcp && { noMcp }) });
}

/** Adds the command's handler and its subcommands. */
function withBody(scope: CommandScope, entry: ExportEntry, tags: Tag[], command: Command): Command {
  if (entry.kind === "class" || entry.kind === "group") return { ...command, ...groupFields(scope, entry.members) };
  const fields = unlessUnguarded(scope, () =>
    withConfirmation(scope, entry, (inner) => runnableFields(inner, entry, tags)),
  );
  const runnable: Command = Object.assign(command, fields);
  if (entry.members.length === 0) return runnable;
  // A function with function properties, such as `glob.sync`, is both runnable and a group.
  if (runnable.unavailable) delete runnable.unavailable;
  for (const signature of signaturesOf(runnable)) keepToItself(signature);
  return { ...runnable, ...groupFields(scope, entry.members) };
}

function runnableFields(scope: CommandScope, entry: ExportEntry, tags: Tag[]): Partial<Command> {
  const { construction } = scope;
  if (entry.kind === "endless") return unavailable(scope, { at: entry.at, ...aboutCommand.endless() });
  if (entry.access.method && construction instanceof Unsupported)
    return unavailable(scope, {
      at: construction.at ?? entry.at,
      ...aboutCommand.badConstructor(construction.wording),
    });
  return entry.kind === "sequence" ? sequenceFields(scope, entry, tags) : functionFields(scope, entry, tags);
}

function keepToItself({ parameters = [] }: Signature): void {
  for (const parameter of parameters) if (!parameter.positional) parameter.shared = false;
}

function groupFields(scope: CommandScope, members: ExportEntry[]): Pick<Command, "commands" | "defaultCommand"> {
  const commands = new Map<ExportEntry, Command>();
  for (const [entry, word] of nameEntries(scope, members))
    commands.set(entry, readCommand({ ...scope, command: [...scope.command, word] }, entry, word));
  settleAliases(scope, commands);
  const ownComments = (entry: ExportEntry): Comment[] =>
    commentsOfEntry(scope, entry).filter(({ file, start }) => !isFileComment(entry, file, start));
  const chosen = defaultAmong(scope, [...commands.keys()], ownComments);
  const defaultCommand = chosen && commands.get(chosen)?.name;
  return { ...(defaultCommand !== undefined && { defaultCommand }), commands: [...commands.values()] };
}

/** A module's default export stands for the module itself, unless it is a function beside other exports. */
function withDefaultExport(group: ExportEntry): ExportEntry {
  const main = group.kind === "group" ? group.members.find(({ isDefault }) => isDefault) : undefined;
  if (!main) return group;
  const named = group.members.filter((member) => member !== main);
  // `export default { add }` often appears together with `export function add`.
  const isRepeated = (entry: ExportEntry): boolean =>
    named.some(({ name, type }) => name === entry.name && type === entry.type);
  const inner = withDefaultExport(main);
  const extra = inner.members.filter((member) => !isRepeated(member));
  const trail = [...group.trail, ...inner.trail];
  if (inner.kind === "group" || inner.kind === "class") {
    const members = group.members.flatMap((member) =>
      member === main ? extra : isSameValue(member, main) ? [] : member,
    );
    return { ...inner, trail, members };
  }
  if (named.length === 0 && extra.length === 0) return { ...inner, trail };
  const twin = named.find((member) => isSameValue(member, main));
  const members = group.members.flatMap((member) => {
    if (member === main) return twin ? extra : [{ ...main, members: [] }, ...extra];
    return member === twin ? { ...twin, members: [], isDefault: true } : member;
  });
  return { ...group, members };
}

function commentsOfEntry(scope: CommandScope, entry: ExportEntry): Comment[] {
  const { kind, type } = entry;
  const signatures =
    kind === "class" ? type.getConstructSignatures() : kind === "function" ? type.getCallSignatures() : [];
  const [first, ...others] = signatures.map(({ declaration }) => declaration);
  const comments = commentsOn([...trailThroughWrappers(scope, entry), first]);
  // The comment on a later overload describes only that overload.
  const later = commentsOn(
    others.filter(
      (declaration) => declaration?.parent === first?.parent && !ts.isCallSignatureDeclaration(declaration as ts.Node),
    ),
  );
  const general = comments.filter(
    (comment) => !later.some(({ start, file }) => start === comment.start && file === comment.file),
  );
  return general.length > 0 ? general : comments;
}

function isFileComment({ trail }: ExportEntry, file: ts.SourceFile, start: number): boolean {
  return trail.includes(file) && commentsOn([file])[0]?.start === start;
}
