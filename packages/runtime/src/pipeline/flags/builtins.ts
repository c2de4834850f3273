import type { Command, Parameter, Signature, Spec } from "@sigline/spec";
import { fieldOf, longFlagsOf, memoize, own, parametersOf, type Route, signaturesOf } from "@sigline/spec/model";

export const shells = ["bash", "zsh", "fish", "powershell", "nushell"] as const;

export const formats = ["table", "json", "jsonl", "yaml", "csv", "tsv"] as const;

/** Our own flags. A parameter with the same flag hides one. */
export const builtins = {
  yes: { name: "yes", description: "Go ahead without asking.", schema: { type: "boolean" } },
  config: {
    name: "config",
    description: "Read this config file.",
    valueName: "file",
    complete: "file",
    schema: { type: "string" },
  },
  noConfig: { name: "noConfig", description: "Read no config file.", schema: { const: true } },
  json: { name: "json", description: "Print the result as JSON.", schema: { type: "boolean" } },
  format: {
    name: "format",
    description: "Print the result in this format.",
    valueName: "format",
    schema: { type: "string", enum: [...formats] },
  },
  fields: { name: "fields", description: "Print only these fields.", valueName: "a,b", schema: { type: "string" } },
  noHeader: { name: "noHeader", description: "Print no header in a table, CSV or TSV.", schema: { const: true } },
  completion: {
    name: "completion",
    description: "Print a shell's completion script.",
    valueName: "shell",
    schema: { type: "string", enum: [...shells] },
  },
  version: { name: "version", description: "Print the version.", schema: { const: true } },
  help: { name: "help", short: "h", description: "Print this help.", schema: { const: true } },
} satisfies Record<string, Parameter>;

export function isBuiltin(parameter: Parameter): boolean {
  return !!parameter.schema && own<Parameter>(builtins, parameter.name)?.schema === parameter.schema;
}

const yesFlagOf = /* @__PURE__ */ memoize(({ short }: { short?: string }): Parameter => ({ ...builtins.yes, short }));

/** Whether a variable or a config key may set our `--format` for a command. A parameter of that name takes both. */
export function hasFormatSetting(route: Route): boolean {
  const { name } = builtins.format;
  const isRival = (one: Parameter): boolean => one.name === name || longFlagsOf(fieldOf(one)).includes(name);
  const hasRival = (signature: Signature): boolean => parametersOf(route, signature).some(isRival);
  return route.spec.formatSettings === true && !signaturesOf(route.command).some(hasRival);
}

function hasPassthrough({ parameters = [] }: Signature): boolean {
  return parameters.some(({ passthrough }) => passthrough);
}

/** Those that the spec has for one of its commands. */
export function builtinsOf(spec: Spec, command: Command = spec): Parameter[] {
  const { confirm } = command;
  const { config, noConfig, json, format, fields, completion, version, help } = builtins;
  const all: Parameter[] = [...(spec.config ? [config, noConfig] : []), json];
  if (confirm) all.unshift(yesFlagOf(confirm));
  if (spec.formats) all.push(format, fields);
  // A passthrough keeps the word, which it was given before this flag existed.
  if (spec.formats && !signaturesOf(command).some(hasPassthrough)) all.push(builtins.noHeader);
  return [...all, completion, version, help];
}
