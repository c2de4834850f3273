import type { Parameter } from "@sigline/spec";
import {
  fieldOf,
  findCommand,
  hasContext,
  isGroup,
  lineageOf,
  type Route,
  readsConfig,
  sharedParameters,
  signaturesOf,
} from "@sigline/spec/model";
import { builtins, isBuiltin } from "../../pipeline/flags/builtins.js";
import { mayHaveFields } from "../../pipeline/flags/result-fields.js";
import { type FlagTable, flagTable } from "../../pipeline/flags/table.js";
import { usersOf } from "./context.js";
import { commandEntry, flagEntries, type HelpEntry, positionalEntry } from "./entries.js";
import { commonTerm } from "./placeholder.js";
import { describeShape } from "./types.js";
import { defaultRoute, mostOverloads } from "./usage.js";
import { listed, unique } from "./words.js";

export interface HelpSection {
  /** `unavailable` commands are only named. `builtin` flags come from sigline. */
  kind: "commands" | "unavailable" | "positionals" | "flags" | "builtin";
  title: string;
  /** Never empty. */
  entries: HelpEntry[];
}

export const helpCommandSummary = "Print a command's help.";

export function sectionsOf(route: Route): HelpSection[] {
  const fallback = defaultRoute(route);
  const table = flagTable(route);
  const isListed = (one: Parameter): boolean => !hasContext(lineageOf(route)) || usersOf(route, one).some(Boolean);
  const shared = sharedParameters(route)
    .filter(isListed)
    .flatMap((parameter) => {
      // The group that declares a flag also says what it excludes.
      const signature = route.groups.find((group) => group.parameters?.includes(parameter)) ?? route.command;
      return flagEntries(parameter, { route, signature, table });
    });
  const ours = usefulBuiltins(route, table).flatMap((one) =>
    flagEntries(one, { route, signature: route.command, table }),
  );
  return [
    ...commandSections(route),
    ...joined([
      ...ownSections(route, ""),
      ...(fallback ? ownSections(fallback, ` of ${fallback.command.name}, the default command`) : []),
      ...underHeadings("flags", "Shared flags", shared),
      ...underHeadings("builtin", "General flags", ours),
    ]),
  ];
}

/** A group's commands, and our `help` at the root. */
export function commandSections(route: Route): HelpSection[] {
  const commands = route.command.commands?.filter(({ hidden }) => !hidden) ?? [];
  const available = commands.filter(({ unavailable }) => !unavailable).map((command) => commandEntry(command, route));
  const unavailable = commands
    .filter(({ unavailable }) => unavailable)
    .map(({ name }) => ({ names: [name], facts: [], subject: { command: [...route.path, name] } }));
  const help = { names: ["help"], placeholder: " [command]", description: helpCommandSummary, facts: [] };
  const hasOnlyHeadings = available.length > 0 && available.every(({ heading }) => heading && heading !== "Commands");
  return joined([
    ...underHeadings("commands", "Commands", available),
    ...underHeadings("commands", hasOnlyHeadings ? "Other commands" : "Commands", hasHelpCommand(route) ? [help] : []),
    ...underHeadings("unavailable", "Unavailable commands", unavailable),
  ]);
}

export function hasHelpCommand(route: Route): boolean {
  return route.path.length === 0 && isGroup(route.command) && !findCommand(route.command, "help");
}

/** `--version` and `--completion` apply to the whole CLI, so only the root's help lists them. */
export function usefulBuiltins(route: Route, table: FlagTable): Parameter[] {
  const isAboutCli = (parameter: Parameter): boolean =>
    isBuiltin(parameter, "version") || isBuiltin(parameter, "completion");
  const isAboutConfig = (parameter: Parameter): boolean =>
    parameter === builtins.config || parameter === builtins.noConfig;
  const useful = table.builtins.filter(
    (one) => (route.path.length === 0 || !isAboutCli(one)) && (readsConfig(route) || !isAboutConfig(one)),
  );
  if (route.spec.formats && !isGroup(route.command) && !signaturesOf(route.command).some(mayHaveFields))
    return useful.filter((parameter) => parameter !== builtins.fields && parameter !== builtins.noHeader);
  return useful;
}

/** Makes one section per entry, for `joined` to merge. Entries without a heading come first, under `title`. */
function underHeadings(kind: HelpSection["kind"], title: string, entries: HelpEntry[], titleEnd = ""): HelpSection[] {
  return entries
    .toSorted((one, other) => Number(Boolean(one.heading)) - Number(Boolean(other.heading)))
    .map((entry) => ({ kind, title: (entry.heading ?? title) + titleEnd, entries: [entry] }));
}

/** Merges sections that have the same title, at the position of the first. */
function joined(sections: HelpSection[]): HelpSection[] {
  const byTitle = new Map<string, HelpSection>();
  for (const section of sections) {
    const first = byTitle.get(section.title);
    if (first) first.entries.push(...section.entries);
    else byTitle.set(section.title, section);
  }
  return [...byTitle.values()];
}

function ownSections(route: Route, titleEnd: string): HelpSection[] {
  const signatures = signaturesOf(route.command);
  const positionals: [Parameter, HelpEntry][] = [];
  const flags: HelpEntry[] = [];
  for (const signature of signatures) {
    const scope = { route, signature, table: flagTable(route, signature) };
    for (const parameter of signature.parameters?.filter(({ hidden }) => !hidden) ?? []) {
      if (parameter.positional) positionals.push([parameter, positionalEntry(parameter, scope)]);
      flags.push(...flagEntries(parameter, scope));
    }
  }
  const rows = signatures.length > mostOverloads ? oneForEachName(positionals) : positionals.map(([, entry]) => entry);
  const all = withoutRepeats(rows);
  // A section with a heading may hold positionals and flags, and aligns with the flags.
  const headed = all.filter(({ heading }) => heading);
  const plain = all.filter(({ heading }) => !heading);
  return [
    ...underHeadings("positionals", "Positionals", plain, titleEnd),
    ...underHeadings("flags", "Flags", [...headed, ...withoutRepeats(flags)], titleEnd),
  ];
}

/** Overloads often have parameters in common. */
function withoutRepeats(entries: HelpEntry[]): HelpEntry[] {
  return [...new Map(entries.map((entry) => [JSON.stringify({ ...entry, subject: undefined }), entry])).values()];
}

/** Merges the overloads' positionals by name. A row shows the types from any overload, and the facts true in all. */
function oneForEachName(positionals: [Parameter, HelpEntry][]): HelpEntry[] {
  return unique(positionals.map(([{ name }]) => name)).map((name) => {
    const namesakes = positionals.filter(([parameter]) => parameter.name === name);
    const [fields, entries] = [namesakes.map(([one]) => fieldOf(one)), namesakes.map(([, entry]) => entry)];
    const first = entries.find(({ description }) => description) ?? (entries[0] as HelpEntry);
    const facts = first.facts.filter((fact) => entries.every((entry) => entry.facts.includes(fact)));
    const shapes = fields.flatMap((field) => field.type.shapes);
    const types = unique(shapes.map((shape) => describeShape(shape))).toSorted((a, b) => a.length - b.length);
    const hasOneType = entries.every((entry) => entry.facts[0] === first.facts[0]);
    const names = [commonTerm(fields, true)];
    return { ...first, names, facts: hasOneType ? facts : [listed(types, "or", 5), ...facts] };
  });
}
