import type { Json, Signature } from "@sigline/spec";
import {
  type Field,
  fieldOf,
  isGroup,
  isRunnable,
  itemType,
  presentShapes,
  type Route,
  signaturesOf,
  type ValueType,
} from "@sigline/spec/model";
import type { Surroundings, TabSurroundings } from "../../core/host.js";
import type { Program } from "../../core/program.js";
import { NoTemporal } from "../../pipeline/convert/temporal.js";
import type { FlagTable } from "../../pipeline/flags/table.js";
import { interpret } from "../../pipeline/interpret.js";
import { parse } from "../../pipeline/parse/parse.js";
import { usesOf } from "../../pipeline/parse/tokens.js";
import { type Routing, routeWords } from "../../pipeline/route.js";

/** What the next word on the line could be. */
interface Cursor {
  route: Route;
  /** The flags allowed here. Absent where only a value can follow: after a flag, after `--` or in a passthrough. */
  flags?: FlagTable;
  /** The group whose commands the word could name. */
  commandsOf?: Route;
  /** The field that the word would set, and the type of this one word (a list's item, a tuple's member). */
  value?: { field: Field; type: ValueType };
  /** The input so far, from the values that convert without a fault. */
  input: Record<string, Json>;
}

// A marker that no shell can pass as a real word.
const probe = "\0";

/** Finds what the word after `words` could be, by parsing the line with a probe word and seeing where that lands. */
export function cursorAfter(program: Program, words: readonly string[], surroundings: Surroundings): Cursor {
  const narrowed = program.narrow && routeWords(program.narrow(words), words);
  const isSettled = narrowed && !narrowed.nameable && !isGroup(narrowed.route.command);
  const routing = isSettled ? narrowed : routeWords(program.spec, words);
  const { route, nameable } = routing;
  if (routing.asksHelp || routing.fault?.code === "unknown-command") return { route, commandsOf: nameable, input: {} };
  const landings = signaturesOf(route.command).map((signature) => landingOf(routing, signature));
  const landing = landings.find(({ value }) => value) ?? (landings[0] as Landing);
  return { route, commandsOf: nameable, ...landing, input: inputSoFar(program, words, surroundings) };
}

/** Opening a `.env` that is a named pipe would block completion, and could make a password manager prompt. */
export function withoutPipes({ env, cwd, stdin }: Surroundings): TabSurroundings {
  return { env, cwd, stdin, skipsPipes: true };
}

function inputSoFar(program: Program, words: readonly string[], surroundings: Surroundings): Cursor["input"] {
  try {
    const outcome = interpret(program, words, withoutPipes(surroundings));
    return "input" in outcome ? outcome.input : {};
  } catch (error) {
    if (error instanceof NoTemporal) return {};
    throw error;
  }
}

type Landing = Pick<Cursor, "flags" | "value">;

function landingOf(routing: Routing, signature: Signature): Landing {
  const last = parse(routing, signature).tokens.at(-1);
  const { table, tokens, positionals } = parse({ ...routing, words: [...routing.words, probe] }, signature);
  if (last?.kind === "flag" && last.fault?.code === "missing-value" && last.fault.next === undefined) {
    const given = last.words.length - 1 + Number(last.attached);
    return { value: valueAt(last.fault.field, given) };
  }
  const end = tokens.at(-1);
  const flags = end?.kind === "word" && end.literal ? undefined : table;
  const use = usesOf(tokens).at(-1);
  if (use?.values.at(-1) === probe) return { flags, value: valueAt(use.field, use.values.length - 1) };
  const { command } = routing.route;
  const [parameter, dealt] = [...positionals].find(([, some]) => some.at(-1) === probe) ?? [];
  if (!parameter || !dealt || (isGroup(command) && !isRunnable(command))) return { flags };
  return { flags, value: valueAt(fieldOf(parameter), dealt.length - 1) };
}

/** The type of the word at `index` among those that a field takes. */
function valueAt(field: Field, index: number): Cursor["value"] {
  const inside = (type: ValueType, kind: "list" | "tuple"): ValueType => {
    const [only, other] = presentShapes(type);
    if (only?.kind !== kind || other) return type;
    return itemType(only, kind === "tuple" ? index % Math.max(1, only.schema.maxItems ?? index + 1) : 0);
  };
  return { field, type: inside(inside(field.type, "list"), "tuple") };
}
