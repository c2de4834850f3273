import type { Parameter } from "@sigline/spec";
import { type Field, fieldOf, isVariadic, wordCount } from "@sigline/spec/model";
import { Cli, Command, Option } from "../../../generated/clipanion.js";
import type { Call } from "../../core/outcome.js";
import { type FlagUse, isWholeTuple } from "../flags/flag-word.js";
import { capacityOf } from "./tokens.js";

/** The result of clipanion's binding. */
export interface WordBinding extends Pick<Call, "execute"> {
  /** Each flag's uses, in order. */
  flags: Map<Field, FlagUse[]>;
  positionals: Map<Parameter, string[]>;
  /** The words that no positional has room for. */
  extra: string[];
}

/** The kind of a clipanion positional. A tuple gets one positional for each required member. */
type PositionalArity = "required" | "optional" | "rest";

/** clipanion's time is quadratic in the number of flags, so a long line is bound in several rounds. */
const mostUsesInRound = 16;

/**
 * Uses clipanion to bind flag uses to flags and words to positionals. A clipanion command allows only one
 * variable-length positional, so any positionals after that are bound in another round.
 */
export function bind(uses: FlagUse[], positionals: Parameter[], words: string[]): WordBinding {
  const { flags, shares, execute } = parseRound(uses.slice(0, mostUsesInRound), positionals, words);
  for (let start = mostUsesInRound; start < uses.length; start += mostUsesInRound)
    for (const [field, more] of parseRound(uses.slice(start, start + mostUsesInRound), [], []).flags) {
      const all = flags.get(field) ?? [];
      all.push(...more);
      flags.set(field, all);
    }
  const dealt = new Map<Parameter, string[]>();
  let [open, left] = [positionals, words];
  for (let round = shares; open.length > 0 && left.length > 0; round = round.slice(1)) {
    if (round.length === 0) round = parseRound([], open, left).shares;
    const [parameter, share] = [open[0] as Parameter, round[0] as number];
    // A tuple given as one JSON word uses only one word of its share, so the remaining words are bound again.
    const isWhole = share > 1 && !isVariadic(parameter) && isWholeTuple(left[0] as string);
    const count = isWhole ? 1 : share;
    if (isWhole) round = [];
    if (count > 0) dealt.set(parameter, left.slice(0, count));
    [open, left] = [open.slice(1), left.slice(count)];
  }
  return { flags, positionals: dealt, extra: left, execute };
}

/** `shares` is the word count of each positional, up to the first variable-length positional. */
function parseRound(
  uses: FlagUse[],
  positionals: Parameter[],
  { length }: string[],
): Pick<WordBinding, "flags" | "execute"> & { shares: number[] } {
  // Only the flags that the line uses are declared, since clipanion tries each one on every word.
  const names = new Map([...new Set(uses.map(({ field }) => field))].map((field, at) => [field, optionName(at)]));
  const all = positionals.map(slotsOf);
  const end = all.findIndex((slots) => slots.some((slot) => slot !== "required")) + 1 || all.length;
  const slots = all.flatMap((some, owner) =>
    some.flatMap((slot) => (owner < end || slot === "required" ? { slot, owner } : [])),
  );

  class RoutedCommand extends Command {
    [key: `--${string}` | number]: string | string[] | undefined;
    body?: Parameters<Call["execute"]>[1];

    constructor() {
      super();
      for (const name of names.values()) this[name] = Option.Array(name);
      for (const [at, { slot }] of slots.entries())
        this[at] = slot === "rest" ? Option.Rest() : Option.String({ required: slot === "required" });
    }

    async execute(): Promise<number | undefined> {
      return this.body?.(this.context);
    }
  }

  // clipanion cannot parse every word, so it gets indexes instead. It needs only the ends of a long list, and no
  // surplus words. `partial` allows missing positionals, since the environment may supply them.
  const room = capacityOf(positionals.slice(0, end)) + slots.filter(({ owner }) => owner >= end).length;
  const count = Math.min(length, room);
  const numbers = [...Array(count).keys()].filter((at) => at <= slots.length || at >= count - slots.length);
  const input = [...uses.flatMap(({ field }, at) => [names.get(field), at]), ...numbers].map(String);
  const command = Cli.from(RoutedCommand).process({ input, partial: true }) as RoutedCommand;

  const numbersAt = (key: `--${string}` | number): number[] => [command[key] ?? []].flat().map(Number);
  const shareOf = (owner: number): number => {
    const own = slots.flatMap((one, at) => (one.owner === owner ? numbersAt(at) : []));
    return own.length === 0 ? 0 : (own.at(-1) as number) - (own[0] as number) + 1;
  };
  return {
    flags: new Map([...names].map(([field, name]) => [field, numbersAt(name).map((at) => uses[at] as FlagUse)])),
    shares: Array.from({ length: end }, (_, owner) => shareOf(owner)),
    execute: (host, body) => Object.assign(command, { context: host, body }).validateAndExecute(),
  };
}

function slotsOf(parameter: Parameter): PositionalArity[] {
  const required = Array<PositionalArity>(parameter.required ? wordCount(fieldOf(parameter).type).min : 0).fill(
    "required",
  );
  const spare = capacityOf([parameter]) - required.length;
  return spare === 0 ? required : [...required, spare === 1 ? "optional" : "rest"];
}

/**
 * A unique option name for clipanion, which allows only letters: index 12 gives `--bc`. Real flags may share a name.
 */
function optionName(index: number): `--${string}` {
  return `--${String(index).replace(/\d/g, (digit) => "abcdefghij"[Number(digit)] as string)}`;
}
