import type { DocTag, TagPlace } from "@sigline/extract";
import { builtinNames } from "@sigline/spec/model";

/** The doc tag at an offset of a source, which may be only its `@` so far. */
export function tagAt(text: string, offset: number): { name: string; start: number; end: number } | undefined {
  let opening = text.lastIndexOf("/**", offset - 3);
  // A glob such as "src/**" does not open a comment, but may occur inside a comment.
  while (opening > 0 && /[\w."'`]/.test(text[opening - 1] ?? "")) opening = text.lastIndexOf("/**", opening - 1);
  if (opening < 0 || text.slice(opening + 3, offset).includes("*/")) return undefined;
  const at = text[offset] === "@" ? offset : text.lastIndexOf("@", offset);
  const name = /^\w*/.exec(text.slice(at + 1, at + 100))?.[0] ?? "";
  const end = at + 1 + name.length;
  return at > opening && offset <= end && /[\s*]/.test(text[at - 1] ?? "") ? { name, start: at, end } : undefined;
}

/** The name at an offset, if it follows one of the tags that name a function or a schema. */
export function referenceAt(
  text: string,
  offset: number,
  tags: readonly DocTag[],
): { name: string; start: number; end: number } | undefined {
  const at = text.lastIndexOf("@", offset);
  const found = at < 0 ? undefined : tagAt(text, at);
  const value = tags.find(({ name }) => name === found?.name)?.value ?? "";
  if (!found || !/<(function|schema)>/.test(value)) return undefined;
  // `@around` takes a list.
  const [list = ""] =
    /^[ \t]+[\p{L}\d$_.]+([ \t]*,[ \t]*[\p{L}\d$_.]+)*/u.exec(text.slice(found.end, found.end + 500)) ?? [];
  return [...list.matchAll(/[^\s,]+/g)]
    .map(({ 0: name, index }) => ({ name, start: found.end + index, end: found.end + index + name.length }))
    .find(({ name, start, end }) => start <= offset && offset <= end && !value.split("|").includes(name));
}

const placeNames: Record<TagPlace, string> = {
  file: "the file's first comment",
  command: "a command",
  parameter: "a parameter, a property or a type alias",
};

export function usageOf({ name, value }: DocTag): string {
  return value ? `@${name} ${value}` : `@${name}`;
}

export function placesOf({ places }: DocTag): string {
  return `A sigline tag, for ${places.map((place) => placeNames[place]).join(", or for ")}.`;
}

/** Fixed words that give a tag a special meaning. Each is offered as a completion, and shown in the tag's hover. */
const fixedForms: Record<string, Record<string, string>> = {
  builtin: {
    "version -V": "Gives --version the short flag -V, which no automatic short flag then takes.",
    "json off": "Removes --json. version and completion can be removed too.",
  },
  context: { always: "The provider runs for every command of its group, so its flags are valid everywhere." },
  envPrefix: { off: "On a command, a group, a provider or a hook: its flags get no variables from an outer prefix." },
  formats: { settings: "APP_FORMAT, or the config key format, also sets the default of --format." },
  implies: { yes: "Turning this switch on from the command line answers the question of @confirm." },
};

export function fixedFormsOf(tag: DocTag): DocTag[] {
  return Object.entries(fixedForms[tag.name] ?? {}).map(([value, summary]) => ({ ...tag, value, summary }));
}

/** What completing a tag inserts after its `@`, as a snippet. A value that is optional is left to the user. */
export function snippetOf({ name, value }: DocTag): string {
  if (!value || value.startsWith("[")) return name;
  if (/^\w+(\|\w+)+$/.test(value)) return `${name} \${1|${value.replaceAll("|", ",")}|}`;
  if (!value.startsWith("<")) return `${name} ${value}`;
  if (name === "builtin") return `builtin \${1|${builtinNames.join(",")}|} \${2:-x}`;
  return `${name} \${1:${value.slice(1, value.indexOf(">")).replace("…", "")}}`;
}
