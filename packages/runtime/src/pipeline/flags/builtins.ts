import type { Command, Parameter, Spec } from "@sigline/spec";
import { memoize, own } from "@sigline/spec/model";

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

/** Those that the spec has for one of its commands. */
export function builtinsOf(spec: Spec, { confirm }: Command = spec): Parameter[] {
  const { config, noConfig, json, format, fields, completion, version, help } = builtins;
  const all: Parameter[] = [...(spec.config ? [config, noConfig] : []), json];
  if (confirm) all.unshift(yesFlagOf(confirm));
  if (spec.formats) all.push(format, fields);
  return [...all, completion, version, help];
}
