import { fieldsKeptFromMcp, isKeptFromMcp, parametersOf, rootRoute, routesFrom } from "@sigline/spec/model";
import { expect, test } from "vitest";
import { extract, specOf } from "./support";

/** Each command that agents cannot call, and each field that they cannot give. */
function keptIn(spec) {
  return routesFrom(rootRoute(spec))
    .filter(({ command }) => command.handler)
    .flatMap((route) => {
      if (isKeptFromMcp(route)) return route.command.name;
      return parametersOf(route)
        .flatMap(fieldsKeptFromMcp)
        .map(({ flag }) => `--${flag}`);
    });
}

const ok = "export function ok() {}\n";
const wrap = "const wrap = <A extends unknown[]>(fn: (...args: A) => void) => (...args: A) => fn(...args);\n";
const provider = (comment, parameters = "") =>
  `interface Db { url: string }\n/** @context ${comment} */ export const db = (${parameters}): Db => ({ url: "" });\nexport function drop(db: Db) {}`;

test.each([
  "/** @noMcp */ export function drop() {}",
  "/** Drops it. @noMcp, since it is for people. */ export function drop() {}",
  "/** @noMcp: people only */ export function drop() {}",
  "// @noMcp\n/** Drops it. */ export function drop() {}",
  "/** @noMcp */ export const db = { drop() {} };",
  "/** @noMcp */ export class Db { drop() {} }",
  `${wrap}/** @noMcp */ function inner() {}\nexport const drop = wrap(inner);`,
  "interface Api { drop(): void }\nexport const api: Api = { /** @noMcp */ drop() {} };",
  "class Base { /** @noMcp */ drop() {} }\nexport class Sub extends Base { drop() {} }",
  "/** @noMcp */ function step() {}\nexport const drop = [step];",
  "export function drop(a: string): void;\n/** @noMcp */ export function drop(a: number): void;\nexport function drop() {}",
  provider("@noMcp"),
  "/** @noMcp */ export const auth = (next: () => unknown) => next();\n/** @around auth */ export function drop() {}",
  { "cli.ts": `${ok}export * as db from "./db";`, "db.ts": "/** @module @noMcp */\nexport function drop() {}" },
  { "cli.ts": `${ok}/** @noMcp */ export * from "./db";`, "db.ts": "export function drop() {}" },
])("the command is kept from MCP in %j", (source) =>
  expect(keptIn(specOf(typeof source === "string" ? ok + source : source))).toEqual(["drop"]),
);

test.each([
  ["export function f(a = 1, /** @noMcp */ url = '') {}", "--url"],
  ["/** @param url Where. @noMcp */ export function f(a = 1, url = '') {}", "--url"],
  ["export function f(\n  url = '', // @noMcp\n  /** A. */ a = 1,\n) {}", "--url"],
  ["/** @noMcp */ type Url = string;\nexport function f(a = 1, url: Url[] = []) {}", "--url"],
  ["export function f(a: number, /** @noMcp */ options: { url: string }) {}", "--url"],
  ["export function f({ /** Where. */ url }: { /** @noMcp */ url: string }) {}", "--url"],
  ["export function f(options: { kind: 'a'; url: string } | { kind: 'b'; /** @noMcp */ url: string }) {}", "--url"],
  ["export function f(db: { port: number; /** @noMcp */ url: string }) {}", "--db.url"],
  ["/** @param db.url @noMcp */ export function f(db: { port: number; url: string }) {}", "--db.url"],
  ["export function f(jobs: { /** @noMcp */ url: string }[]) {}", "--jobs"],
  ["export function f(/** @contents */ job: { /** @noMcp */ url: string }) {}", "--job"],
  [provider("", "a = 1, /** @noMcp */ url = ''"), "--url"],
  [`${wrap}export const f = wrap((a: number, /** @noMcp */ url: string) => {});`, "--url"],
  ["export const f: (a: number, to: string) => void = (a, /** @noMcp */ url) => {};", "--to"],
  ["class A { f(a = 1, /** @noMcp */ url = '') {} }\nexport class B extends A { f(a = 1, url = '') {} }", "--url"],
  [
    "export function f(a: number, url: string): void;\nexport function f(a: number, /** @noMcp */ url: string) {}",
    "--url",
  ],
])("in %j, agents cannot give %s", (source, flag) => expect(keptIn(extract(ok + source).spec)).toEqual([flag]));

test.each(["nomcp", "noMCP", "no-mcp", "noMpc", "notMcp"])("@%s warns, and applies", (name) => {
  const { spec, diagnostics } = extract(
    `${ok}/** Drops it @${name} for now */ export function drop() {}\nexport function f(/** @${name} */ url = "") {}`,
  );
  expect(keptIn(spec)).toEqual(["drop", "--url"]);
  expect(diagnostics.map(({ severity, code }) => `${severity} ${code}`)).toEqual(Array(2).fill("warning unknown-tag"));
});

test("on a @param with a wrong name it warns, and holds for every parameter", () => {
  const { spec, diagnostics } = extract(`${ok}/** @param uri @noMcp */ export function f(a = 1, url = "") {}`);
  expect([keptIn(spec), diagnostics.map(({ severity }) => severity)]).toEqual([["--a", "--url"], ["warning"]]);
});

test.each(["Has no `@noMcp`.", "Ask @nomad or @noop.", "Mail ops@nomcp."])("%j is prose", (text) =>
  expect(keptIn(specOf(`${ok}/** ${text} */ export function f() {}`))).toEqual([]),
);
