const mask = "***";
// A message that has this many characters in a row in common with a secret is taken to quote it.
export const telltaleLength = 5;

/** `text` with `***` for each secret in it, however it is trimmed or quoted there. */
export function masked(text: string, secrets: Iterable<string>): string {
  const spans = [...new Set([...secrets].flatMap(formsOf))].flatMap((form) => spansOf(form, text));
  let [result, done] = ["", 0];
  // Two secrets may overlap, and then one mask covers both.
  for (const [start, end] of spans.sort(([a], [b]) => a - b)) {
    if (start >= done) result += text.slice(done, start) + mask;
    done = Math.max(done, end);
  }
  return result + text.slice(done);
}

function formsOf(secret: string): string[] {
  if (secret.trim() === "") return [];
  const inJson = (text: string): string => JSON.stringify(text).slice(1, -1);
  const forms = [secret, secret.trim()].flatMap((text) => {
    const bytes = new TextEncoder().encode(text);
    const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
    const inUrl = [
      encodeURIComponent(new TextDecoder().decode(bytes)),
      String(new URLSearchParams({ "": text })).slice(1),
    ];
    return [text, inJson(text), inJson(inJson(text)), ...inUrl, base64];
  });
  // Other code that quotes, indents or splits a secret changes it only at these characters.
  const pieces = secret.split(/[^\u0020-\u007e\u00a0-\uffff]|["'`\\]/).map((piece) => piece.trim());
  const password = /^\w[\w+.-]*:\/\/[^:/]*:([^/]+)@/.exec(secret)?.[1];
  return [...forms, ...(password ? [password] : []), ...pieces.filter(({ length }) => length >= telltaleLength)];
}

function spansOf(form: string, text: string): [start: number, end: number][] {
  const spans: [number, number][] = [];
  for (let at = text.indexOf(form); at >= 0; at = text.indexOf(form, at + form.length)) {
    // A very short secret turns up inside other words by chance, and masking it there would give it away.
    const before = text[at - 2] === "\\" ? "" : (text[at - 1] ?? "");
    const isInWord = /\w/.test(before + (text[at + form.length] ?? ""));
    if (form.length >= telltaleLength || !isInWord) spans.push([at, at + form.length]);
  }
  return spans;
}

/** Whether a message has a secret in part, or in another letter case. */
export function betrays(message: string, secrets: string[]): boolean {
  const text = message.toLowerCase();
  return secrets.some((secret) => {
    const [lower, length] = [secret.toLowerCase(), Math.min(telltaleLength, secret.length)];
    for (let at = 0; at + length <= text.length; at++) if (lower.includes(text.slice(at, at + length))) return true;
    return false;
  });
}
