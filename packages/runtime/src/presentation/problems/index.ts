import { fieldOf, lineageOf, type Route } from "@sigline/spec/model";
import { printable } from "@sigline/spec/text";
import type { Host, OwningHost } from "../../core/host.js";
import type { Call, Refusal } from "../../core/outcome.js";
import { builtinOf } from "../../pipeline/flags/builtins.js";
import { flagTable, visibleFlags } from "../../pipeline/flags/table.js";
import { colorsFor } from "../../terminal/colors.js";
import { columnsOf } from "../../terminal/columns.js";
import { oneLine, painted, wrap } from "../../terminal/wrap.js";
import { sectionLines } from "../help/rows.js";
import { commandSections } from "../help/sections.js";
import { usageLines, usagesOf } from "../help/usage.js";
import { sentence } from "../help/words.js";
import { messageText } from "../message.js";
import { slipWarnings } from "./commands.js";
import { problemsOf } from "./problems.js";
import { givenPhrase } from "./quoting.js";

export { questionOf } from "./question.js";
export { problemsOf };

export function refusalText(refusal: Refusal, host: Pick<OwningHost, "stderr" | "env" | "invocation">): string {
  const { stderr, env, invocation } = host;
  const colors = colorsFor(stderr, env);
  // In a pipe each message stays on one line, for logs and for grep.
  const width = columnsOf(stderr, env) ?? Number.POSITIVE_INFINITY;
  const problems = problemsOf(refusal, env);
  const detail = (text: string): string[] => wrap([{ text: `  ${text}` }], width, colors, 2);
  const lines = problems.flatMap(({ message, hint }) => {
    const [first, ...others] = message.split("\n");
    return [
      ...wrap([{ text: "error:", style: "red" }, { text: ` ${first}` }], width, colors, 2),
      ...[...others, ...(hint?.split("\n") ?? [])].flatMap(detail),
    ];
  });

  const route = refusal.defaultOf ?? refusal.route;
  lines.push("", ...painted(usageLines(usagesOf(route), width), colors));
  if (problems.some(({ code, hint }) => code === "missing-command" || (code === "unknown-command" && !hint))) {
    const sections = sectionLines(commandSections(route), width);
    lines.push("", ...sections.flatMap((section) => [...painted(section, colors), ""]));
  }
  const request = helpRequest(route, invocation);
  if (request)
    lines.push(...wrap([{ text: `Run "${request}" for more.`, style: "dim" }], Number.POSITIVE_INFINITY, colors));
  return `${lines.join("\n").trimEnd()}\n`;
}

/** The command line that prints this command's help, unless the command's own flags hide `--help` and `-h`. */
function helpRequest(route: Route, invocation = route.spec.name): string | undefined {
  const { longs, shorts } = visibleFlags(flagTable(route), fieldOf(builtinOf(route.spec, "help")));
  if (longs.length + shorts.length === 0) return undefined;
  return printable([invocation, ...route.path, longs.length > 0 ? "--help" : `-${shorts[0]}`].join(" "));
}

export function warningText(outcome: Call | Refusal, { stderr, env }: Pick<Host, "stderr" | "env">): string {
  const label = colorsFor(stderr, env).yellow("warning:");
  const warnings = [...(outcome.warnings ?? [])];
  if (outcome.kind === "call") warnings.push(...deprecations(outcome));
  if (outcome.kind === "call" && outcome.slip) warnings.push(...slipWarnings(outcome.slip));
  return warnings.map((warning) => `${label} ${oneLine(warning)}\n`).join("");
}

function deprecations(call: Call): string[] {
  const chain = lineageOf(call.route);
  const commands = chain.map(({ deprecated }, depth) => {
    const words = chain.slice(0, depth + 1).map(({ name }) => name);
    return { name: `"${words.join(" ")}"`, deprecated };
  });
  const flags = call.deprecated.map((field) => {
    const origin = call.origins.get(field.path.join("."));
    return { name: messageText(givenPhrase({ field, origin }), call.nameOf), deprecated: field.options.deprecated };
  });
  return [...commands, ...flags].flatMap(({ name, deprecated }) => {
    if (!deprecated) return [];
    const advice = deprecated === true ? "" : ` ${sentence(deprecated)}`;
    return `${name} is deprecated.${advice}`;
  });
}
