import type { Parameter, Signature } from "@sigline/spec";
import {
  childRoute,
  defaultCommandOf,
  fieldOf,
  isBare,
  isGroup,
  isList,
  isRunnable,
  parametersOf,
  propertyFields,
  type Route,
  signaturesOf,
} from "@sigline/spec/model";
import { layOut, type StyledLine, type StyledSpan } from "../../terminal/wrap.js";
import { usersOf } from "./context.js";
import { commonTerm, fieldName, placeholderOf, positionalTerm } from "./placeholder.js";
import { firstSentence } from "./prose.js";
import { describeType } from "./types.js";
import { commandName } from "./words.js";

/** One way to write a command line. */
export interface UsageLine {
  /** The words that select the command. */
  command: string;
  /** What follows them: `[flags]`, `--token <string>`, `<name>`. */
  terms: string[];
  /** An overload's own summary. */
  summary?: string;
}

/** The first way to write a command, as one line. */
export function usageLine(route: Route): string {
  return usageText(usagesOf(route)[0] as UsageLine);
}

export function usageText({ command, terms }: UsageLine): string {
  return [command, ...terms].join(" ");
}

/** One usage line per overload. A group also gets a `<command>` line, and the lines of its default command. */
export function usagesOf(route: Route): UsageLine[] {
  const command = commandName(route);
  const own = isRunnable(route.command) ? signatureUsages(route, command) : [];
  if (!isGroup(route.command)) return own;
  const required = parametersOf(route).filter(
    (one) => one.required && !one.positional && usersOf(route, one).every(Boolean),
  );
  const fallback = defaultRoute(route);
  return [
    { command, terms: ["<command>", ...required.map(flagTerm), "[flags]"] },
    ...(fallback && isRunnable(fallback.command) ? signatureUsages(fallback, command) : own),
  ];
}

/** The command that runs when no word names one. */
export function defaultRoute(route: Route): Route | undefined {
  const command = defaultCommandOf(route.command);
  return command && childRoute(route, command);
}

function signatureUsages(route: Route, command: string): UsageLine[] {
  const signatures = signaturesOf(route.command);
  const hasOwnSummaries = signatures.some(({ summary }) => summary && summary !== route.command.summary);
  const usageOf = (terms: string[], { summary }: Signature): UsageLine => ({
    command,
    terms,
    summary: hasOwnSummaries && summary ? firstSentence(summary) : undefined,
  });
  const usages =
    signatures.length > mostOverloads
      ? familiesOf(signatures).map((family) => usageOf(commonTerms(route, family), family[0] as Signature))
      : signatures.map((signature) => usageOf(termsOf(route, signature, signatures), signature));
  return [...new Map(usages.map((usage) => [JSON.stringify(usage), usage])).values()];
}

/** The terms of a family of overloads, without what tells them apart. */
function commonTerms(route: Route, family: Signature[]): string[] {
  const flags = parametersOf(route, family[0]).filter(({ required, positional }) => required && !positional);
  const lists = family.map(positionalsOf);
  const length = Math.max(...lists.map((list) => list.length));
  const positionals = Array.from({ length }, (_, index) => {
    const fields = lists.flatMap((list) => list[index] ?? []).map(fieldOf);
    return commonTerm(fields, fields.length === family.length);
  });
  return [...flags.map(flagTerm), "[flags]", ...positionals];
}

function termsOf(route: Route, signature: Signature, signatures: Signature[]): string[] {
  const parameters = parametersOf(route, signature).filter((one) => one.required || !one.hidden);
  // Show what distinguishes the overloads: the flags that only some have, and the types that differ.
  const others = signatures.filter((other) => other !== signature).map((other) => parametersOf(route, other));
  const namesakes = ({ name }: Parameter): Parameter[] => others.flat().filter((other) => other.name === name);
  const typeOf = (parameter: Parameter): string => describeType(fieldOf(parameter).type);
  const differsInType = (parameter: Parameter): boolean =>
    namesakes(parameter).some((other) => typeOf(other) !== typeOf(parameter));
  const isDistinctive = (parameter: Parameter): boolean =>
    namesakes(parameter).length < others.length || differsInType(parameter);
  const spares = sparesOf(parameters);
  const flags = parameters.flatMap((parameter) => {
    if (parameter.positional || spares.includes(parameter)) return [];
    if (parameter.undotted) return neededInside(parameter);
    if (isRequired(parameter, signature)) return flagTerm(parameter);
    return isDistinctive(parameter) ? `[${flagTerm(parameter)}]` : [];
  });
  const positionals = parameters
    .filter((one) => one.positional || spares.includes(one))
    .sort((one, other) => Number(one.afterDashes ?? 0) - Number(other.afterDashes ?? 0))
    .map((one, at, all) => {
      const term = positionalTerm(fieldOf(one), differsInType(one));
      return all[at - 1]?.afterDashes ? term.replace("-- ", "") : term;
    });
  return [...flags, "[flags]", ...positionals];
}

