import { type Command, type Parameter, type Spec, withFormatVersion } from "@sigline/spec";
import { camelCase } from "@sigline/spec/model";
import type { Lose, Losses } from "./losses.js";
import { type Flag, isHelpFlag, type Outline, type Positional, unlessEmpty } from "./outline.js";
import { flagParameter, positionalParameter } from "./to-parameter.js";
import { addRelations, loseChains } from "./to-relations.js";

/** The parameters that a command inherits. */
interface ParametersInReach {
  path: string[];
  /** The name of each shared parameter, by its spellings. */
  shared: Map<string, string>;
  /** The parameters of the groups above, the nearest first. */
  outer: Parameter[];
  losses: Losses;
}

export function specOf(outline: Outline, losses: Losses): Spec {
  const { name, ...root } = commandOf(outline, { path: [], shared: new Map(), outer: [], losses });
  // Through JSON, to drop what is undefined.
  return withFormatVersion(JSON.parse(JSON.stringify({ sigline: 1, name, version: outline.version, ...root })));
}

function commandOf(outline: Outline, scope: ParametersInReach): Command {
  const { path, losses } = scope;
  const isGroup = outline.commands.length > 0;
  const [names, shared] = [new Map(scope.shared), new Map(scope.shared)];
  const taken = new Set<string>();

  const flags = ownFlags(outline.flags, scope).map((flag) => {
    const main = flag.spellings.find(isLong) ?? (flag.spellings[0] as string);
    const wanted = isLong(main) ? identifierOf(main) : main.slice(1);
    // A parameter replaces a shared parameter of the same name, which is correct only if both have the same flag.
    const isFree = (name: string): boolean => scope.shared.get(main) === name || !isNameOfShared(name, scope);
    const name = freeName(wanted, "Flag", (one) => !taken.has(one) && isFree(one));
    taken.add(name);
    for (const spelling of flag.spellings) {
      names.set(spelling, name);
      if (flag.shared) shared.set(spelling, name);
    }
    const parameter = flagParameter(name, flag, losses.at(...path, main));
    return isGroup && !flag.shared ? { ...parameter, shared: false } : parameter;
  });

  const positionals = positionalsOf(outline.positionals, scope, (positional) => {
    const isFree = (name: string): boolean => !taken.has(name) && !isNameOfShared(name, scope);
    const name = freeName(identifierOf(positional.value.name), "Arg", isFree);
    taken.add(name);
    names.set(positional.value.name, name);
    return name;
  });

  const commands = distinctCommands(outline, scope);
  const hasDefault = commands.some(({ name, aliases }) =>
    [name, ...aliases].includes(outline.defaultCommand as string),
  );
  if (outline.defaultCommand !== undefined && !hasDefault) losses.at(...path)("a default command that is not declared");
  if (hasDefault && positionals.length > 0)
    losses.at(...path)("positionals beside a default command, which gets their words");
  const parameters = [...positionals, ...flags];
  const inReach = [...parameters, ...scope.outer];
  const exclusive = exclusiveOf(outline.exclusive, names, losses.at(...path));
  addRelations(outline, parameters, (one) => inReach.find(({ name }) => name === names.get(one)), losses.at(...path));
  loseChains(parameters, exclusive, losses.at(...path));
  const inner = commands.map((one) => commandOf(one, { path: [...path, one.name], shared, outer: inReach, losses }));
  // A sigline group passes its effect down, which would be wrong for a command that declares none.
  const keepsEffect = inner.every(({ effect }) => effect);
  if (outline.effect && !keepsEffect) losses.at(...path)("the effect of a group that has a command with none");
  return {
    name: outline.name,
    aliases: unlessEmpty(outline.aliases),
    summary: outline.help,
    description: outline.description,
    examples: unlessEmpty(outline.examples),
    heading: outline.heading,
    effect: keepsEffect ? outline.effect : undefined,
    hidden: outline.hidden || undefined,
    deprecated: outline.deprecated,
    runnable: (isGroup && outline.runnable && !hasDefault) || undefined,
    defaultCommand: hasDefault ? outline.defaultCommand : undefined,
    parameters: unlessEmpty(parameters),
    exclusive: unlessEmpty(exclusive),
    commands: unlessEmpty(inner),
  };
}

const isLong = (spelling: string): boolean => spelling.startsWith("--");
const isNameOfShared = (name: string, { shared }: ParametersInReach): boolean => [...shared.values()].includes(name);

/** `--dry-run` is `dryRun`, and `TOOL@VERSION` is `toolVersion`. */
function identifierOf(text: string): string {
  const words = text.match(/[\p{L}\p{N}]+/gu) ?? ["value"];
  return camelCase(words.map((word) => (word === word.toUpperCase() ? word.toLowerCase() : word)).join("-"));
}

