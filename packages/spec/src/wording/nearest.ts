import { distance } from "fastest-levenshtein";

const sortedLetters = (word: string): string => [...word].sort().join("");

/** The candidate that `word` is most likely a typo for, if any is close. */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  const typed = word.toLowerCase();
  let best: string | undefined;
  let bestCost = Math.max(1, Math.floor(typed.length / 3)) + 0.5;
  for (const candidate of candidates) {
    const known = candidate.toLowerCase();
    const begins = typed.length >= 2 && known.startsWith(typed);
    if (!begins && Math.abs(known.length - typed.length) > bestCost) continue;
    let cost = distance(typed, known);
    // Two swapped letters are one likely typo, although they count as two edits.
    if (cost === 2 && sortedLetters(typed) === sortedLetters(known)) cost = 0.9;
    if (cost >= Math.max(typed.length, known.length)) continue;
    if (begins) cost = Math.min(cost, 1.25);
    if (cost < bestCost) [best, bestCost] = [candidate, cost];
  }
  return best;
}
