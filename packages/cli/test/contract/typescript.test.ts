import { diffSpecs, validateSpec } from "@sigline/spec";
import ts from "typescript";
import { expect, it } from "vitest";
import { specOf } from "../../../extract/test/support.js";
import { converted, typeErrorsOf } from "./typescript-support.js";

const modules: Record<string, string> = {};

/** Converts a spec, and requires a module of which the extractor has nothing to say. */
function convert(fields) {
  const spec = { sigline: 3, name: "tool", ...fields };
  expect(validateSpec(spec)).toEqual([]);
  const { text, again, diagnostics, lost } = converted(spec);
  modules[`module${Object.keys(modules).length}.ts`] = text;
  expect(diagnostics, text).toEqual([]);
  const changes = diffSpecs(spec, again).changes.map(({ level, code }) => `${level} ${code}`);
  return { text, again, changes, lost: lost.join("\n") };
}

it.each([
  [
    "the file's tags",
    `/**
      * A tool.
      * @module
      * @envPrefix APP
      * @config
      * @configLayers
      * @envFile a.env b.env
      * @formats settings
      * @plugins
      * @builtin version -V
      * @builtin completion off
      * @usageStatus 1
      * @takesNext
      * @example tool a --x "@y"
      */
     export function a(x?: string, y?: string) {}`,
  ],
  [
    "a command's tags",
    `/** Log. */
     export function logged(next: () => Promise<unknown>, quiet = false) { return next(); }
     export const show = (row: { id: number }) => "";
     /**
      * List.
      * @alias ls
      * @heading All things
      * @deprecated Use other.
      * @confirm Drop {table}?
      * @around logged
      * @render show
      * @columns id
      * @exclusive force all
      * @envPrefix LIST
      * @noMcp
      * @returns A row.
      */
     export function list(table: string, /** @implies yes */ force = false, all = false): { id: number } { throw 1; }
     export async function* watch(): AsyncGenerator<{ at: Date; size: bigint }> {}`,
  ],
  [
    "a parameter's tags",
    `export const seconds = (word: string) => 1;
     export const names = (prefix: string) => [prefix];
     export function a(
       /** @env ONE @env TWO @secret @prompt Which token? */ token: string,
       /** @flag loud @alias noisy @count @noConfig @noMcp @hidden */ verbose = 0,
       /** @separator " " @takesAll @uniqueItems @minLength 2 @requires token */ tags: string[] = ["ab"],
       /** @implies tags=cd,ef where="1" @takesBoolean */ ci = true,
       /** @path dir @complete names @valueName DIR */ where?: string,
       /** @parse seconds */ timeout?: number,
       /** @json */ data?: unknown,
       /** @afterDashes */ rest: string[] = [],
     ) {}`,
  ],
  [
    "types",
    `enum Level { Low, /** Loud. */ VeryHigh }
     /** @integer @minimum 1 */ type Port = number;
     interface Tree { /** @short n */ name: string; children?: Tree[] }
     type Nested = string | Nested[];
     export function a(level = Level.VeryHigh, at?: [x: Port, y?: number], tree?: Tree, size: \`\${number}px\` = "1px") {}
     export function b(big = 5n, ids?: Set<Port>, map?: Map<string, Date>, nested?: Nested, limits = { cpu: 1 }) {}
     export function c(options: { kind: "a"; x: number } | { kind: "b"; y?: string }) {}
     export function d(name: string): void;
     export function d(x: number, y: number): void;
     export function d() {}
     export function e(rows: AsyncIterable<{ id: Port }>, /** @contents */ text: string) {}
     export function f(day: Temporal.PlainDate, /** @json @positional */ value?: unknown) {}`,
  ],
  [
    "providers that only some commands need",
    `type Db = { url: string };
     type Log = { on: boolean };
     /** @context */ export const db = (url = "x"): Db => ({ url });
     /** @context @envPrefix LOG */ export const log = (color = true, level = 1): Log => ({ on: color });
     export const a = (db: Db, log: Log) => {};
     export const group = { b: (log: Log) => {}, c: () => {} };`,
  ],
])("keeps %s", (_, source) => {
  const { changes, lost } = convert(specOf(source));
  expect(changes).toEqual([]);
  expect(lost.replace(/^not kept: (the code of|what providers make).*\n?/gm, "")).toBe("");
});

