import { type Document, getLocation, InvalidKdlError, type Node, type Primitive, parse } from "@bgotink/kdl";
import { parse as parseVersion1 } from "@bgotink/kdl/v1-compat";
import type { Location } from "@sigline/spec";
import type { Lose } from "../losses.js";
import { malformed } from "../malformed.js";

/** The nodes of a file in KDL 2, or in KDL 1 as older usage wrote it. */
export function parseKdl(text: string, file: string): KdlNode[] {
  let document: Document;
  try {
    document = parse(text, { storeLocations: true });
  } catch (error) {
    try {
      document = parseVersion1(text, { storeLocations: true });
    } catch {
      const [first] = error instanceof InvalidKdlError ? error.flat() : [];
      const { line = 1, column = 1 } = first?.start ?? {};
      const problem = first?.start ? first.message.replace(/ at \d+:\d+$/, "") : "it nests too deep";
      throw malformed({ file, line, column }, "syntax-error", `Not valid KDL: ${problem}.`);
    }
  }
  return document.nodes.map((node) => KdlNode.of(node, file));
}

/**
 * A KDL node that tracks which settings were read, so that the rest can be reported. usage accepts most settings both
 * as a property (`help="x"`) and as a child (`help "x"`).
 */
export class KdlNode {
  readonly name: string;
  readonly location: Location;
  readonly values: Primitive[];
  readonly #properties: Map<string, Primitive>;
  readonly #children: KdlNode[];
  readonly #asked = new Set<string>();

  constructor(name: string, location: Location, children: KdlNode[], node?: Node) {
    this.name = name;
    this.location = location;
    this.values = node?.getArguments() ?? [];
    this.#properties = node?.getProperties() ?? new Map();
    this.#children = children;
  }

  static of(node: Node, file: string): KdlNode {
    const { line = 1, column = 1 } = getLocation(node.name)?.start ?? {};
    const children = node.children?.nodes.map((child) => KdlNode.of(child, file)) ?? [];
    return new KdlNode(node.getName(), { file, line, column }, children, node);
  }

  fail(message: string, hint?: string): never {
    throw malformed(this.location, "invalid-usage", message, hint);
  }

  get isEmpty(): boolean {
    return this.#children.length === 0;
  }

  /** The node's own values, as text. */
  get words(): string[] {
    return this.values.map(String);
  }

  /** The node's first value, which is required. */
  get subject(): string {
    return this.words[0] ?? this.fail(`"${this.name}" needs a value after it.`);
  }

  children(...names: string[]): KdlNode[] {
    for (const name of names) this.#asked.add(name);
    return this.#children.filter(({ name }) => names.includes(name));
  }

  /** All values of a setting. A list may also be written as the names of children. */
  list(name: string): Primitive[] {
    const property = this.#properties.get(name);
    const inChildren = this.children(name).flatMap((child) => [
      ...child.values,
      ...child.#children.map((one) => one.name),
    ]);
    return property === undefined ? inChildren : [property, ...inChildren];
  }

  /** The first of these settings that is present. */
  text(...names: string[]): string | undefined {
    const value = names.map((name) => this.list(name).at(-1)).find((one) => one !== undefined && one !== null);
    return value === undefined ? undefined : String(value);
  }

  boolean(name: string): boolean | undefined {
    const text = this.text(name);
    if (text === undefined || text === "true" || text === "false") return text === undefined ? text : text === "true";
    return this.fail(`"${name}" must be #true or #false, not "${text}".`);
  }

  count(name: string): number | undefined {
    const text = this.text(name);
    if (text === undefined || /^\d{1,9}$/.test(text)) return text === undefined ? text : Number(text);
    return this.fail(`"${name}" must be a whole number, not "${text}".`);
  }

  /** The first child that holds other nodes and was never read. */
  get unreadBlock(): KdlNode | undefined {
    return this.#children.find((child) => !child.isEmpty && !this.#asked.has(child.name));
  }

  /** Reports each setting that was never read. */
  loseTheRest(lose: Lose): void {
    for (const name of [...this.#properties.keys(), ...this.#children.map((child) => child.name)])
      if (!this.#asked.has(name)) lose(`"${name}"`);
  }
}
