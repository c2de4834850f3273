import { kebabCase, snakeCase } from "@sigline/spec/model";
import { Cli, Command, Option } from "clipanion";
import fc from "fast-check";
import { expect, test } from "vitest";
import { createProgram } from "../../src/api/program/create-program.js";
import { cursorAfter } from "../../src/features/completion/cursor.js";
import { interpret } from "../../src/pipeline/interpret.js";
import { bind } from "../../src/pipeline/parse/bind.js";
import { refusalText } from "../../src/presentation/problems/index.js";
import {
  anyOf,
  boolean,
  flag,
  list,
  number,
  object,
  parsed,
  record,
  revived,
  specOf,
  string,
  tuple,
} from "./support.js";

const settings = {
  seed: Number(process.env.SIGLINE_PROPERTY_SEED ?? 20261224),
  numRuns: Number(process.env.SIGLINE_PROPERTY_RUNS ?? 300),
};

const awkward = [
  "",
  "-",
  "--",
  "-x",
  "--help",
  "-5",
  "true",
  "null",
  "a=b",
  "a,b",
  "[1]",
  "{}",
  "\0",
  "\u0001",
  "\u00030",
];
const text = fc.oneof(fc.string({ unit: "grapheme", maxLength: 5 }), fc.constantFrom(...awkward));
const finite = fc.oneof(fc.integer(), fc.double({ min: -1e15, max: 1e15, noNaN: true })).map((value) => value + 0);
const plainKey = fc.constantFrom("a", "b.c", "__proto__", "constructor", "größe");
const some = (item) => fc.array(item, { minLength: 1, maxLength: 4 });
const one = (value) => [["", [String(value)]]];

/** For each kind of type: its schema, its values, and the ways to give a value, as [flag suffix, words] for each use. */
const kinds = [
  { schema: string, values: text, ways: [one], isWord: true },
  { schema: number, values: finite, ways: [one], isWord: true },
  { schema: revived("bigint"), values: fc.bigInt().map(String), ways: [one], isWord: true },
  {
    schema: { enum: ["red", "Green", 3] },
    values: fc.constantFrom("red", "Green", 3),
    ways: [one, (v) => one(String(v).toUpperCase())],
    isWord: true,
  },
  {
    schema: revived("Date"),
    values: fc.date({ min: new Date(0), max: new Date(4e12), noInvalidDate: true }).map((d) => d.toISOString()),
    ways: [one],
    isWord: true,
  },
  {
    schema: anyOf(number, { const: "auto" }),
    values: fc.oneof(finite, fc.constant("auto")),
    ways: [one],
    isWord: true,
  },
  { schema: boolean, values: fc.boolean(), ways: [one, (v) => one(v ? "YES" : "0"), (v) => [["", v]]] },
  { schema: list(string), values: some(text), ways: [(v) => v.flatMap(one)] },
  {
    schema: list(number),
    values: some(finite),
    ways: [(v) => v.flatMap(one), (v) => one(v.join(",")), (v) => one(JSON.stringify(v))],
  },
  {
    schema: tuple(number, number),
    values: fc.tuple(finite, finite),
    ways: [(v) => [["", v.map(String)]], (v) => one(JSON.stringify(v))],
  },
  {
    schema: record(string),
    values: some(fc.tuple(plainKey, text)).map(Object.fromEntries),
    ways: [(v) => Object.entries(v).flatMap((pair) => one(pair.join("="))), (v) => one(JSON.stringify(v))],
  },
  {
    schema: object({ hostName: string, port: number }),
    values: fc.record({ hostName: text, port: finite }, { noNullPrototype: true }),
    ways: [
      (v) => [
        [".host-name", [v.hostName]],
        [".port", [String(v.port)]],
      ],
      (v) => one(JSON.stringify(v)),
    ],
  },
];

const names = ["name", "dryRun", "useTLSCert", "step1Name", "größe", "constructor", "help", "json", "x", "noVerify"];

const parameters = fc
  .uniqueArray(
    fc.record({ name: fc.constantFrom(...names), kind: fc.constantFrom(...kinds), isPositional: fc.boolean() }),
    {
      selector: ({ name }) => name,
      maxLength: 6,
    },
  )
  .map((drawn) =>
    drawn.map(({ name, kind, isPositional }, index) => ({
      kind,
      parameter: flag(name, kind.schema, {
        short: "hvé1ab"[index],
        ...(kind.isWord && isPositional && { positional: true, required: true }),
      }),
    })),
  );

function spell({ name, short, schema }, [suffix, words], pick) {
  const long = pick([kebabCase(name), snakeCase(name), name]) + suffix;
  if (typeof words === "boolean") return [words ? pick([`--${long}`, `-${short}`]) : `--no-${long}`];
  const [first, ...more] = words;
  const spellings = [[`--${long}=${first}`, ...more]];
  const isDetachable = schema !== boolean && (!first.startsWith("-") || /^-\d[\d.e,-]*$/.test(first));
  if (isDetachable) spellings.push([`--${long}`, ...words]);
  // `-1` followed by digits is a number.
  if (!suffix && short !== "1") {
    spellings.push([`-${short}=${first}`, ...more]);
    if (isDetachable) spellings.push([`-${short}`, ...words]);
    if (schema !== boolean && /^[^=]/.test(first)) spellings.push([`-${short}${first}`, ...more]);
  }
  return pick(spellings);
}

