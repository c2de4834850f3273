import { readBoolean, readNumber } from "@sigline/runtime/run";
import type { Json } from "@sigline/spec";
import {
  choicesOf,
  fieldOf,
  isJsonObject,
  itemType,
  kebabCase,
  limits,
  nestsDeeperThan,
  propertyType,
  type Shape,
} from "@sigline/spec/model";
import { pathProblem } from "./confinement.js";
import {
  isOffered,
  keyText,
  type OfferedSlot,
  parametersOfAll,
  propertySlots,
  slotOf,
  type ToolOffer,
  type Withholding,
  whyWithheld,
} from "./offer.js";

type ToolInput = Record<string, Json>;
/** The declared key for a key as written, with its slot in each overload or union member that has it. */
type KeySlots = [key: string, slots: OfferedSlot[]];

const advice: Record<Withholding, string> = {
  secret: "is a secret. Leave it out: it comes from the server's environment or config file.",
  pinned: "is set by the server. Leave it out.",
  kept: "is for people, not for agents. Leave it out.",
  hidden: "cannot be given by a client. Leave it out.",
  stream: "is a stream, which only the server can set. Leave it out.",
};
const tooDeep = `The input nests more than ${limits.depth} levels deep.`;

/**
 * Reads a client's input: maps keys to their declared names, repairs common model mistakes and reports forbidden
 * values.
 */
export function readInput(sent: ToolInput, offer: ToolOffer, cwd: string): { input: ToolInput; problems: string[] } {
  if (nestsDeeperThan(sent, limits.depth + 1)) return { input: {}, problems: [tooDeep] };
  const reader = new InputReader(offer, cwd);
  return { input: reader.input(sent), problems: [...reader.problems].slice(0, 20) };
}

class InputReader {
  readonly problems = new Set<string>();
  readonly #offer: ToolOffer;
  readonly #cwd: string;

  constructor(offer: ToolOffer, cwd: string) {
    this.#offer = offer;
    this.#cwd = cwd;
  }