it.each([
  "Ends */ export const x = 1; /** here",
  "\\@ is written so, and **/ too",
  "@hidden",
  "Mail @confirm or @short x, {@link a} and @around it",
  "One ` tick",
  "```",
  "Args:",
  'A "quote", a \\ and ${x}',
  `${"word ".repeat(18)}- item ${"word ".repeat(17)}1. item @hidden`,
])("keeps the text %j as text", (text) => {
  const parameters = [{ name: "p", short: "q", description: text, schema: { enum: [text, "b"], default: text } }];
  const { again } = convert({ summary: text, commands: [{ name: "a", aliases: ["b"], summary: text, parameters }] });
  const [command, other] = again.commands;
  expect([other, command.hidden, command.confirm, command.aliases]).toEqual([undefined, undefined, undefined, ["b"]]);
  expect(command.parameters).toMatchObject([{ short: "q", schema: { default: text } }]);
  // A fence that is open would hide the tags, so it is closed.
  if (text !== "```")
    expect([again.summary, command.summary, command.parameters[0].description]).toEqual([text, text, text]);
});

it("keeps a description's sections, indentation and line breaks", () => {
  const description = "Options:\n  all: every one\n\n@example is no tag\n\n```\n@hidden\n```";
  expect(convert({ summary: "A tool.", description }).changes).toEqual([]);
});

it("escapes a comment's end in a tag, and leaves out a tag whose value would start another", () => {
  const { again, lost } = convert({ parameters: [{ name: "a", env: "A*/B", heading: "x @hidden" }] });
  expect(again.parameters).toEqual([{ name: "a", env: "A*/B", schema: { type: "string" } }]);
  expect(lost).toBe("not kept: a value that @heading cannot have (--a)");
});

it("keeps names that JavaScript reserves or that collide", async () => {
  const names = ["delete", "default", "then", "name", "length", "db:all", "db-all", "a-1", "globals", "constructor"];
  const parameters = ["class", "__proto__", "Error", "options", "a b"].map((name, index) => ({
    name,
    positional: index < 2,
    schema: { type: "string", default: name },
  }));
  const commands = names.map((name) => ({ name, parameters }));
  const group = {
    name: "new",
    runnable: true,
    parameters: [{ name: "this", schema: { default: "x", type: "string" } }],
    commands,
  };
  const { changes, lost, text } = convert({ parameters: [{ name: "globals" }], commands: [...commands, group] });
  expect([changes, lost]).toEqual([[], ""]);
  const { outputText } = ts.transpileModule(text, { compilerOptions: { module: ts.ModuleKind.ESNext } });
  const module = await import(`data:text/javascript,${encodeURIComponent(outputText)}`);
  expect(() => module.new.name_({}, {}, {})).toThrow("not implemented");
});

it.each([
  [{ commands: [{ name: "_run" }] }, "not in kebab-case, which is now an alias", ["minor command-renamed"]],
  [{ parameters: [{ name: "x", flag: false, short: "x" }] }, "has no long flag", ["minor flag-added"]],
  [{ runnable: true, commands: [{ name: "tool" }] }, 'the default command "tool2"', ["minor command-added"]],
  [{ name: "7-zip", runnable: true, commands: [{ name: "a" }] }, '"the7-zip"', ["minor command-added"]],
  [{ name: "new", runnable: true, commands: [{ name: "a" }] }, '"main"', ["minor command-added"]],
  [{ parameters: [{ name: "a", hiddenAliases: ["bb"] }] }, "an alias is hidden", []],
])("says what it cannot keep of %j", (fields, loss, changes) => {
  const result = convert(fields);
  expect(result.lost).toContain(loss);
  expect(result.changes).toEqual(changes);
});

it("names a field that it does not know", () => {
  expect(converted({ sigline: 3, name: "a", parameters: [{ name: "b", later: true }] }).lost).toEqual([
    'not kept: "later" (--b)',
  ]);
});

it("keeps every command from MCP when the root is", () => {
  const { again } = convert({ noMcp: true, commands: [{ name: "a" }, { name: "b" }] });
  expect(again.noMcp).toBe(true);
});

it("wrote only modules that pass tsc --strict", () => {
  expect(typeErrorsOf(modules)).toEqual([]);
});
