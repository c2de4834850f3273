// Writes TypeScript names, lists and functions. Code is a list of lines, without the enclosing indentation.
import { camelCase } from "@sigline/spec/model";

export const lineWidth = 100;

/** Words that cannot name a function or a parameter, or that would hide what a module needs. */
const reservedWords = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval export exports
  extends false finally for function globalThis if implements import in instanceof interface let module new null
  package private protected public require return static super switch this throw true try typeof undefined var void
  while with yield`.split(/\s+/),
);

/** Global types that the generated code uses, or that the user is likely to use. */
const globalTypes =
  `Array ArrayBuffer AsyncIterable Blob Boolean Buffer Date Error Event File Function Map Number Object
  Omit Pick Promise Readable ReadableStream Record RegExp Request Response Set String Symbol Temporal URL Uint8Array
  Writable WritableStream`.split(/\s+/);

const isIdentifier = (text: string): boolean => /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(text);

/** Whether a name can be a variable's. A capital first letter could hide a type or `Error`. */
export function isVariableName(name: string): boolean {
  return isIdentifier(name) && !/^\p{Lu}/u.test(name) && !reservedWords.has(name);
}

/** A name as the key of a property. */
export function keyText(name: string): string {
  return isIdentifier(name) ? name : JSON.stringify(name);
}

/** `db:all` and `users` make `dbAllUsers`. */
export function variableName(...parts: string[]): string {
  const name = camelCase((parts.join(" ").match(/\p{ID_Continue}+/gu) ?? []).join(" ").replaceAll("_", " ")).trim();
  return /^\p{ID_Start}/u.test(name) ? name : `the${name}`;
}

export function typeName(...parts: string[]): string {
  return variableName(...parts).replace(/^./u, (first) => first.toUpperCase());
}

/** The names of one scope. */
export class Names {
  readonly #taken: Set<string>;

  constructor(taken: Iterable<string> = []) {
    this.#taken = new Set([...reservedWords, ...globalTypes, ...taken]);
  }

  /** Claims the first free name, or else the last name with a number added. */
  claim(...wanted: string[]): string {
    let name = wanted.find((one) => !this.#taken.has(one));
    for (let number = 2; name === undefined || this.#taken.has(name); number++) name = `${wanted.at(-1)}${number}`;
    this.#taken.add(name);
    return name;
  }
}

export function block(open: string, lines: string[], close: string): string[] {
  return [open, ...lines.map((line) => `  ${line}`), close];
}

/** A comma-separated list: on one line if it fits, and otherwise one item per line. */
export function commaList(open: string, items: string[][], close: string): string[] {
  const padding = open.endsWith("{") ? " " : "";
  const line = `${open}${padding}${items.join(", ")}${padding}${close}`;
  if (items.length === 0 || (line.length <= lineWidth && items.every(({ length }) => length === 1))) return [line];
  // No comma may follow a rest parameter.
  const lines = items.flatMap((item) => (item.at(-1)?.startsWith("...") ? item : item.with(-1, `${item.at(-1)},`)));
  return block(open, lines, close);
}

export const notImplemented = 'throw new Error("not implemented");';

/** `head` is everything before the parameters. Without a `body`, the result is an overload signature. */
export function functionCode(head: string, parameters: string[][], result?: string, body?: string): string[] {
  const close = `)${result ? `: ${result}` : ""}${body ? " {" : ";"}`;
  return [...commaList(`${head}(`, parameters, close), ...(body ? [`  ${body}`, "}"] : [])];
}

/** The module that is being written. */
export class ModuleCode {
  readonly names: Names;
  readonly #classes = new Set<string>();
  readonly #declarations: string[][] = [];
  readonly #namesByKey = new Map<string, string>();

  constructor(takenNames: string[]) {
    this.names = new Names(takenNames);
  }

  add(...lines: string[]): void {
    this.#declarations.push(lines);
  }

  /** Records that a type is used, in case it needs an import or an extra library of types. */
  use(type: string): string {
    this.#classes.add(type);
    return type;
  }

  /** Declares something once for each `key`, and returns its name. `write` may refer to the same key again. */
  declare(key: string, wanted: string[], write: (name: string) => string[]): string {
    const known = this.#namesByKey.get(key);
    if (known) return known;
    const name = this.names.claim(...wanted);
    this.#namesByKey.set(key, name);
    this.add(...write(name));
    return name;
  }

  text(fileComment: string[]): string {
    const streams = ["Readable", "Writable"].filter((name) => this.#classes.has(name)).join(", ");
    const hasTemporal = [...this.#classes].some((name) => name.startsWith("Temporal."));
    const head = [
      ...(hasTemporal ? ['/// <reference lib="esnext.temporal" />'] : []),
      ...(streams || this.#classes.has("Buffer") ? ['/// <reference types="node" />'] : []),
      ...fileComment,
      ...(streams ? [`import type { ${streams} } from "node:stream";`] : []),
    ];
    return `${[head, ...this.#declarations].map((lines) => lines.join("\n")).join("\n\n")}\n`;
  }
}
