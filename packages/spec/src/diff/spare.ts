import type { Pairing, Side } from "./pairing.js";

/** Checks that each spare word still goes to the same parameter. */
export function compareSpareWords(pairing: Pairing): void {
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