function freeName(wanted: string, suffix: string, isFree: (name: string) => boolean): string {
  let name = wanted;
  for (let attempt = 1; !isFree(name); attempt++) name = `${wanted}${suffix}${attempt > 1 ? attempt : ""}`;
  return name;
}

/** The flags that become parameters, without built-in flags and duplicate spellings. */
function ownFlags(flags: Flag[], { path, losses }: ParametersInReach): Flag[] {
  const declared = new Set<string>();
  return flags.flatMap(withNegation(path, losses)).flatMap((flag) => {
    const builtin = isHelpFlag(flag) ? ["--help", "-h"] : flag.action && ["--version"];
    const spellings = [...new Set(flag.spellings)].filter((spelling) => {
      const lose = losses.at(...path, spelling);
      if (builtin) {
        if (!builtin.includes(spelling)) lose(`another spelling of ${builtin[0]}`);
      } else if (declared.has(spelling)) lose("a flag that its command declares twice");
      else if (/^(--[^\s=-][^\s=]*|-[^\s=-])$/u.test(spelling)) return declared.add(spelling);
      else lose("a flag that is neither --word nor -x");
      return false;
    });
    return spellings.length > 0 ? [{ ...flag, spellings }] : [];
  });
}

/** sigline's negation is always `--no-x`, so any other negation becomes a separate switch. */
const withNegation =
  (path: string[], losses: Losses) =>
  (flag: Flag): Flag[] => {
    const { negation, spellings, shared, hidden } = flag;
    if (negation === undefined || spellings.includes(negation.replace(/^--no-/, "--"))) return [flag];
    losses.at(...path, negation)("that one flag negates another");
    return [flag, { spellings: [negation], help: `The opposite of ${spellings.at(-1)}.`, shared, hidden }];
  };

/** The first positional that must follow `--`, and all later positionals, get the words after `--`. */
function positionalsOf(all: Positional[], scope: ParametersInReach, nameOf: (one: Positional) => string): Parameter[] {
  const start = all.findIndex(({ doubleDash }) => doubleDash === "required");
  const before = start < 0 ? all : all.slice(0, start);
  const after = all.slice(before.length).map((one): Positional => ({ ...one, doubleDash: "required" }));
  return [before, after].flatMap((side) => sideOf(side, scope, nameOf));
}

function sideOf(
  all: Positional[],
  { path, losses }: ParametersInReach,
  nameOf: (one: Positional) => string,
): Parameter[] {
  const list = all.find(({ value }) => value.range);
  const kept = all.filter((one) => one === list || !one.value.range);
  // A last list can take flags as plain words, starting after the positional before it.
  const stopper = list && list === kept.at(-1) ? (kept.at(-2) ?? list) : undefined;
  const passesThrough = [stopper, stopper && list].some((one) => one?.doubleDash === "automatic");
  return all.map((positional) => {
    const lose = losses.at(...path, `<${positional.value.name}>`);
    const parameter = positionalParameter(nameOf(positional), positional, lose);
    if (positional === list && list !== all.at(-1) && list.value.range?.max !== undefined)
      lose("that a full list leaves the next words to the next positional");
    if (positional.doubleDash === "automatic" && positional !== stopper) lose("the exact word at which flags end");
    if (kept.includes(positional))
      return { ...parameter, passthrough: (positional === list && passesThrough) || undefined };
    lose("a second list of positionals, which is now a flag");
    return {
      ...parameter,
      positional: undefined,
      afterDashes: undefined,
      flag: undefined,
      shared: false,
      "x-positional": true,
      "x-after-double-dash": parameter.afterDashes,
    };
  });
}

function exclusiveOf(lists: string[][], names: Map<string, string>, lose: Lose): string[][] {
  const resolved = lists.map((list) => {
    if (list.some((member) => !names.has(member))) lose("a conflict with a flag that is not declared");
    return [...new Set(list.flatMap((member) => names.get(member) ?? []))];
  });
  const distinct = new Map(resolved.map((list) => [JSON.stringify(list.toSorted()), list]));
  return [...distinct.values()].filter((list) => list.length > 1);
}

/** The commands of a group, without names and aliases that are unusable or ambiguous. */
function distinctCommands({ commands }: Outline, { path, losses }: ParametersInReach): Outline[] {
  const words = new Set<string>();
  const claim = (word: string): boolean => {
    const isUsable = !/^$|^-|\s/.test(word) && !words.has(word);
    if (!isUsable) losses.at(...path, word)("a command or alias that is declared twice, or is not one plain word");
    words.add(word);
    return isUsable;
  };
  return commands.filter(({ name }) => claim(name)).map((one) => ({ ...one, aliases: one.aliases.filter(claim) }));
}