test("an input written in any accepted spelling parses back to itself", () => {
  fc.assert(
    fc.property(parameters, fc.gen(), (drawn, gen) => {
      const pick = (choices) => choices[gen(fc.nat, choices.length - 1)];
      const [input, flags, positionals] = [[], [], []];
      for (const { parameter, kind } of drawn) {
        if (!parameter.required && pick([true, false, false])) continue;
        const value = gen(() => kind.values);
        input.push([parameter.name, value]);
        const uses = pick(kind.ways)(value);
        if (parameter.positional && pick([true, false])) positionals.push(uses[0][1][0]);
        else
          flags.splice(
            gen(fc.nat, flags.length),
            0,
            uses.flatMap((use) => spell(parameter, use, pick)),
          );
      }
      const mayLead = positionals.every((word) => !word.startsWith("-"));
      const words =
        mayLead && pick([true, false]) ? [...positionals, ...flags.flat()] : [...flags.flat(), "--", ...positionals];
      const result = parsed(specOf(drawn.map(({ parameter }) => parameter)), words);
      expect(JSON.stringify(result), JSON.stringify(words)).toBe(JSON.stringify(Object.fromEntries(input)));
    }),
    settings,
  );
});

test("any words give an outcome that can be printed, never a crash", () => {
  const dashed = fc.tuple(
    fc.constantFrom("--", "--no-", "-"),
    fc.constantFrom(...names, "hv", "é1", "x.port", "completion"),
    fc.constantFrom("", "=", "=1", "={"),
  );
  const word = fc.oneof(
    text,
    dashed.map((parts) => parts.join("")),
    fc.constantFrom("go", "deep", "help", "1", "bash"),
  );
  fc.assert(
    fc.property(
      parameters,
      parameters,
      fc.boolean(),
      fc.array(word, { maxLength: 8 }),
      (shared, own, hasDefault, words) => {
        const leaf = { name: "go", parameters: own.map(({ parameter }) => parameter) };
        const spec = specOf(
          shared.map(({ parameter }) => parameter),
          {
            commands: [leaf, { name: "deep", commands: [leaf] }],
            ...(hasDefault && { defaultCommand: "go" }),
          },
        );
        const program = createProgram(spec);
        const outcome = interpret(program, words, {});
        if (outcome.kind === "refusal") expect(refusalText(outcome, { stderr: { write() {} } })).toContain("error");
        expect(cursorAfter(program, words, {}).route.spec).toBe(spec);
      },
    ),
    { ...settings, numRuns: settings.numRuns * 3 },
  );
});

test("positionals fill from the left, and each leaves enough for the required ones after it", () => {
  const shapes = [
    { schema: string, least: 1, most: 1 },
    { schema: tuple(string, string), least: 2, most: 2 },
    { schema: { ...tuple(string, string, string), minItems: 1 }, least: 1, most: 3 },
    { schema: list(string), least: 1, most: Number.POSITIVE_INFINITY },
  ];
  const drawn = fc
    .array(fc.record({ shape: fc.constantFrom(...shapes), required: fc.boolean() }), { maxLength: 5 })
    .filter((all) => all.filter(({ shape }) => shape === shapes[3]).length < 2);
  fc.assert(
    fc.property(drawn, fc.nat(24), (all, length) => {
      const words = Array.from({ length }, (_, at) => `w${at}`);
      const declared = all.map(({ shape, required }, at) =>
        flag(`p${at}`, shape.schema, { positional: true, required }),
      );
      const { positionals, extra } = bind([], declared, words);
      const needs = all.map(({ shape, required }) => (required ? shape.least : 0));
      for (const [at, parameter] of declared.entries()) {
        const spare = words.length - needs.slice(at + 1).reduce((sum, need) => sum + need, 0);
        const share = words.splice(0, Math.min(all[at].shape.most, Math.max(needs[at], spare)));
        expect(positionals.get(parameter) ?? []).toEqual(share);
      }
      expect(extra).toEqual(words);
    }),
    settings,
  );
});

test("a line that clipanion reads unaided means the same to us", () => {
  class Unaided extends Command {
    name = Option.String("-n,--name");
    dryRun = Option.Boolean("-d,--dry-run");
    all = Option.Boolean("-a,--all");
    at = Option.String("--at", { arity: 2 });
    rest = Option.Rest();
    async execute() {}
  }
  const spec = specOf([
    flag("name", string, { short: "n" }),
    flag("dryRun", boolean, { short: "d" }),
    flag("all", boolean, { short: "a" }),
    flag("at", tuple(string, string)),
    flag("rest", list(string), { positional: true }),
  ]);
  const flags = [
    "-n",
    "--name",
    "--name=x",
    "--name=",
    "-n=--x",
    "-d",
    "-da",
    "--dry-run",
    "--no-dry-run",
    "--no-all",
    "--at",
  ];
  const word = fc.constantFrom(...flags, "--", "-", "x", "y z", "é", "-5", "-nx", "--nope");
  let readable = 0;
  fc.assert(
    fc.property(fc.array(word, { maxLength: 7 }), (words) => {
      let command;
      try {
        command = Cli.from(Unaided).process(words);
      } catch {
        return;
      }
      readable++;
      const { name, dryRun, all, at, rest } = command;
      expect(parsed(spec, words)).toEqual({ name, dryRun, all, at, rest: rest.length > 0 ? rest : undefined });
    }),
    { ...settings, numRuns: settings.numRuns * 3 },
  );
  expect(readable).toBeGreaterThan(settings.numRuns);
});
