import type { Command, Json, Parameter, Signature, Spec } from "@sigline/spec";
import {
  effectOf,
  fieldsKeptFromMcp,
  hasBuiltin,
  isGroup,
  isJsonObject,
  isRunnable,
  kebabCase,
  longFlagsOf,
  type Route,
  rootRoute,
  routesFrom,
  signaturesOf,
  turnsOn,
  usageStatusOf,
} from "@sigline/spec/model";
import { oneLine } from "../../terminal/wrap.js";
import { effectText } from "../help/effect.js";
import { helpModel, visibleRoutes } from "../help/model.js";
import { firstSentence } from "../help/prose.js";
import { usagesOf, usageText } from "../help/usage.js";
import { commandName, listed, sentence, shortened } from "../help/words.js";
import { type Content, type Element, element } from "./content.js";
import { markdownText } from "./markdown.js";
import { factsText, termOf } from "./models.js";
import { inline } from "./reference.js";

// An agent reads the whole file each time it uses the skill, and the format asks for under 5,000 tokens.
const mostCommands = 60;
const mostFlags = 20;
const mostExamples = 8;
const longestLine = 120;

/** A name that the Agent Skills format allows. The skill's folder has the same name. */
export function skillName({ name }: Spec): string {
  const words = kebabCase(name.normalize("NFKD").replace(/\p{M}/gu, ""))
    .toLowerCase()
    .match(/[a-z\d]+/g) ?? ["cli"];
  return words.join("-").slice(0, 64).replace(/-$/, "");
}

/** A `SKILL.md`: a short guide to the CLI for an agent that has a shell. */
export function skillOf(whole: Spec): string {
  if (whole.noMcp) throw new Error(`${whole.name} has no skill, since @noMcp keeps all of it from agents.`);
  const spec = forAgents(whole);
  const root = rootRoute(spec);
  const routes = visibleRoutes(root).filter(
    ({ groups, command }) => ![...groups, command].some((one) => one.unavailable),
  );
  const shown = shownRoutes(routes);
  const examples = routes.flatMap(({ command }) => command.examples?.slice(0, command === spec ? undefined : 1) ?? []);
  const kept = keptWords(whole);
  const isFit = (line: string): boolean =>
    line.length <= 2 * longestLine && !line.split(/[\s=]/).some((word) => kept.has(word));
  const short = examples.filter(isFit).slice(0, mostExamples);
  const section = (title: string, block: Element): Element[] =>
    block.children.length > 0 ? [element("h2", title), block] : [];
  const body = markdownText([
    element("h1", spec.name),
    ...[spec.summary, spec.description?.split("\n\n")[0]].flatMap((text) =>
      text ? element("p", ...inline(shortened(text, 600))) : [],
    ),
    ...section("Running it", element("ul", ...rulesOf(routes).map((rule) => element("li", ...rule)))),
    ...section(isGroup(spec) ? "Commands" : "Usage", element("ul", ...shown.map((one) => entryOf(one, shown)))),
    ...moreCommands(routes, shown),
    ...section(isGroup(spec) ? "Shared flags" : "Flags", element("ul", ...flagsOf(root))),
    ...section("Examples", element("pre", ...(short.length > 0 ? [short.join("\n")] : []))),
  ]);
  return `---\nname: ${yamlName(skillName(spec))}\ndescription: ${descriptionOf(spec, routes)}\n---\n\n${body}`;
}

/** A command without the commands and parameters that `@noMcp` marks, and with marked properties hidden. */
function forAgents<C extends Command>(command: C): C {
  const commands = command.commands?.filter(({ noMcp }) => !noMcp).map(forAgents);
  return {
    ...signatureForAgents(command),
    overloads: command.overloads?.map(signatureForAgents),
    commands,
    defaultCommand: commands?.find(({ name }) => name === command.defaultCommand)?.name,
  };
}

function signatureForAgents<S extends Signature>(signature: S): S {
  const isKept = (one: Parameter): boolean => fieldsKeptFromMcp(one).some(({ parent }) => !parent);
  const hideMarked = (_key: string, value: Json): Json =>
    isJsonObject(value) && value.noMcp === true ? { ...value, hidden: true } : value;
  // Positionals that follow an omitted positional can be given only by flag.
  const gap = signature.parameters?.findIndex((one) => one.positional && isKept(one)) ?? -1;
  const parameters = signature.parameters?.flatMap((one, index): Parameter[] => {
    if (isKept(one)) return [];
    const shown: Parameter = turnsOn(one, "noMcp") ? JSON.parse(JSON.stringify(one), hideMarked) : one;
    return [gap >= 0 && index > gap ? { ...shown, positional: undefined } : shown];
  });
  return { ...signature, parameters };
}

/** The names of the commands and flags that `@noMcp` marks, so that examples cannot reveal them. */
function keptWords(spec: Spec): Set<string> {
  const words = routesFrom(rootRoute(spec)).flatMap(({ command }) => {
    const parameters = signaturesOf(command).flatMap((signature) => signature.parameters ?? []);
    const fields = parameters.flatMap(fieldsKeptFromMcp);
    const flags = fields.flatMap((field) => [
      ...longFlagsOf(field).map((flag) => `--${flag}`),
      `-${field.options.short}`,
    ]);
    return command.noMcp ? [command.name, ...(command.aliases ?? [])] : flags;
  });
  return new Set(words);
}

