import type { Call } from "@sigline/runtime/run";
import type { Json } from "@sigline/spec";
import {
  type Field,
  fieldsOf,
  isJsonObject,
  isList,
  own,
  parametersOf,
  signaturesOf,
  snakeCase,
  wordOf,
} from "@sigline/spec/model";

/** Always quotes, since a shell expands some words in an assignment that it leaves alone as arguments. */
export function quoted(text: string): string {
  return `'${text.replaceAll("'", "'\\''")}'`;
}

/** `db.maxSize` is `arg_db_max_size`. A character that a shell does not allow in a name becomes `_`. */
function variableFor({ path }: Field): string {
  return `arg_${path
    .map(snakeCase)
    .join("_")
    .replace(/[^a-z0-9_]/gu, "_")}`;
}

/** The input as statements for bash and zsh. */
export function assignmentsOf({ route, input }: Call): string {
  const fields = new Map<string, Field>();
  for (const field of signaturesOf(route.command)
    .flatMap((one) => parametersOf(route, one))
    .flatMap(fieldsOf)) {
    const [name, otherName] = [field, fields.get(variableFor(field)) ?? field].map(({ path }) => path.join("."));
    if (name !== otherName)
      throw new Error(`"${otherName}" and "${name}" would both be ${variableFor(field)}. Rename one.`);
    fields.set(variableFor(field), field);
  }

  // Unset first: a variable may come from the environment, or have an attribute that evaluates assigned values.
  const lines = [
    `unset -v ${["sigline_command", ...fields.keys()].join(" ")}`,
    `sigline_command=${quoted(route.path.join(" "))}`,
  ];
  for (const [variable, field] of fields) {
    const shellWord = (value: Json): string => {
      const text = wordOf(value);
      if (text.includes("\0"))
        throw new Error(`The value for ${variable} has a NUL character, which a shell cannot hold.`);
      return quoted(text);
    };
    const given = field.path.reduce<Json | undefined>(
      (at, key) => (isJsonObject(at) ? own(at, key) : undefined),
      input,
    );
    const value = given ?? (isList(field.type) ? [] : undefined);
    if (Array.isArray(value)) lines.push(`${variable}=(${value.map(shellWord).join(" ")})`);
    else if (value !== undefined) lines.push(`${variable}=${shellWord(value)}`);
  }
  return `${lines.join("\n")}\n`;
}
