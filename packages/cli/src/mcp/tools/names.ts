/** The longest name of a tool or a key that model APIs take. */
const longestName = 64;

/** Clients accept only ASCII, so `é` becomes `e`, and other letters become their code points. */
export function inAscii(name: string): string {
  const bare = name.normalize("NFKD").replace(/[\u0300-\u036f]/g, "");
  return bare.replace(/[^ -~]/gu, (letter) => `u${letter.codePointAt(0)?.toString(16)}`);
}

/** Truncates `name`, and adds a number if it is taken. */
export function freeName(name: string, isTaken: (name: string) => boolean): string {
  let free = name.slice(-longestName);
  for (let number = 2; isTaken(free); number++) free = `${name}_${number}`.slice(-longestName);
  return free;
}

export function isSafeKey(key: string): boolean {
  // A client that copies a schema with `=` would lose `__proto__`.
  return /^[\w.-]{1,64}$/.test(key) && key !== "__proto__";
}

/** A safe replacement for each unsafe key: `$skip` becomes `skip`, and `page[size]` becomes `page_size`. */
export function safeKeys(keys: string[]): Map<string, string> {
  const taken = new Set(keys);
  const names = new Map<string, string>();
  for (const key of new Set(keys.filter((one) => !isSafeKey(one)))) {
    const words = inAscii(key).match(/[a-z\d.-]+/gi) ?? ["key"];
    const name = freeName(words.join("_"), (one) => taken.has(one));
    taken.add(name);
    names.set(key, name);
  }
  return names;
}
