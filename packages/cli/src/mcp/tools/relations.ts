import type { Parameter } from "@sigline/spec";
import { keyText, type ToolOffer } from "./offer.js";

/** Describes the `requires` and `implies` rules between a tool's parameters. */
export function relationRules(offered: Parameter[], offer: ToolOffer): string[] {
  const key = (name: string): string => keyText([name], offer);
  const isOffered = (name: string): boolean => offered.some((one) => one.name === name);
  const rules = offered.flatMap(({ name, requires = [], implies = {} }) => {
    const needs = requires.filter(isOffered);
    const sets = Object.entries(implies).filter(([other]) => isOffered(other));
    return [
      ...(needs.length > 0 ? [`With ${key(name)}, give ${needs.map(key).join(", ")} too.`] : []),
      ...sets.map(
        ([other, value]) => `With ${key(name)}, ${key(other)} is ${JSON.stringify(value)} unless it is given.`,
      ),
    ];
  });
  return [...new Set(rules)];
}
