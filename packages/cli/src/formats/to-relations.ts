import type { Json, Parameter } from "@sigline/spec";
import { choicesOf, fieldOf, isList, itemType, presentShapes, wordCount } from "@sigline/spec/model";
import { isSwitch } from "./from-type.js";
import type { Lose } from "./losses.js";
import type { Outline } from "./outline.js";

/** Sets `requires` and `implies` on a command's own parameters. `find` also searches the shared parameters. */
export function addRelations(
  { requires, implies }: Outline,
  own: Parameter[],
  find: (selector: string) => Parameter | undefined,
  lose: Lose,
): void {
  const pairOf = (from: string, to: string): [Parameter, Parameter] | [] => {
    const [source, target] = [find(from), find(to)];
    if (!source || !target) lose("a rule about a flag that is not declared");
    else if (!own.includes(source)) lose("a rule that one command sets for a global flag");
    else if (source !== target) return [source, target];
    return [];
  };
  for (const { from, to } of requires) {
    const [source, target] = pairOf(from, to);
    // In usage a default satisfies a requirement, so such a rule has no effect.
    if (source && target && target.schema?.default === undefined)
      source.requires = [...new Set([...(source.requires ?? []), target.name])];
  }
  const lastSource = new Map<Parameter, Parameter>();
  for (const { from, to, word } of implies) {
    const [source, target] = pairOf(from, to);
    if (!source || !target) continue;
    const value = valueOfWord(word, target);
    if (value === undefined) lose("a default that its own flag would refuse");
    else source.implies = { [target.name]: value, ...source.implies };
    // usage picks the first rule that applies. sigline picks the highest-priority origin, then the first parameter.
    const earlier = lastSource.get(target);
    if (earlier && (own.indexOf(earlier) > own.indexOf(source) || earlier.env))
      lose("which of two conditional defaults wins");
    lastSource.set(target, source);
  }
}

function valueOfWord(word: string, target: Parameter): Json | undefined {
  const { type } = fieldOf({ ...target });
  if (target.count) return /^\d{1,9}$/.test(word) ? Number(word) : undefined;
  if (isSwitch(type)) return word === "true" || word === "false" ? word === "true" : undefined;
  const [list] = isList(type) ? presentShapes(type) : [];
  if (wordCount(type).max > 1 || (list?.schema.minItems ?? 0) > 1) return undefined;
  const fits = (list ? itemType(list) : type).shapes.some(
    (one) => one.kind === "string" || choicesOf(one).includes(word),
  );
  return fits ? (list ? [word] : word) : undefined;
}

/** In usage an implied value is only a default. In sigline it counts as given for every other rule. */
export function loseChains(parameters: Parameter[], exclusive: string[][], lose: Lose): void {
  const implied = new Set(parameters.flatMap(({ implies = {} }) => Object.keys(implies)));
  const hasRules = ({ name, requires, implies }: Parameter): unknown =>
    implied.has(name) && (requires ?? implies ?? exclusive.flat().includes(name));
  if (parameters.some(hasRules)) lose("whether an implied value counts as given in other rules");
}
