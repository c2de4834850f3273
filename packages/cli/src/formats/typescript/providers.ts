// A group's shared flags as a provider, whose value each command below takes.
import type { Parameter } from "@sigline/spec";
import { commandComment } from "./comment.js";
import { commandTags } from "./keys.js";
import {
  declareOptions,
  type FunctionSite,
  optionsBinding,
  type ParameterCode,
  parameterCode,
  wordAmong,
} from "./parameters.js";
import { commandsFrom, flagOf, isSwitch } from "./plan.js";
import { functionCode, Names, typeName, variableName } from "./syntax.js";

export interface SharedFlags {
  /** The names of the group's providers. */
  functions: string[];
  /** The parameter with which a function takes these flags, if any of them is the group's. */
  parameterFor(provided: Parameter[], locals: Names): string[][];
}

/**
 * Declares the provider of the group's shared flags. A command that redeclares or refuses a flag cannot use that
 * provider, so it gets another without the flag. Providers share the flags that they declare identically.
 */
export function declareProviders(site: FunctionSite, exclusive: string[][]): SharedFlags {
  const { module, command, losses } = site;
  const { shared, path } = command;
  if (shared.length === 0) return { functions: [], parameterFor: () => [] };
  const isRoot = path.length === 0;
  const stem = isRoot ? "globals" : variableName(...path, "shared");
  const lose = losses.at(...path);
  const prefixes = new Set(shared.map(({ envPrefix }) => envPrefix));
  const [prefix] = prefixes.size === 1 ? prefixes : [];
  const tags = [{ name: "context" }, ...commandTags({ envPrefix: prefix }, { module, lose, name: stem })];
  const options = shared.map((one) => {
    const code = parameterCode(prefix === undefined ? one : { ...one, envPrefix: undefined }, "option", site);
    // Commands receive the same type, and for them a flag with a default always has a value.
    return { ...code, isOptional: code.isOptional && code.initializer === undefined };
  });
  const optionsType = module.names.claim(isRoot ? "GlobalOptions" : typeName(stem, "options"));
  declareOptions(optionsType, options, module);

  const functions: string[] = [];
  const declare = (wanted: string, comment: string[], taken: string, flags: ParameterCode[]): string => {
    const name = module.names.claim(wanted);
    const type = module.names.claim(typeName(name));
    const { code, value } = optionsBinding(flags, taken, new Names());
    module.add(`type ${type} = ${taken};`);
    module.add(
      ...comment,
      ...functionCode(`${isRoot ? "export " : ""}function ${name}`, [code], type, `return ${value};`),
    );
    functions.push(name);
    return type;
  };
  const wordFor = (name: string): string | undefined => wordAmong(site.inReach, name);
  const summary = `Gives the flags that ${isRoot ? "all commands" : "this group's commands"} share.`;
  const comment = commandComment({ summary }, [
    ...tags,
    ...commandTags({ exclusive }, { module, lose, name: stem, wordFor }),
  ]);
  const keyOf = (provided: Parameter[]): string => shared.map((one) => Number(provided.includes(one))).join("");
  const typesByKey = new Map([[keyOf(shared), declare(stem, comment, optionsType, options)]]);

  for (const { provided } of commandsFrom(command).flatMap(({ signatures }) => signatures)) {
    const kept = options.filter((_, index) => provided.includes(shared[index] as Parameter));
    if (kept.length === 0 || typesByKey.has(keyOf(provided))) continue;
    const left = options.filter((one) => !kept.includes(one));
    const isPicked = kept.length < left.length;
    const names = (isPicked ? kept : left).map(({ parameter }) => parameter.name);
    const wanted = variableName(stem, isPicked ? "with" : "without", ...names.slice(0, 3));
    const taken = `${isPicked ? "Pick" : "Omit"}<${optionsType}, ${names.map((one) => JSON.stringify(one)).join(" | ")}>`;
    const summary = `For commands that do not share ${left.map(({ parameter }) => `--${flagOf(parameter)}`).join(", ")}.`;
    // The first provider's defaults apply here too. Only a switch needs its own, or it would default to `false` or 0.
    const flags = kept.map((one) => (isSwitch(one.parameter) ? one : { ...one, initializer: undefined }));
    typesByKey.set(keyOf(provided), declare(wanted, commandComment({ summary }, tags), taken, flags));
  }

  return {
    functions,
    parameterFor(provided, locals) {
      const type = typesByKey.get(keyOf(provided));
      return type ? [[`${locals.claim(isRoot ? "globals" : "shared", stem)}: ${type}`]] : [];
    },
  };
}
