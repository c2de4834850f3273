import type { Spec } from "@sigline/spec";
import { rootRoute, usageStatusOf } from "@sigline/spec/model";
import type { HelpEntry } from "../help/entries.js";
import type { HelpModel } from "../help/model.js";
import { blocksOf } from "../help/prose.js";
import type { HelpSection } from "../help/sections.js";
import type { UsageLine } from "../help/usage.js";
import { factsText, modelsFrom, termOf } from "./models.js";
import { bold, escaped, filled, inline, verbatim } from "./roff.js";

/** The reference of a CLI as one man page, for section 1. */
export function manOf(spec: Spec, date: Date = new Date()): string {
  const [root, ...commands] = modelsFrom(rootRoute(spec)) as [HelpModel, ...HelpModel[]];
  const title = spec.name.toUpperCase().replace(/[^\w.+-]/g, "_");
  const source = escaped([spec.name, spec.version].filter(Boolean).join(" "));
  const summary = root.summary?.trim().replace(/\.$/, "") || "a command-line tool";
  const section = (title: string, lines: string[]): string[] =>
    lines.length > 0 ? [`.SH "${escaped(title.toUpperCase())}"`, ...withoutFirstBreak(lines)] : [];
  const lines = [
    `.TH "${title}" 1 ${date.toISOString().slice(0, 10)} "${source}" "User Commands"`,
    // A flag that is split by a hyphen, or spread over a line, is hard to copy.
    ".nh",
    ".ad l",
    ...section("Name", filled(`${escaped(root.name)} \\- ${inline(summary)}`)),
    ...section("Synopsis", usageLines(root.usages)),
    ...section("Description", [...warningLines(root), ...prose(root.description, ".PP")]),
    ...root.sections.flatMap((one) => section(one.title, sectionLines(one))),
    ...section("Command reference", commands.flatMap(commandLines)),
    ...section("Files", prose(root.config, ".PP")),
    ...section("Examples", exampleLines(root.examples)),
    ...section("Exit status", exitStatusesOf(spec).flatMap(entryLines)),
  ];
  return `${lines.join("\n")}\n`;
}

function exitStatusesOf(spec: Spec): HelpEntry[] {
  const wrong = "The command line, the environment or a config file is wrong.";
  const meanings = new Map([
    [0, "Success."],
    [1, "The command failed. It may also choose another status."],
  ]);
  const status = usageStatusOf(spec);
  meanings.set(status, status === 1 ? `${wrong} Or the command failed, and chose no other status.` : wrong);
  return [...meanings].map(([code, description]) => ({ names: [String(code)], description, facts: [] }));
}

function commandLines(page: HelpModel): string[] {
  const titled = (title: string, lines: string[]): string[] =>
    lines.length > 0 ? [".PP", ...filled(`\\fI${escaped(title)}:\\fR`), ...lines] : [];
  const lines = [
    ...prose(page.summary, ".PP"),
    ...warningLines(page),
    ...usageLines(page.usages),
    ...(page.aliases.length > 0 ? [".PP", ...filled(`Alias: ${page.aliases.map(bold).join(", ")}`)] : []),
    ...prose(page.description, ".PP"),
    ...page.sections.flatMap((section) => titled(section.title, sectionLines(section))),
    ...titled("Examples", exampleLines(page.examples)),
  ];
  return [`.SS "${escaped(page.name)}"`, ...withoutFirstBreak(lines)];
}

/** A heading already starts a paragraph. */
function withoutFirstBreak(lines: string[]): string[] {
  return lines[0] === ".PP" ? lines.slice(1) : lines;
}

function warningLines({ warning }: HelpModel): string[] {
  return warning ? [".PP", ...filled(bold(warning))] : [];
}

function usageLines(usages: UsageLine[]): string[] {
  return usages.flatMap(({ command, terms, summary }, index) => [
    index === 0 ? ".PP" : ".br",
    ...filled([bold(command), ...terms.map(escaped), summary ? `\\(em ${inline(summary)}` : ""].join(" ")),
  ]);
}

function exampleLines(examples: string[]): string[] {
  return examples.length > 0 ? verbatim(examples.join("\n")) : [];
}

function sectionLines({ kind, entries }: HelpSection): string[] {
  if (kind !== "unavailable") return entries.flatMap(entryLines);
  return [".PP", ...filled(entries.map((entry) => bold(termOf(entry))).join(", "))];
}

function entryLines(entry: HelpEntry): string[] {
  const { description, warning, choices = [], placeholder = "" } = entry;
  const term = termOf(entry);
  const text = [
    ...prose(description, ".sp"),
    ...(warning ? filled(bold(warning)) : []),
    ...filled(escaped(factsText(entry))),
    ...choices.flatMap((one) => [
      ".br",
      ...filled(bold(one.value) + (one.description ? `: ${inline(one.description)}` : "")),
    ]),
  ];
  // The tag must be one input line. Its spaces are escaped so that linters do not ask to wrap it.
  const tag = (bold(term.slice(0, term.length - placeholder.length)) + escaped(placeholder)).replaceAll(" ", "\\ ");
  return [".TP", tag, ...(/^\.(sp|br)$/.test(text[0] ?? "") ? text.slice(1) : text)];
}

/** A description, with `gap` before each paragraph. */
function prose(description: string | undefined, gap: ".PP" | ".sp"): string[] {
  return blocksOf(description ?? "").flatMap((block) => {
    if (block.kind === "paragraph") return [gap, ...filled(inline(block.text))];
    if (block.kind !== "item") return [gap, ...verbatim(block.text)];
    const marker = /\d/.test(block.marker) ? block.marker : "\\(bu";
    return [`.RS ${2 + block.depth * 4}`, `.IP ${marker} 4`, ...filled(inline(block.text)), ".RE"];
  });
}
