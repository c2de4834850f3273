import type { Command, Parameter, Spec } from "@sigline/spec";
import { rootRoute, routeTo } from "@sigline/spec/model";
import { describe, expect, test } from "vitest";
import { helpPage, manOf, markdownPage } from "../../src/presentation/docs/index.js";
import { firstSentence } from "../../src/presentation/help/prose.js";

const specOf = (command: Partial<Command>): Spec => ({ sigline: 2, name: "x", ...command });
const help = (command: Partial<Command>, path: string[] = [], columns = 80) =>
  helpPage(routeTo(specOf(command), path) ?? expect.fail(), columns).text;
const markdown = (command: Partial<Command>) => markdownPage(rootRoute(specOf(command))).text;

describe("a list of commands", () => {
  const unavailable = { reason: "It takes a function." };
  const commands = [
    { name: "map", summary: "Map it.", heading: "Lists", unavailable },
    { name: "zip", summary: "Zip two. Then stop.", heading: "Lists" },
    { name: "trim", summary: "Trim it.", heading: "Text" },
    { name: "take", summary: "Take some.", heading: "Lists" },
    { name: "secret", heading: "Hidden", hidden: true },
    { name: "each", unavailable },
  ];

  test("has one sentence each under its headings, and the unavailable ones last", () => {
    expect(help({ commands })).toContain(`
Lists:
  zip             Zip two.
  take            Take some.

Text:
  trim            Trim it.

Other commands:
  help [command]  Print a command's help.

Unavailable commands:
  map  each

General flags:`);
  });

  test("starts with the commands that have no heading", () => {
    const page = help({ commands: [...commands, { name: "plain" }] });
    expect(page).toMatch(/\nCommands:\n {2}plain\n {2}help .*\n\nLists:/);
  });

  test("leaves the rest to each command's own help", () => {
    expect(help({ commands }, ["zip"])).toContain("Zip two. Then stop.");
    expect(help({ commands }, ["map"])).toContain("Unavailable: It takes a function.");
  });

  test("is the same in Markdown and man", () => {
    expect(markdown({ commands })).toContain("**Lists**\n\n- [`zip`](#x-zip): Zip two.\n- [`take`](#x-take)");
    expect(markdown({ commands })).toContain("**Unavailable commands**\n\n[`map`](#x-map), [`each`](#x-each)\n");
    expect(manOf(specOf({ commands }))).toContain('.SH "LISTS"\n.TP\n\\fBzip\\fR\nZip two.\n');
    expect(manOf(specOf({ commands }))).toContain('.SH "UNAVAILABLE COMMANDS"\n\\fBmap\\fR, \\fBeach\\fR\n');
  });
});

test.each([
  ["One. Two.", "One."],
  ["Really? Yes.", "Really?"],
  ["Use a list, e.g. Arrays. More.", "Use a list, e.g. Arrays."],
  ["Like `a. B` does. More.", "Like `a. B` does."],
  ["Sort (by name. Or age) it. `x` too.", "Sort (by name. Or age) it."],
  ["Needs Node.js 20.1 or so", "Needs Node.js 20.1 or so"],
  ["Ask J. Smith. Now.", "Ask J. Smith."],
  ["配備します。次に進みます。", "配備します。"],
])("the first sentence of %j is %j", (text, sentence) => {
  expect(firstSentence(text)).toBe(sentence);
});

test("a heading gathers positionals, flags, dotted flags and shared flags", () => {
  const heading = "Network";
  const proxy = { name: "proxy", heading, schema: { type: "object", properties: { url: { type: "string" } } } };
  const parameters = [proxy, { name: "plain" }, { name: "host", positional: true, heading }] as Parameter[];
  const page = help({ parameters: [{ name: "port", heading }], commands: [{ name: "c", parameters }] }, ["c"]);
  expect(page.match(/^(\w.*:$| +[-[][\w.\]-]+)/gm)?.map((line) => line.trim())).toEqual([
    ...["Flags:", "--plain"],
    ...["Network:", "[host]", "--proxy", "--proxy.url", "--port"],
    ...["General flags:", "--json", "-h"],
  ]);
});

describe("the usage line", () => {
  const positional = (name: string, type: string, required = true) =>
    ({ name, positional: true, required, schema: { type } }) as Parameter;
  const overloaded = ([parameters, ...others]: Parameter[][]) =>
    help({ parameters, overloads: others.map((parameters) => ({ parameters })) });

  test("stands for many overloads at once, and so does each row", () => {
    const forms = ["string", "number", "null"].flatMap((type) => [
      [positional("path", type)],
      [positional("path", type), positional("fallback", "string")],
    ]);
    expect(overloaded(forms)).toContain(`Usage: x [flags] <path> [fallback]

Positionals:
  <path>      (null, string or number; or --path)
  <fallback>  (string; or --fallback)
`);
  });

  test("counts the forms past the fifth", () => {
    const page = overloaded([..."abcdefgh"].map((name) => [positional(name, "string")]));
    expect(page).toContain("x [flags] <e>\n       and 3 more forms\n");
  });

  test("leaves a long type to the row", () => {
    const colour = { ...positional("value", "string"), schema: { enum: ["crimson", "turquoise", "aquamarine"] } };
    const page = overloaded([[colour], [positional("value", "number")]]);
    expect(page).toContain("Usage: x [flags] <value>\n       x [flags] <value:number>\n");
    expect(page).toContain("one of: crimson, turquoise, aquamarine");
  });
});

describe("a comment", () => {
  const table = "| Mode | Does |\n|---|---|\n| `a\\|b` | Checks every file twice over |";

  test("keeps a table as it is written, and wraps its cells where it is too wide", () => {
    expect(help({ description: `Modes:\n${table}` })).toContain(`Modes:\n\n${table.replace(/^/gm, "  ")}\n`);
    expect(help({ description: table }, [], 30)).toContain(`
  | Mode  | Does             |
  | ----- | ---------------- |
  | \`a|b\` | Checks every     |
  |       | file twice over  |
`);
  });

  test("keeps a table in Markdown, with or without its outer bars", () => {
    expect(markdown({ description: table })).toContain(`\n\n${table}\n\n`);
    expect(markdown({ description: "a | b\n--|--\n1 | <i>" })).toContain("| a | b |\n|---|---|\n| 1 | &lt;i&gt; |");
  });

  test("keeps the levels and numbers of a list", () => {
    const description = "2. a\n   - b\n     - c\n   - d\n3. e";
    expect(help({ description })).toContain("2. a\n  - b\n    - c\n  - d\n3. e\n");
    expect(markdown({ description })).toContain(description);
  });
});
