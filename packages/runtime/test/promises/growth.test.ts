import { expect, test } from "vitest";
import { growthOf } from "../../../../test/support/steps.js";
import { createCli } from "../../src/api/node/index.js";
import { tableText } from "../../src/pipeline/print/table.js";
import { inputFrom } from "../config/project.js";
import { anyOf, boolean, flag, list, number, object, parsed, record, specOf, string, tuple } from "../core/support.js";

const self = () => ({ $ref: "#" });
const nest = (depth, wrap, leaf) => (depth === 0 ? leaf : wrap(nest(depth - 1, wrap, leaf)));
const inNext = (leaf) => (depth) => nest(depth, (inner) => `{"next":${inner}}`, leaf);
const trees = () => anyOf(object({ next: self(), x: number }), object({ next: self(), y: string }));
const forest = () => ({ ...anyOf(list(self()), self()), default: [] });

test.each([
  ["a wrong key", trees(), inNext('{"z":1}'), "unknown-key"],
  ["a wrong value", trees(), inNext('{"x":"a"}'), "invalid-value"],
  ["defaults", anyOf(object({ next: forest() }), object({ next: forest() })), inNext('{"z":1}'), "unknown-key"],
  ["lists", anyOf(list(self()), tuple(self())), (depth) => nest(depth, (inner) => `[${inner}]`, "1"), "invalid-value"],
  ["pairs", anyOf(record(self()), record(self())), (depth) => `${"a=".repeat(depth)}1`, "invalid-value"],
])("a union that holds itself, with %s, does not take twice as long for each level", async (_, schema, word, code) => {
  const spec = specOf([flag("it", schema)]);
  const refuse = (depth) => () => expect(parsed(spec, ["--it", word(depth)])).toEqual([code]);
  // A little over linear, since each place spells out its path. The limit on nesting bounds that.
  expect(await growthOf(refuse, 12)).toBeLessThan(6);
});

test.each([
  ["different flags", (names) => [names.map((name) => flag(name)), names.flatMap((name) => [`--${name}`, "v"])]],
  ["switches", (names) => [names.map((name) => flag(name, boolean)), names.map((name) => `--${name}`)]],
  ["uses of one flag", (names) => [[flag("tag", list(string))], names.flatMap((name) => ["--tag", name])]],
  ["keys of a record", (names) => [[flag("set", record(string))], names.map((name) => `--set=${name}=v`)]],
  [
    "properties of an object",
    (names) => [
      [flag("db", object(Object.fromEntries(names.map((name) => [name, string]))))],
      names.map((name) => `--db.${name}=v`),
    ],
  ],
])("a line of many %s is read in linear time", async (_, lineOf) => {
  const read = (size) => {
    const [parameters, words] = lineOf(Array.from({ length: size }, (_, at) => `k${at}`));
    const cli = createCli(specOf(parameters));
    return () => {
      const values = Object.values(cli.parse(words, {}).input);
      expect(Object.keys(values.length === 1 ? values[0] : values)).toHaveLength(size);
    };
  };
  expect(await growthOf(read, 96)).toBeLessThan(4.5);
});

test("members of a union that are tried after others give the same value", () => {
  const value = nest(30, (next) => ({ next, y: "a" }), {});
  expect(parsed(specOf([flag("it", trees())]), ["--it", JSON.stringify(value)])).toEqual({ it: value });
});

test.each([{ isTTY: true, columns: 80 }, {}])("rows that each have their own key are blocks on %j", async (stdout) => {
  const print = (size) => {
    const rows = Array.from({ length: size }, (_, index) => ({ [`k${index}`]: index }));
    const expected = rows.map((_, index) => `k${index}  ${index}\n`).join("\n");
    return () => expect(tableText(rows, { stdout, env: { NO_COLOR: "1" } })).toBe(expected);
  };
  expect(await growthOf(print, 200)).toBeLessThan(4.5);
});

test.each([
  ["json", (keys) => JSON.stringify({ labels: Object.fromEntries(keys.map((key) => [key, "v"])) })],
  ["yaml", (keys) => `labels:\n${keys.map((key) => ` ${key}: v\n`).join("")}`],
  ["toml", (keys) => `[labels]\n${keys.map((key) => `${key} = "v"\n`).join("")}`],
  ["toml", (keys) => keys.map((key) => `[[mirrors]]\nhost = "${key}"\n`).join("")],
])("a %s file is read in linear time: %#", async (extension, write) => {
  const read = (size) => async () => {
    const { labels, mirrors } = await inputFrom(extension, write(Array.from({ length: size }, (_, at) => `k${at}`)));
    expect(Object.keys(labels ?? mirrors)).toHaveLength(size);
  };
  expect(await growthOf(read, 200)).toBeLessThan(4.5);
});
