import type { Json, Location } from "@sigline/spec";
import { jsonOf, nodeAt, parseJsonc } from "@sigline/spec/jsonc";
import { isJsonObject, limits, own } from "@sigline/spec/model";
import { lineFinder } from "@sigline/spec/text";
import { isNode, parseDocument } from "yaml";
import type { Lose } from "../losses.js";
import { malformed } from "../malformed.js";

type OpenCliPath = (string | number)[];
type Locate = (path: OpenCliPath) => Location;

/** The top of an OpenCLI description, which is JSON or YAML. */
export function parseDescription(text: string, file: string): OpenCliObject {
  const placeOf = lineFinder(text);
  const at = (offset = 0): Location => ({ file, ...placeOf(offset) });
  if (!/\.ya?ml$/i.test(file)) {
    const { tree, fault } = parseJsonc(text, limits.depth * 4);
    if (fault || !tree) throw malformed(at(fault?.offset), "syntax-error", fault?.message ?? "The file is empty.");
    return new OpenCliObject(jsonOf(tree), [], (path) => at(nodeAt(tree, path.map(String)).offset));
  }
  const document = parseDocument(text, { prettyErrors: false });
  const [error] = document.errors;
  if (error) throw malformed(at(error.pos[0]), "syntax-error", `Not valid YAML: ${error.message}.`);
  return new OpenCliObject(document.toJS(), [], (path) => {
    const node = document.getIn(path, true);
    return at(isNode(node) ? node.range?.[0] : 0);
  });
}

/** An object in the description. It validates each key that is read, and can report the unread keys. */
export class OpenCliObject {
  readonly #value: Record<string, Json>;
  readonly #path: OpenCliPath;
  readonly #locate: Locate;
  readonly #asked = new Set(["$schema"]);

  constructor(value: Json, path: OpenCliPath, locate: Locate) {
    this.#path = path;
    this.#locate = locate;
    this.#value = isJsonObject(value) ? value : this.fail("Expected an object here.");
  }

  fail(message: string, ...key: OpenCliPath): never {
    throw malformed(this.#locate([...this.#path, ...key]), "invalid-opencli", message);
  }

  #get<T extends Json>(key: string, expected: string, fits: (value: Json) => boolean): T | undefined {
    this.#asked.add(key);
    const value = own(this.#value, key) ?? undefined;
    return value === undefined || fits(value) ? (value as T) : this.fail(`"${key}" must be ${expected}.`, key);
  }

  /** YAML reads a version such as 0.1 as a number. */
  text(key: string): string | undefined {
    return this.#get<string | number>(key, "a string", isText)?.toString();
  }

  neededText(key: string): string {
    return this.text(key) || this.fail(`The key "${key}" is missing.`);
  }

  boolean(key: string): boolean | undefined {
    return this.#get(key, "true or false", (value) => typeof value === "boolean");
  }

  count(key: string): number | undefined {
    return this.#get(key, "a whole number", (value) => Number.isInteger(value) && (value as number) >= 0);
  }

  texts(key: string): string[] {
    return (
      this.#get<Json[]>(key, "a list of strings", (value) => Array.isArray(value) && value.every(isText))?.map(
        String,
      ) ?? []
    );
  }

  entry(key: string): OpenCliObject | undefined {
    const value = this.#get(key, "an object", isJsonObject);
    return value === undefined ? undefined : new OpenCliObject(value, [...this.#path, key], this.#locate);
  }

  entries(key: string): OpenCliObject[] {
    const list = this.#get<Json[]>(key, "a list", Array.isArray) ?? [];
    return list.map((value, index) => new OpenCliObject(value, [...this.#path, key, index], this.#locate));
  }

  /** The keys that have a value and were never read. */
  unreadKeys(): string[] {
    const isEmpty = (value: Json): boolean => value === null || (Array.isArray(value) && value.length === 0);
    return Object.entries(this.#value).flatMap(([key, value]) => (this.#asked.has(key) || isEmpty(value) ? [] : key));
  }

  loseTheRest(lose: Lose): void {
    for (const key of this.unreadKeys()) lose(`"${key}"`);
  }
}

const isText = (value: Json): boolean => typeof value === "string" || typeof value === "number";
