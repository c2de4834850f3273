import type { Command, Parameter } from "@sigline/spec";
import {
  casesOf,
  type Field,
  fieldOf,
  parametersOf,
  propertyFields,
  type Route,
  readsConfig,
  routesFrom,
  signaturesOf,
  spellingsOf,
} from "@sigline/spec/model";
import { builtins, hasFormatSetting } from "../../pipeline/flags/builtins.js";

/** A parameter of one command, and whether a config section may set it. */
export interface Setting {
  route: Route;
  field: Field;
  /** Why the section may not set the parameter. */
  barred?: "positional" | "output" | "no-config";
}

/** The keys that one section of a config file can have. The top of the file is the root's section. */
export class SectionKeys {
  readonly route: Route;
  #targets?: Map<string, Setting[]>;
  #commands?: Map<string, Command>;

  constructor(route: Route) {
    this.route = route;
  }

  /** The command whose section `key` opens. */
  commandFor(key: string): Command | undefined {
    this.#commands ??= commandsBySpelling(this.route.command.commands ?? []);
    return this.#commands.get(key);
  }

  /** The parameters that `key` names, here and in the commands below. */
  targetsFor(key: string): Setting[] {
    return (
      this.#index()
        .get(lettersOf(key))
        ?.filter(({ field }) => isKeyOf(key, field)) ?? []
    );
  }

  /** The names to suggest for an unknown key. */
  suggestions(): string[] {
    const targets = [...this.#index().values()].flat().filter(({ barred, field }) => !barred && !field.options.hidden);
    const commands = this.route.command.commands?.filter(({ hidden }) => !hidden) ?? [];
    return [...new Set([...targets.map(({ field }) => field.flag), ...commands.map(({ name }) => name)])];
  }

  #index(): Map<string, Setting[]> {
    if (this.#targets) return this.#targets;
    this.#targets = new Map();
    for (const target of routesFrom(this.route).flatMap((route) => targetsOf(route, this.route))) {
      const { flag, options } = target.field;
      for (const letters of new Set([flag, ...(options.aliases ?? [])].map(lettersOf))) {
        const targets = this.#targets.get(letters) ?? [];
        targets.push(target);
        this.#targets.set(letters, targets);
      }
    }
    return this.#targets;
  }
}

/** The property that `key` names inside an object. */
export function propertyFor(key: string, parent: Field): Field | undefined {
  return propertyFields(parent).find((field) => key === field.path.at(-1) || spellingsOf(field).includes(key));
}

function targetsOf(route: Route, section: Route): Setting[] {
  const parameters = [...new Set(signaturesOf(route.command).flatMap((signature) => parametersOf(route, signature)))];
  if (hasFormatSetting(route)) parameters.push(builtins.format);
  // Overloads share config values by name, so a name counts as positional if it is positional in any overload.
  const positionals = new Set(parameters.filter(({ positional }) => positional).map(({ name }) => name));
  const barredOf = (parameter: Parameter): Setting["barred"] => {
    if (parameter.noConfig || !readsConfig(route)) return "no-config";
    if (route.command === section.command) return undefined;
    if (positionals.has(parameter.name)) return "positional";
    // A key that was meant for another command must never pick a file to overwrite.
    return parameter.file?.use === "write" && !section.command.parameters?.includes(parameter) ? "output" : undefined;
  };
  return parameters.map((parameter) => ({ route, field: fieldOf(parameter), barred: barredOf(parameter) }));
}

function isKeyOf(key: string, field: Field): boolean {
  return spellingsOf(field).includes(key) || !!field.options.aliases?.some((alias) => casesOf(alias).includes(key));
}

function commandsBySpelling(commands: Command[]): Map<string, Command> {
  const named = commands.flatMap((command) =>
    [command.name, ...(command.aliases ?? [])].map((name) => [name, command] as const),
  );
  const respelled = named.flatMap(([name, command]) => casesOf(name).map((key) => [key, command] as const));
  return new Map([...respelled, ...named]);
}

/** Reduces a name to the letters that all its spellings share. */
function lettersOf(name: string): string {
  return name.toLowerCase().replace(/[\s_=-]/g, "");
}
