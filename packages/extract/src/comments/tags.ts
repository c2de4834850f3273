import { nearest } from "@sigline/spec/wording";
import { type ExtractContext, isOwn } from "../compiler/context.js";
import { report, warn } from "../diagnostics/report.js";
import { aboutTag, type TagMisuse, type TagValue } from "../diagnostics/tag-wording.js";
import type { DiagnosticWording } from "../diagnostics/wording.js";
import type { Comment, Tag } from "./comment.js";
import { meansNoMcp } from "./no-mcp.js";
import { type TagPlace, type TagRow, tagRows } from "./tag-table.js";

const nameOf = ({ doc }: TagRow): string => doc.name;
const ourTags = new Map(tagRows.map((row) => [nameOf(row), row]));
const firstTags = tagRows.filter(({ later }) => !later).map(nameOf);
const guardTags = tagRows.filter(({ isGuard }) => isGuard).map(nameOf);
const namesBySynonym = new Map(tagRows.flatMap((row) => (row.synonym ? [[row.synonym, nameOf(row)] as const] : [])));

/** Tags of JSDoc, TSDoc and TypeDoc. They never count as misspellings of our tags. */
const otherTags = new Set(
  `abstract access alpha arg argument async augments author beta callback category class const constant constructor
  copyright desc description enum event example exception experimental export exports extends external file
  fileoverview fires func function generator global group implements import inheritDoc inner instance interface kind
  label license link member memberof method mixin namespace note overload override overview package
  packageDocumentation param private privateRemarks prop property protected public readonly remarks requires return
  returns satisfies sealed see since static summary template this throws todo type typedef typeParam var version
  virtual yield yields`.split(/\s+/),
);

export function rowOfTag(name: string): TagRow | undefined {
  return ourTags.get(name);
}

/** A tag's name in the table: `default` for `defaultValue`, and `noMcp` for its misspellings. */
export function canonicalTagName(name: string): string {
  return namesBySynonym.get(name) ?? (!ourTags.has(name) && meansNoMcp(name) ? "noMcp" : name);
}

/** `text` is what follows the name. */
export function isOurTag(name: string, text: string): boolean {
  return ourTags.has(name) && (rowOfTag(name)?.later?.form.test(firstLine({ text })) ?? true);
}

export function isOtherTag(name: string): boolean {
  return otherTags.has(name) || namesBySynonym.has(name);
}

/** The tag that an unknown name is probably a misspelling of. */
export function meantTag(name: string, among: Iterable<string> = firstTags): string | undefined {
  return ourTags.has(name) || isOtherTag(name) ? undefined : nearest(name, among);
}

/**
 * Whether `@name` in the middle of a line is a misspelled tag, rather than a person or an npm scope in a sentence.
 * `before` and `after` are the text on each side.
 */
export function isSlipAfterText(name: string, before: string, after: string): boolean {
  const meant = meantTag(name) ?? meantTag(name, guardTags);
  if (!meant) return false;
  const words = after.split(/\s@/, 1)[0]?.match(/\S+/g) ?? [];
  const usage = rowOfTag(meant)?.doc.value;
  if (usage === undefined ? words.length > 0 : words.length === 0 && !usage.startsWith("[")) return false;
  if (words.length === 1 && Number.isFinite(Number(words[0]))) return true;
  const endsSentence = /[.!?]$/.test(before);
  // Be stricter here, since many nicknames are the start of a tag's name.
  const isShortened = name.length < meant.length - 1;
  return isShortened ? endsSentence && words.length <= 1 : endsSentence || words.length <= 1;
}

/** Whether the lines below a tag continue the comment's prose, rather than the tag. */
export function endsWithItsLine({ name, text }: Tag): boolean {
  return name === "packageDocumentation" || (isOurTag(name, text) && !rowOfTag(name)?.isMultiline);
}

/** Whether what follows a tag is prose, since the tag takes no value. */
export function takesNoValue({ name }: Tag): boolean {
  return ourTags.has(name) && rowOfTag(name)?.doc.value === undefined;
}

export function appliesTo(name: string, place: TagPlace): boolean {
  return rowOfTag(name)?.doc.places.includes(place) ?? false;
}

/** The sigline tags that apply in a comment. Reports misspelled and misplaced tags. */
export function tagsFor(context: ExtractContext, comment: Comment | undefined, place: TagPlace): Tag[] {
  return (comment?.tags ?? []).filter((one) => {
    if (appliesTo(one.name, place) && isOurTag(one.name, one.text)) return true;
    if (isOwn(context, one.file)) reportIdleTag(context, one, place);
    return false;
  });
}

function reportIdleTag(context: ExtractContext, idle: Tag, place: TagPlace): void {
  const { name } = idle;
  // JSDoc has a `@requires` of its own, for functions and modules.
  if (name === "requires" && place !== "parameter") return;
  const meant = meantTag(name, ourTags.keys());
  const { later, isGuard } = rowOfTag(meant ?? name) ?? {};
  const isGrave = !later || (isGuard && meant !== undefined);
  const tell = (wording: DiagnosticWording): void => report(context, isGrave ? "warning" : "note", idle, wording);
  const home = rowOfTag(name)?.doc.places[0];
  if (meant) tell(aboutTag.unknown(name, meant));
  else if (later && appliesTo(name, place)) tell(aboutTag.badValue(name, later.takes, firstLine(idle)));
  else if (home) tell(aboutTag.misplaced(name, home));
}

/** Warns of a tag, unless it is in code that the user cannot edit. */
export function warnOfTag(context: ExtractContext, faulty: Tag, wording: DiagnosticWording): undefined {
  if (isOwn(context, faulty.file)) warn(context, faulty, wording);
}

/** Notes what is wrong with a `later` tag, unless it is in code that the user cannot edit. */
export function noteOfTag(context: ExtractContext, faulty: Tag, wording: DiagnosticWording): undefined {
  if (isOwn(context, faulty.file)) report(context, "note", faulty, wording);
}

/** Warns that a tag has no effect where it is. */
export function rejectTag(context: ExtractContext, rejected: Tag, misuse: TagMisuse): undefined {
  warnOfTag(context, rejected, aboutTag.misused(rejected.name, misuse));
}

/** Warns that a tag's value is not what it takes. */
export function rejectValue(context: ExtractContext, rejected: Tag, expected: TagValue): undefined {
  warnOfTag(context, rejected, aboutTag.badValue(rejected.name, expected, firstLine(rejected)));
}

/** The value of a tag that takes no prose. */
export function firstLine({ text }: Pick<Tag, "text">): string {
  return text.split("\n", 1)[0]?.trim() ?? "";
}

export function wordsOf(one: Tag): string[] {
  return firstLine(one)
    .split(/[\s,]+/)
    .filter(Boolean);
}

/** The last tag with one of these names, since the last tag wins. */
export function findTag(tags: readonly Tag[], ...names: string[]): Tag | undefined {
  return tags.findLast(({ name }) => names.includes(name));
}
