import { type Matcher, stepwiseMatcher } from "./stepwise-matcher.js";

const matchers = new Map<string, Matcher>();

/** The matcher for a schema's `pattern`. Throws a `SyntaxError` for an invalid regular expression. */
export function matcherOf(pattern: string): Matcher {
  let matcher = matchers.get(pattern);
  if (!matcher) {
    const [source, native] = compile(pattern);
    matcher = stepwiseMatcher(source) ?? native;
    matchers.set(pattern, matcher);
  }
  return matcher;
}

function compile(pattern: string): [source: string, native: RegExp] {
  try {
    return [pattern, new RegExp(pattern, "u")];
  } catch (error) {
    // Dialects disagree on `[[:alpha:]]`, `[]a]` and `a{,3}`.
    if (/\[:|\[\^?\]|\{,/.test(pattern)) throw error;
    const source = inUnicodeSyntax(pattern);
    return [source, new RegExp(source, "u")];
  }
}

const fromPython: Record<string, string> = { "(?P<": "(?<", "\\A": "^", "\\Z": "$", "\\z": "$" };

/**
 * Rewrites syntax that only the `u` flag rejects. Dropping the flag would read `\Z` as a letter, and `\p{L}` as four.
 */
function inUnicodeSyntax(pattern: string): string {
  const tokens = /\\[pPu]\{[^}]*\}|\\.|\[(?:\\.|[^\]\\])*\]|\{\d+(?:,\d*)?\}|\(\?P<|[{}\]]/gsu;
  return pattern.replace(tokens, (token) => {
    if (token.length === 1) return `\\${token}`;
    if (!token.startsWith("[")) return fromPython[token] ?? withoutNeedlessEscape(token);
    // In `[\w-.]` the dash is not a range.
    return token.replace(/-?\\[dsw]-?|\\./gisu, (part) =>
      /^-?\\[dsw]/i.test(part) ? part.replaceAll("-", "\\-") : withoutNeedlessEscape(part),
    );
  });
}

function withoutNeedlessEscape(token: string): string {
  return /^\\[^a-zA-Z\d]$/u.test(token) ? `\\u{${token.codePointAt(1)?.toString(16)}}` : token;
}
