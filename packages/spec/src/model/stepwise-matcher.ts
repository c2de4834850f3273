// JavaScript's engine backtracks, so a template type with four `${string}` parts takes n⁴ steps to reject a text. This
// matcher follows all paths through a pattern at once, and uses that engine only for single characters.

export interface Matcher {
  test(text: string): boolean;
}

interface State {
  /** What must match here on the way to `next`: one character, or none for an assertion. */
  guard?: RegExp;
  next: State[];
}

/** The supported tokens: everything that template type patterns use, and a few more. */
const plainTokens =
  /\(\?!\\p\{\w+\}\)|\(\?:|\(\?<\w+>|\((?!\?)|[*+?]\??|\[(?:\\.|[^\]\\])*\]|\\[pP]\{[^}]*\}|\\u\{\w+\}|\\u[^dD{]\w{3}|\\x\w\w|\\[^1-9ckpPux]|[^({\\]/gsuy;

/** `source` must be valid. Undefined if it is too simple to be slow, or has counts, lookarounds or back references. */
export function stepwiseMatcher(source: string): Matcher | undefined {
  if (!/[*+].*[*+]|\)[*+]/s.test(source)) return undefined;
  const tokens = source.match(plainTokens) ?? [];
  if (tokens.join("").length < source.length) return undefined;
  const { entry, exit } = statesOf(tokens);
  return { test: (text) => reaches(entry, exit, text) };
}

interface PatternGroup {
  entry: State;
  exit: State;
}

function statesOf(tokens: string[]): PatternGroup {
  const after = (state: State, guard?: RegExp): State => {
    const added = { guard, next: [] };
    state.next.push(added);
    return added;
  };
  const outer: PatternGroup[] = [];
  let group: PatternGroup = { entry: { next: [] }, exit: { next: [] } };
  // The first and last state of the part that a quantifier would repeat.
  let [first, last] = [group.entry, after(group.entry)];
  for (const token of tokens) {
    if (/^\((?!\?!)/.test(token)) {
      outer.push(group);
      group = { entry: after(last), exit: { next: [] } };
      last = after(group.entry);
    } else if (token === "|") {
      last.next.push(group.exit);
      last = after(group.entry);
    } else if (token === ")") {
      last.next.push(group.exit);
      [first, last] = [group.entry, group.exit];
      group = outer.pop() as PatternGroup;
    } else if (/^[*+?]/.test(token)) {
      if (token[0] !== "?") last.next.push(first);
      last = after(last);
      if (token[0] !== "+") first.next.push(last);
    } else {
      first = after(last);
      last = after(after(first, new RegExp(token, "uy")));
    }
  }
  last.next.push(group.exit);
  return group;
}

function reaches(entry: State, exit: State, text: string): boolean {
  let states = new Set<State>();
  for (let at = 0; at <= text.length; at += (text.codePointAt(at) ?? 0) > 0xffff ? 2 : 1) {
    const following = new Set<State>();
    for (const { guard, next } of states.add(entry)) {
      if (guard) guard.lastIndex = at;
      if (guard && !guard.test(text)) continue;
      for (const state of next) (guard && guard.lastIndex > at ? following : states).add(state);
    }
    if (states.has(exit)) return true;
    states = following;
  }
  return false;
}
