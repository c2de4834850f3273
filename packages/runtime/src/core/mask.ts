const mask = "***";
// A message that shares this many consecutive characters with a secret is assumed to quote the secret.
export const telltaleLength = 5;

/** Replaces each secret in `text` with `***`, including trimmed, quoted and encoded forms. */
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
    const inUrl = [
      encodeURIComponent(new TextDecoder().decode(bytes)),
      String(new URLSearchParams({ "": text })).slice(1),
    ];
    return [text, inJson(text), inJson(inJson(text)), ...inUrl, ...base64FormsOf(bytes)];
  });
  // Quoting, indenting or splitting changes a secret only at these characters, so the pieces between them survive.
  const pieces = secret.split(/[^\u0020-\u007e\u00a0-\uffff]|["'`\\]/).map((piece) => piece.trim());
  return [
    ...forms,
    ...pieces.filter(({ length }) => length >= telltaleLength),
    ...passwordsIn(secret).flatMap(formsOf),
  ];
}

/** The password of a URL, as it is written and as a driver decodes it. */
function passwordsIn(secret: string): string[] {
  const password = /^\w[\w+.-]*:\/\/[^:/]*:([^/]+)@/.exec(secret)?.[1];
  if (!password) return [];
  try {
    return [password, decodeURIComponent(password)];
  } catch {
    return [password];
  }
}

/**
 * The base64 forms of the bytes: alone, and inside a longer text such as `user:token`. In a longer text the bytes start
 * at one of three offsets, and the first and last characters depend on their neighbours, so those are dropped.
 */
function base64FormsOf(bytes: Uint8Array): string[] {
  const binary = Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
  const inner = [0, 1, 2].map((offset) =>
    btoa(" ".repeat(offset) + binary).slice(Math.ceil((offset * 4) / 3), Math.floor(((offset + bytes.length) * 4) / 3)),
  );
  const forms = [btoa(binary), ...inner.filter(({ length }) => length >= telltaleLength)];
  return [...forms, ...forms.map((form) => form.replaceAll("+", "-").replaceAll("/", "_"))];
}

function spansOf(form: string, text: string): [start: number, end: number][] {
  const spans: [number, number][] = [];
  for (let at = text.indexOf(form); at >= 0; at = text.indexOf(form, at + form.length)) {
    // A very short secret occurs inside other words by chance, and masking it there would reveal it.
    const before = text[at - 2] === "\\" ? "" : (text[at - 1] ?? "");
    const isInWord = /\w/.test(before + (text[at + form.length] ?? ""));
    if (form.length >= telltaleLength || !isInWord) spans.push([at, at + form.length]);
  }
  return spans;
}

/** Whether a message contains part of a secret, ignoring letter case. */
export function betrays(message: string, secrets: string[]): boolean {
  const text = message.toLowerCase();
  return secrets.some((secret) => {
    const [lower, length] = [secret.toLowerCase(), Math.min(telltaleLength, secret.length)];
    for (let at = 0; at + length <= text.length; at++) if (lower.includes(text.slice(at, at + length))) return true;
    return false;
  });
}