/** YAML would read `2fa` as text, but not `1e3`, `2024-01-31` or `no`. */
function yamlName(name: string): string {
  return /^\d|^(true|false|null|yes|no|on|off|y|n)$/.test(name) ? `"${name}"` : name;
}

/** What the skill does and when to use it, as a YAML string. Some readers reject text that looks like markup. */
function descriptionOf({ name, summary }: Spec, routes: Route[]): string {
  const names = routes.flatMap(({ path }) => (path.length === 1 ? path : []));
  const commands = names.length > 0 ? `, whose commands are ${listed(names, "and", 20)}` : "";
  const what = summary ? `${sentence(shortened(summary, 500))} ` : "";
  const text = oneLine(`${what}Use when a task calls for the ${name} command-line tool${commands}.`);
  return JSON.stringify(shortened(text.replace(/[<>]/g, "").replace(/-{3,}/g, "--"), 1024));
}

/** The commands to list: all if they are few, or else as many levels as fit, with a group standing for its commands. */
function shownRoutes(routes: Route[]): Route[] {
  const downTo = (depth: number): Route[] =>
    routes.filter(({ path, command }) => (path.length < depth ? isRunnable(command) : path.length === depth));
  let depth = Math.max(1, ...routes.map(({ path }) => path.length));
  while (depth > 1 && downTo(depth).length > mostCommands) depth--;
  return downTo(depth).slice(0, mostCommands);
}

function entryOf(route: Route, shown: Route[]): Element {
  const { command } = route;
  const isClosed = isGroup(command) && !shown.some(({ groups }) => groups.includes(command));
  const usages = isClosed ? [`${commandName(route)} <command>`] : usagesOf(route).map(usageText);
  const usage = (isGroup(command) && !isClosed ? usages[1] : undefined) ?? usages[0] ?? "";
  const facts = [effectText(route)?.fact, command.confirm && "asks first", command.deprecated && "deprecated"];
  const known = facts.filter(Boolean).join("; ");
  const summary = shortened(firstSentence(command.summary ?? ""), longestLine);
  const code = element("code", usage.length > longestLine ? `${commandName(route)} …` : usage);
  return element("li", code, ...(summary ? [": ", ...inline(summary)] : []), known && ` (${known})`);
}

function moreCommands(routes: Route[], shown: Route[]): Element[] {
  const left = routes.filter((route) => isRunnable(route.command) && !shown.includes(route)).length;
  const { name } = (routes[0] as Route).spec;
  if (left === 0) return [];
  const help = [element("code", `${name} --help`), ", or ", element("code", "--help"), " after a group's name."];
  return [element("p", `${left} more commands are not listed here. Find them with `, ...help)];
}

function flagsOf(root: Route): Element[] {
  const sections = helpModel(root).sections.filter(({ kind }) => !/^(builtin|commands|unavailable)$/.test(kind));
  const entries = sections.flatMap((section) => section.entries);
  const items = entries.slice(0, mostFlags).map((entry) => {
    const text = shortened(`${firstSentence(entry.description ?? "")} ${factsText(entry)}`.trim(), longestLine);
    return element(
      "li",
      element("code", shortened(termOf(entry), longestLine)),
      ...(text ? [": ", ...inline(text)] : []),
    );
  });
  const more = element(
    "li",
    `${entries.length - mostFlags} more are in `,
    element("code", `${root.spec.name} --help`),
    ".",
  );
  return entries.length > mostFlags ? [...items, more] : items;
}

function rulesOf(routes: Route[]): Content[][] {
  const { spec } = routes[0] as Route;
  const help = element("code", `${spec.name}${isGroup(spec) ? " <command>" : ""} --help`);
  const json = hasBuiltin(spec, "json") ? "--json" : spec.formats && "--format json";
  const stream = json === "--json" ? " A stream gives one line for each item." : "";
  const rules: (Content[] | false)[] = [
    ["Run ", help, " before the first use: it lists every flag, with its type and default."],
    !!json && inline(`Add \`${json}\` to get the result as JSON on standard output.${stream}`),
    inline(
      `The status is 0 for success, and ${usageStatusOf(spec)} for a wrong command line: standard error then says how to fix it.`,
    ),
    routes.some(({ command }) => command.confirm) &&
      inline(
        `A command that asks first fails without a terminal. Add \`--yes\`${turnsOn(spec, "impliesYes") ? ", or a flag that implies it," : ""} only once the user has agreed to that very call.`,
      ),
    routes.some((route) => effectOf(route) === "destructive") &&
      inline("Run a destructive command only if the user has asked for it. Its help says whether it is one."),
    turnsOn(spec, "secret") &&
      inline("Keep secrets off the command line: help names the variables that they come from."),
  ];
  return rules.filter((rule) => rule !== false);
}
