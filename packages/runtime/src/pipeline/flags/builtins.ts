import type { Command, Parameter, Signature, Spec } from "@sigline/spec";
import {
  type BuiltinName,
  builtinNames,
  fieldOf,
  hasBuiltin,
  longFlagsOf,
  memoize,
  own,
  parametersOf,
  type Route,
  shortsOfBuiltin,
  signaturesOf,
} from "@sigline/spec/model";

export const shells = ["bash", "zsh", "fish", "powershell", "nushell"] as const;

export const formats = ["table", "json", "jsonl", "yaml", "csv", "tsv"] as const;

/** The built-in flags. A parameter with the same flag hides the built-in. */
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

/**
 * Whether a parameter is a built-in, or the built-in `name`. Compares schemas, since a spec may use a modified copy.
 */
export function isBuiltin(parameter: Parameter, name = parameter.name): boolean {
  return !!parameter.schema && own<Parameter>(builtins, name)?.schema === parameter.schema;
}

const withShortFlags = /* @__PURE__ */ memoize((changes: NonNullable<Spec["builtins"]>) => {
  const copyOf = (name: BuiltinName): Parameter => {
    const [short, ...aliases] = shortsOfBuiltin({ builtins: changes }, name);
    return { ...builtins[name], short, aliases };
  };
  return new Map(builtinNames.map((name) => [name, copyOf(name)]));
});

/** A built-in flag, with the short flags that this spec gives it. */
export function builtinOf(spec: Spec, name: BuiltinName): Parameter {
  return (spec.builtins && withShortFlags(spec.builtins).get(name)) ?? builtins[name];
}

const yesFlagOf = /* @__PURE__ */ memoize(({ short }: { short?: string }): Parameter => ({ ...builtins.yes, short }));

/** Whether a variable or a config key may set the built-in `--format`. Not if the command has its own `format`. */
export function hasFormatSetting(route: Route): boolean {
  const { name } = builtins.format;
  const isRival = (one: Parameter): boolean => one.name === name || longFlagsOf(fieldOf(one)).includes(name);
  const hasRival = (signature: Signature): boolean => parametersOf(route, signature).some(isRival);
  return route.spec.formatSettings === true && !signaturesOf(route.command).some(hasRival);
}

function hasPassthrough({ parameters = [] }: Signature): boolean {
  return parameters.some(({ passthrough }) => passthrough);
}

/** The built-in flags of one command. */
export function builtinsOf(spec: Spec, command: Command = spec): Parameter[] {
  const { confirm } = command;
  const { config, noConfig, format, fields } = builtins;
  const kept = (...names: BuiltinName[]): Parameter[] =>
    names.filter((name) => hasBuiltin(spec, name)).map((name) => builtinOf(spec, name));
  const all: Parameter[] = [...(spec.config ? [config, noConfig] : []), ...kept("json")];
  if (confirm) all.unshift(yesFlagOf(confirm));
  if (spec.formats) all.push(format, fields);
  // For compatibility, a command with a passthrough still receives `--no-header` as a plain word.
  if (spec.formats && !signaturesOf(command).some(hasPassthrough)) all.push(builtins.noHeader);
  return [...all, ...kept("completion", "version", "help")];
}
