// Tests letter case by mapping, since a Unicode property in a pattern would cost a millisecond at each start.
const isUpper = (character: string): boolean => character !== character.toLowerCase();
const isLower = (character: string): boolean => character !== character.toUpperCase();

/** `useTLSCert` and `use_tls_cert` are `use-tls-cert`; `userIDs` is `user-ids`. */
export function kebabCase(name: string): string {
  const characters = [...name];
  // Most names are one plain word, and compiling the patterns below would slow every start.
  if (characters.every((character) => character >= "a" && character <= "z")) return name;
  let result = "";
  characters.forEach((character, index) => {
    const [before, after] = [characters[index - 1], characters[index + 1] ?? ""];
    const isPlural = after === "s" && !isLower(characters[index + 2] ?? "");
    const startsWord = before && isUpper(character) && (!isUpper(before) || (isLower(after) && !isPlural));
    result += startsWord ? `-${character}` : character;
  });
  const dashed = result.toLowerCase().replace(/[\s_=-]+/g, "-");
  return dashed.replace(/^-|-$/g, "") || name;
}

export function snakeCase(name: string): string {
  return kebabCase(name).replaceAll("-", "_");
}

export function camelCase(name: string): string {
  return kebabCase(name).replace(/-(.)/gu, (_, letter: string) => letter.toUpperCase());
}

/** A flag as part of an environment variable's name: `db.max-size` is `DB_MAX_SIZE`. */
export function variableCase(flag: string): string {
  return flag.replace(/[.-]/g, "_").toUpperCase();
}

/** The keys that stand for a name in a config file. */
export function casesOf(name: string): string[] {
  return [name, snakeCase(name), camelCase(name)];
}