  input(sent: ToolInput): ToolInput {
    const fields = parametersOfAll(this.#offer.route).map(fieldOf);
    const declared = fields.map((field): [string, OfferedSlot] => [field.parameter.name, field]);
    const offered = fields.filter((field) => isOffered(field, this.#offer));
    const keys = [...new Set(offered.map(({ path }) => keyText(path, this.#offer)))].join(", ");
    return this.#object(sent, [], (written) => {
      const found = this.#find(written, declared);
      const hint = keys ? `The parameters are: ${keys}.` : "The command takes none.";
      if (!found) this.problems.add(`Unknown parameter ${JSON.stringify(written.slice(0, 80))}. ${hint}`);
      return found ?? [written, []];
    });
  }

  #find(written: string, declared: [string, OfferedSlot][]): KeySlots | undefined {
    const [key] = declared.find(([one]) => one === written || this.#offer.safeKeys.get(one) === written) ?? [];
    return key === undefined ? undefined : [key, declared.filter(([one]) => one === key).map(([, slot]) => slot)];
  }

  /** Conversion accepts any spelling of a property, so every spelling must pass the same checks. */
  #findProperty(written: string, objects: Shape[], declared: [string, OfferedSlot][]): KeySlots {
    const spelled = declared.filter(([key, { options }]) => (options.flag || kebabCase(key)) === kebabCase(written));
    const [key, slots] = this.#find(written, declared) ?? [spelled[0]?.[0] ?? written, []];
    const all = [...slots, ...spelled.filter(([one]) => slots.length === 0 || one !== key).map(([, slot]) => slot)];
    if (all.length > 0) return [key, all];
    return [key, objects.flatMap((shape) => propertyType(shape, key) ?? []).map((type) => slotOf(type, true))];
  }

  #object(sent: ToolInput, path: string[], find: (written: string) => KeySlots): ToolInput {
    const entries = new Map<string, Json>();
    for (const [written, value] of Object.entries(sent)) {
      const [key, slots] = find(written);
      const inner = [...path, key];
      const reasons = slots.map((slot) => whyWithheld(slot, inner, this.#offer));
      const reason =
        reasons.find((one) => one === "secret" || one === "kept") ?? (reasons.every(Boolean) ? reasons[0] : undefined);
      if (value === null && (reason || meansAbsent(slots, path))) continue;
      if (entries.has(key)) this.problems.add(`${keyText(inner, this.#offer)} is given twice, in two spellings.`);
      if (reason) this.problems.add(`${keyText(inner, this.#offer)} ${advice[reason]}`);
      else entries.set(key, this.#value(value, slots, inner));
    }
    return Object.fromEntries(entries);
  }

  #value(sent: Json, slots: OfferedSlot[], path: string[]): Json {
    const shapes = [...new Set(slots.map(({ type }) => type))].flatMap((type) => type.shapes);
    const value = typeof sent === "string" ? fromText(sent, shapes) : sent;
    if (value !== sent && nestsDeeperThan(value, limits.depth + 1 - path.length)) {
      this.problems.add(tooDeep);
      return null;
    }
    if (slots.some(({ options }) => options.file)) this.#confine(value, path);
    if (Array.isArray(value)) {
      const lists = shapes.filter(({ kind }) => kind === "list" || kind === "tuple");
      return value.map((item, index) => {
        const inner = lists.map((shape) => slotOf(itemType(shape, index, value.length), true));
        const place = [...path, String(index)];
        const reason = inner.map((slot) => whyWithheld(slot, place, this.#offer)).find(Boolean);
        if (reason) this.problems.add(`${keyText(place, this.#offer)} ${advice[reason]}`);
        return this.#value(item, inner, place);
      });
    }
    const objects = shapes.filter(({ kind }) => kind === "object");
    if (!isJsonObject(value) || objects.length === 0) return value;
    const declared = objects.flatMap(propertySlots);
    return this.#object(value, path, (written) => this.#findProperty(written, objects, declared));
  }

  #confine(value: Json, path: string[]): void {
    for (const word of [value].flat()) {
      const problem = typeof word === "string" && pathProblem(word, this.#cwd);
      if (problem) this.problems.add(`${keyText(path, this.#offer)}: ${problem}`);
    }
  }
}

/** Models send `null` for a value that they mean to omit. A required parameter may still get its value elsewhere. */
function meansAbsent(slots: OfferedSlot[], path: string[]): boolean {
  const takesNull = (shape: Shape): boolean => /^(null|any)$/.test(shape.kind) || choicesOf(shape).includes(null);
  const mayBeAbsent = slots.some(({ required }) => !required || path.length === 0);
  return mayBeAbsent && !slots.some(({ type }) => type.shapes.some(takesNull));
}

/** Parses a number, boolean, list or object that was sent as text, if the type does not accept text. */
function fromText(text: string, shapes: Shape[]): Json {
  const takes = (...kinds: string[]): boolean =>
    shapes.some((shape) => kinds.includes(shape.kind) || choicesOf(shape).some((one) => kinds.includes(typeof one)));
  const takesAnyText = shapes.some(({ kind }) => /^(string|any|regexp|bytes)$/.test(kind));
  if (takesAnyText || shapes.some((shape) => choicesOf(shape).includes(text))) return text;

  const start = text.trimStart()[0];
  if (start === "[" || start === "{") {
    const kinds = start === "[" ? ["list", "tuple"] : ["object"];
    return shapes.some(({ kind }) => kinds.includes(kind)) ? fromJson(text) : text;
  }
  // A date or a bigint is sent as text too, and "2024" may be either.
  if (shapes.some(({ kind, schema }) => kind !== "choice" && schema.type === "string")) return text;
  const number = takes("number") ? readNumber(text) : undefined;
  if (typeof number === "number") return number;
  return (takes("boolean") ? readBoolean(text) : undefined) ?? text;
}

function fromJson(text: string): Json {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}
