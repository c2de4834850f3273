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
    const inUrl = [
      encodeURIComponent(new TextDecoder().decode(bytes)),
      String(new URLSearchParams({ "": text })).slice(1),
    ];
    return [text, inJson(text), inJson(inJson(text)), ...inUrl, ...base64FormsOf(bytes)];
  });
  // Other code that quotes, indents or splits a secret changes it only at these characters.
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
 * The bytes in base64: alone, and inside a longer text such as `user:token`. There they start at one of three offsets,
 * and the characters at each end also depend on the neighbours, so those are left off.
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
