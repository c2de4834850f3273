import type { Parameter } from "../format/parameter.js";
import { type Field, fieldOf } from "../model/fields.js";
import { isList, wordCount } from "../model/structure.js";
import { isVariadic } from "../model/tree.js";
import { labelOf } from "./change.js";
import type { Pairing, Side } from "./pairing.js";

const listed = (parameters: Parameter[]): string => parameters.map(({ name }) => `<${name}>`).join(" ");

/** Checks that each plain word still goes to the same parameter. */
export function comparePositionals(pairing: Pairing): void {
  for (const isAfterDashes of [false, true]) compareDealing(pairing, isAfterDashes);
}

function compareDealing(pairing: Pairing, isAfterDashes: boolean): void {
  const { before, after } = pairing;
  const positionalsOf = ({ parameters }: Side): Parameter[] =>
    [...parameters.values()].filter((one) => one.positional && !one.afterDashes !== isAfterDashes);
  compareSpareWords(pairing);
  const [olds, news] = [positionalsOf(before), positionalsOf(after)];
  for (const { name } of olds)
    if (after.parameters.has(name) && !after.parameters.get(name)?.positional)
      pairing.noteOn(name)("major", "positional-removed", `<${name}> can no longer be given by position.`);

  const kept = olds.filter(({ name }) => news.some((one) => one.name === name));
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
    // Earlier positionals of varying length leave enough words for a required positional.
    const rival = kept.slice(0, index).find(isElastic);
    if (rival && fewestWords(next) !== fewestWords(old))
      note(
        "major",
        "positionals-shifted",
        `The same words are now divided otherwise between <${rival.name}> and <${old.name}>.`,
      );
    const follower = kept.slice(index + 1).find((one) => one.required);
    if (follower && next.required && !old.required)
      note("major", "positionals-shifted", `<${old.name}> may now take a word that went to <${follower.name}>.`);
  });

  const greedy = isAfterDashes ? undefined : [...before.fields.values()].find(isGreedy);
  for (const added of news.slice(kept.length)) {
    const note = pairing.noteOn(added.name);
    const rival = greedy ?? (added.required ? kept.filter(isElastic).map(fieldOf)[0] : undefined);
    if (before.parameters.has(added.name))
      note("minor", "positional-added", `<${added.name}> can now be given by position.`);
    if (added.passthrough && kept.length > 0)
      note("major", "passthrough-changed", `<${added.name}> now takes the flags after the last other positional.`);
    if (rival)
      note("major", "positionals-shifted", `<${added.name}> may now take a word that went to ${labelOf(rival)}.`);
  }
}

/** Whether a flag takes the spare words after it, once every positional is filled. */
export function isGreedy({ type }: Field): boolean {
  return isList(type) || wordCount(type).min < wordCount(type).max;
}

const isElastic = (parameter: Parameter): boolean => fewestWords(parameter) < mostWords(parameter);

function fewestWords(parameter: Parameter): number {
  return parameter.required ? wordCount(fieldOf(parameter).type).min : 0;
}

function mostWords(parameter: Parameter): number {
  return isVariadic(parameter) ? Number.POSITIVE_INFINITY : wordCount(fieldOf(parameter).type).max;
}

/** Checks that each spare word still goes to the same parameter. */
function compareSpareWords(pairing: Pairing): void {
  const { before, after } = pairing;
  const lineOf = ({ parameters }: Side): string[] =>
    [...parameters.values()].filter(({ positional, spare }) => positional || spare).map(({ name }) => name);
  const sparesOf = (side: Side): string[] => lineOf(side).filter((name) => side.parameters.get(name)?.spare);
  if (sparesOf(before).length + sparesOf(after).length === 0) return;
  const [olds, news] = [lineOf(before), lineOf(after)];
  for (const name of sparesOf(before))
    if (after.parameters.has(name) && !news.includes(name))
      pairing.noteOn(name)("major", "positional-removed", `<${name}> can no longer be given by position.`);
  const kept = olds.filter((name) => news.includes(name));
  if (kept.some((name, index) => news[index] !== name))
    pairing.note("major", "positionals-shifted", "Spare words now fill the parameters in another order.");
  for (const name of sparesOf(after))
    if (before.parameters.has(name) && !olds.includes(name))
      pairing.noteOn(name)("minor", "positional-added", `<${name}> can now be given by position.`);
}
