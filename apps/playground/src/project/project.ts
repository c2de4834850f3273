export interface SourceFile {
  name: string;
  text: string;
}

/** What the editor holds, and what a link carries. */
export interface PlaygroundProject {
  /** The source's file name without its extension. */
  name: string;
  /** TypeScript, or a spec as JSON. */
  source: string;
  /** The files that the source refers to, such as a spec's handlers. */
  modules: SourceFile[];
}

/** No module starts with a brace, so the text itself says whether it is a spec. */
export function isSpecText(text: string): boolean {
  const spaceOrComment = /\s+|\/\/.*|\/\*[\s\S]*?\*\//y;
  let start = 0;
  while (spaceOrComment.test(text)) start = spaceOrComment.lastIndex;
  return text[start] === "{";
}

export function sourceNameOf({ name, source }: PlaygroundProject): string {
  return isSpecText(source) ? `${name}.sigline.json` : `${name}.ts`;
}

/** The source first, then its modules. */
export function filesOf(project: PlaygroundProject): SourceFile[] {
  return [{ name: sourceNameOf(project), text: project.source }, ...project.modules];
}

/** `index` is an index into `filesOf`. */
export function withText(project: PlaygroundProject, index: number, text: string): PlaygroundProject {
  if (index === 0) return { ...project, source: text };
  return { ...project, modules: project.modules.map((file, at) => (at === index - 1 ? { ...file, text } : file)) };
}

export function isSameProject(one: PlaygroundProject, other: PlaygroundProject): boolean {
  return JSON.stringify(filesOf(one)) === JSON.stringify(filesOf(other));
}

/** A short hash of a project's text. Uses FNV-1a, since a page on plain HTTP has no `crypto.subtle`. */
export function digestOf(project: PlaygroundProject): string {
  let hash = 0x811c9dc5;
  for (const byte of new TextEncoder().encode(JSON.stringify(filesOf(project))))
    hash = Math.imul(hash ^ byte, 0x01000193);
  return (hash >>> 0).toString(36);
}

/** Renames the project's file to match `title`, and updates its `@example` lines. */
export function withName(project: PlaygroundProject, title: string): PlaygroundProject {
  const words = title.replace(/\.ts$/, "").normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase().match(/\w+/g);
  const name = words?.join("-").slice(0, 64) ?? project.name;
  const renamed = (word: string): string => (word === project.name ? name : word);
  const inExample = (line: string): string =>
    line.replace(/(?<=(?:@example|\|) +(?:\w+=\S* +)*)[\w.-]+(?=\s|$)/g, renamed);
  // A `@name` tag keeps naming the CLI, so the examples stay.
  const keepsName = /[\s*]@name\s/.test(project.source);
  return { ...project, name, source: keepsName ? project.source : project.source.replace(/@example .*/g, inExample) };
}

const isFileName = (value: unknown): value is string => typeof value === "string" && /^\w[\w.-]{0,63}$/.test(value);

/** Validates a value from a link or from storage. */
export function asProject(value: unknown): PlaygroundProject | undefined {
  const { name, source, modules } = (value ?? {}) as Partial<PlaygroundProject>;
  if (!isFileName(name) || typeof source !== "string" || !Array.isArray(modules)) return undefined;
  if (!modules.every((file) => isFileName(file?.name) && typeof file.text === "string")) return undefined;
  return {
    name,
    source: withLineFeeds(source),
    modules: modules.map((file) => ({ name: file.name, text: withLineFeeds(file.text) })),
  };
}

// The editor counts a line break as one character, so the compiler's offsets match only without CRLF.
function withLineFeeds(text: string): string {
  return text.replace(/\r\n?/g, "\n");
}
