import { type Field, fieldsOf, isNegatable, type Route, signaturesOf } from "@sigline/spec/model";
import type { Surroundings } from "../../core/host.js";
import type { Program } from "../../core/program.js";
import { type FlagTable, flagTable, visibleFlags } from "../../pipeline/flags/table.js";
import { showsNegation } from "../../presentation/help/entries.js";
import { wordType } from "../../presentation/help/placeholder.js";
import { hasHelpCommand, helpCommandSummary, usefulBuiltins } from "../../presentation/help/sections.js";
import { cursorAfter } from "./cursor.js";
import { type Candidate, type CompletionOffer, matching } from "./offer.js";
import { valueOffer } from "./values.js";

/** The completions for a word that starts with `prefix`. Without `dynamic`, no user code runs. */
export async function candidatesFor(
  program: Program,
  wordsBefore: readonly string[],
  prefix: string,
  surroundings: Surroundings,
  { dynamic }: { dynamic: boolean },
): Promise<CompletionOffer> {
  const { route, flags, commandsOf, value, input } = cursorAfter(program, wordsBefore, surroundings);
  // Only the plugin knows its own arguments.
  if (route.command["x-plugin"]) return { candidates: [], paths: "file" };
  const context = { program, route, input, dynamic, host: surroundings };

  // The unfinished line may match any overload.
  const tables = flags ? signaturesOf(route.command).map((signature) => flagTable(route, signature)) : [];
  const flagsOffered = (): Candidate[] =>
    matching(
      tables.flatMap((table) => flagCandidates(table, prefix, commandsOf ?? route)),
      prefix,
    );

  const attached = /^--([^=]+)=/.exec(prefix);
  if (flags && attached) {
    const match = tables.map((table) => table.long(attached[1] as string)).find(Boolean);
    if (!match || match.negated) return { candidates: [] };
    return valueOffer({ field: match.field, type: wordType(match.field) }, attached[0], prefix, context);
  }
  if (flags && /^-(?![\d.])/.test(prefix)) return { candidates: flagsOffered() };

  const commands = commandsOf ? matching(commandCandidates(commandsOf, prefix), prefix) : [];
  if (value) {
    const offer = await valueOffer(value, "", prefix, context);
    // File names are only a guess for plain text, so do not let them crowd out the commands.
    const paths = commandsOf && !value.field.options.complete ? undefined : offer.paths;
    return { candidates: [...commands, ...offer.candidates], ...(paths && { paths }) };
  }
  return { candidates: commandsOf ? commands : flagsOffered() };
}

/** An alias is offered only if the command's name does not match the typed prefix. */
function commandCandidates(group: Route, prefix: string): Candidate[] {
  const commands = group.command.commands?.filter(({ hidden, unavailable }) => !hidden && !unavailable) ?? [];
  const candidates = commands.map(({ name, aliases = [], summary }) => ({
    value: [name, ...aliases].find((word) => word.startsWith(prefix)) ?? name,
    description: summary,
  }));
  return hasHelpCommand(group) ? [...candidates, { value: "help", description: helpCommandSummary }] : candidates;
}

function flagCandidates(table: FlagTable, prefix: string, route: Route): Candidate[] {
  const parameters = [...table.parameters, ...usefulBuiltins(route, table)];
  const fields = parameters.flatMap(fieldsOf).filter(({ options, parameter }) => !options.hidden && !parameter.hidden);
  return fields.flatMap((field) =>
    spellingsOf(field, table, prefix).map((value) => ({ value, description: field.description })),
  );
}

/** A flag is offered once, by its first name, unless the typed prefix matches only another spelling. */
function spellingsOf(field: Field, table: FlagTable, prefix: string): string[] {
  const { longs, shorts } = visibleFlags(table, field);
  const names = [...longs.map((name) => `--${name}`), ...shorts.map((letter) => `-${letter}`)];
  const first = names.filter((name) => name.startsWith(prefix)).slice(0, 1);
  const isWanted = prefix.startsWith("--no") || showsNegation(field, table);
  const negation = `no-${field.flag}`;
  return isNegatable(field) && isWanted && table.long(negation)?.field === field ? [...first, `--${negation}`] : first;
}
