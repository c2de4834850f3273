import type { Parameter } from "../format/parameter.js";
import { fieldOf } from "../model/fields.js";
import { shapesOfKind, wordCount } from "../model/structure.js";
import { isVariadic } from "../model/tree.js";
import { labelOf } from "./change.js";
import type { Pairing, Side } from "./pairing.js";
import { isNeeded } from "./parameters.js";

const positionalsOf = ({ parameters }: Side): Parameter[] => [...parameters.values()].filter((one) => one.positional);
const listed = (parameters: Parameter[]): string => parameters.map(({ name }) => `<${name}>`).join(" ");

/** Checks that each word without a flag still goes to the parameter that it went to. */
export function comparePositionals(pairing: Pairing): void {
  const { before, after } = pairing;
  const [olds, news] = [positionalsOf(before), positionalsOf(after)];
  for (const { name } of olds)
    if (after.parameters.has(name) && !after.parameters.get(name)?.positional)
      pairing.noteOn(name)("major", "positional-removed", `<${name}> can no longer be given by position.`);

  const kept = olds.filter(({ name }) => after.parameters.get(name)?.positional);
  if (kept.some(({ name }, index) => news[index]?.name !== name)) {
    pairing.note("major", "positionals-reordered", `The positionals are now ${listed(news)}, not ${listed(olds)}.`);
    return;
  }

  kept.forEach((old, index) => {
    const next = news[index] as Parameter;
    const note = pairing.noteOn(old.name);
    if (!old.passthrough !== !next.passthrough) {
      const message = `<${old.name}> ${next.passthrough ? "now" : "no longer"} takes flags as plain words.`;
      note("major", "passthrough-changed", message);
    }
    if (isVariadic(old) !== isVariadic(next))
      note(
        "major",
        "variadic-changed",
        `<${old.name}> ${isVariadic(next) ? "now" : "no longer"} takes all spare words.`,
      );
    // Words are kept back for a positional that needs them. One that needs fewer loses them to those before it.
    const rival = kept.slice(0, index).find((one) => fewestWords(one) < mostWords(one));
    if (rival && fewestWords(next) < fewestWords(old))
      note("major", "positionals-shifted", `A word that went to <${old.name}> now goes to <${rival.name}>.`);
  });

  const list = [...before.fields.values()].find((field) => shapesOfKind(field.type, "list").length > 0);
  for (const { name } of news.slice(kept.length)) {
    const note = pairing.noteOn(name);
    if (before.parameters.has(name)) note("minor", "positional-added", `<${name}> can now be given by position.`);
    if (list) note("major", "positionals-shifted", `<${name}> may now take a word that went to ${labelOf(list)}.`);
  }
}

function fewestWords(parameter: Parameter): number {
  if (!isNeeded(parameter)) return 0;
  const { type } = fieldOf(parameter);
  return wordCount(type).min * (isVariadic(parameter) ? (type.schema.minItems ?? 1) : 1);
}

function mostWords(parameter: Parameter): number {
  return isVariadic(parameter) ? Number.POSITIVE_INFINITY : wordCount(fieldOf(parameter).type).max;
}