/** Whether a parameter is required, either itself or by every member of a union. */
export function isRequired({ name, required }: Parameter, { unions = [] }: Signature): boolean {
  if (required) return true;
  return unions.some(({ optional, members }) => !optional && members.every((one) => one.required?.includes(name)));
}

/** The spare parameters to show as positionals. A switch is clearer as a flag, and nothing after a list gets a word. */
function sparesOf(parameters: Parameter[]): Parameter[] {
  const line = parameters.filter((one) => one.positional || (one.spare && !one.undotted && !isBare(fieldOf(one))));
  const list = line.findIndex((one) => isList(fieldOf(one).type));
  return line.filter((one, index) => one.spare && (list < 0 || index <= list));
}

function neededInside(parameter: Parameter): string[] {
  const fields = parameter.required ? propertyFields(fieldOf(parameter)) : [];
  return fields.filter((one) => one.required && !isBare(one)).map((one) => fieldName(one) + placeholderOf(one));
}

function flagTerm(parameter: Parameter): string {
  const field = fieldOf(parameter);
  return fieldName(field) + placeholderOf(field);
}

// The most usage lines in a terminal. Markdown and man pages list them all.
const mostUsages = 5;

/** The lines that start with "Usage:", for a terminal. */
export function usageLines(usages: UsageLine[], width: number): StyledLine[] {
  const label = "Usage: ";
  const indent = " ".repeat(label.length);
  const shown = usages.length > mostUsages + 1 ? usages.slice(0, mostUsages) : usages;
  const lines = shown.flatMap(({ command, terms, summary }) => {
    const spans = terms.flatMap((text): StyledSpan[] => [{ text: " " }, { text, whole: true }]);
    return [
      ...layOut([{ text: command, style: "cyan" }, ...spans], width - label.length, 2),
      ...(summary ? layOut([{ text: `  ${summary}`, style: "dim" }], width - label.length, 2) : []),
    ];
  });
  if (shown !== usages)
    lines.push(
      ...layOut([{ text: `and ${usages.length - mostUsages} more forms`, style: "dim" }], width - label.length),
    );
  const first: StyledSpan[] = [{ text: "Usage:", style: "bold" }, { text: " " }];
  return lines.map((line, index) => [...(index === 0 ? first : [{ text: indent }]), ...line]);
}

/** Up to this many overloads are shown one by one. A package's function may have twenty. */
export const mostOverloads = 4;

function positionalsOf({ parameters = [] }: Signature): Parameter[] {
  return parameters.filter(({ positional, required, hidden }) => positional && (required || !hidden));
}

/** Groups overloads that can share a usage line: they need the same flags, and their positionals' names agree. */
function familiesOf(signatures: Signature[]): Signature[][] {
  const flagsOf = ({ parameters = [] }: Signature): string =>
    parameters.flatMap(({ name, positional, required }) => (required && !positional ? name : [])).join();
  const areAlike = (one: Signature, other: Signature): boolean => {
    const others = positionalsOf(other);
    const agree = positionalsOf(one).every(({ name }, index) => (others[index]?.name ?? name) === name);
    return agree && flagsOf(one) === flagsOf(other);
  };
  const families: Signature[][] = [];
  for (const signature of signatures) {
    const family = families.find((members) => members.every((member) => areAlike(member, signature)));
    if (family) family.push(signature);
    else families.push([signature]);
  }
  return families;
}
