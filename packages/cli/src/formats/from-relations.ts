import { holdsSecret } from "@sigline/runtime/run";
import type { Command, Parameter } from "@sigline/spec";
import { type Field, fieldOf, longFlagsOf, shortFlagsOf, wordOf } from "@sigline/spec/model";
import { defaultsOf } from "./from-type.js";
import type { Lose } from "./losses.js";
import type { Outline, OutlineRule } from "./outline.js";
import { loseChains } from "./to-relations.js";

// How an outline names parameters, and the rules between them.

export const isPositional = (parameter: Parameter): boolean =>
  parameter.positional === true || parameter["x-positional"] === true;

export const positionalName = (field: Field): string => field.options.valueName ?? field.flag;

/** Short flags first, as both formats write them. */
export function spellingsOf(field: Field): string[] {
  const longs = longFlagsOf(field).filter((name) => name === field.flag || [...name].length > 1);
  return [...shortFlagsOf(field).map((letter) => `-${letter}`), ...longs.map((name) => `--${name}`)];
}

export function selectorsOf(parameter: Parameter): string[] {
  const field = fieldOf(parameter);
  return isPositional(parameter) ? [positionalName(field)] : spellingsOf(field).slice(-1);
}

export function rulesOf(
  command: Command,
  inReach: Map<string, Parameter>,
  lose: Lose,
): Pick<Outline, "requires" | "implies"> {
  const { parameters = [], exclusive = [] } = command;
  const rule = (source: Parameter, target: Parameter): OutlineRule[] =>
    selectorsOf(source).flatMap((from) => selectorsOf(target).map((to) => ({ from, to })));
  loseChains(parameters, exclusive, lose);
  const requires = parameters.flatMap((source) =>
    (source.requires ?? []).flatMap((name) => {
      const target = inReach.get(name) as Parameter;
      if (defaultsOf(fieldOf(target).type)) lose("that a default does not meet a requirement");
      return rule(source, target);
    }),
  );
  const implies = parameters.flatMap((source) =>
    Object.entries(source.implies ?? {}).flatMap(([name, value]) => {
      const target = inReach.get(name) as Parameter;
      const [only, ...more] = [value].flat();
      // usage writes the rule on the flag that gets the value.
      const isPlain = only !== undefined && typeof only !== "object" && more.length === 0;
      if (isPlain && parameters.includes(target) && !isPositional(target) && !holdsSecret(fieldOf(target)))
        return rule(source, target).map((one) => ({ ...one, word: wordOf(only) }));
      lose("an implied value that is several words, secret, or for a positional or a global flag");
      return [];
    }),
  );
  return { requires, implies };
}
