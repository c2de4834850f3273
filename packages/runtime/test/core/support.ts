import { createCli } from "../../src/api/node/index.js";

export const string = { type: "string" };
export const number = { type: "number" };
export const boolean = { type: "boolean" };
export const list = (items) => ({ type: "array", items });
export const tuple = (...items) => ({ type: "array", items, minItems: items.length, maxItems: items.length });
export const record = (values) => ({ type: "object", additionalProperties: values });
export const anyOf = (...members) => ({ anyOf: members });
export const revived = (revival) => ({ type: "string", "x-revive": revival });
export const object = (properties, required = []) => ({
  type: "object",
  properties,
  required,
  additionalProperties: false,
});

export const flag = (name, schema = string, rest = {}) => ({ name, schema, ...rest });
export const positional = (name, schema = string, rest = {}) =>
  flag(name, schema, { positional: true, required: true, ...rest });
export const specOf = (parameters, rest = {}) => ({ sigline: 1 as const, name: "tool", parameters, ...rest });

const wordsOf = (line) => (typeof line === "string" ? line.split(" ").filter(Boolean) : line);

/** The input for a command line, or the codes of its problems. */
export function parsed(spec, line, env = {}) {
  const cli = createCli(spec);
  try {
    return cli.parse(wordsOf(line), { env }).input;
  } catch (error) {
    if (!error.problems) throw error;
    return error.problems.map(({ code }) => code);
  }
}

export function recordingHost(rest = {}) {
  const output = () => ({
    text: "",
    write(chunk) {
      this.text += chunk;
    },
  });
  return { stdout: output(), stderr: output(), ...rest };
}

export async function ran(spec, handlers, line, rest = {}) {
  const host = recordingHost(rest);
  const status = await createCli(spec, handlers).run(wordsOf(line), host);
  return { status, stdout: host.stdout.text, stderr: host.stderr.text };
}
