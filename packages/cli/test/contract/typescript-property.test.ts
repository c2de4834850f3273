import { createProgram } from "@sigline/runtime/program";
import { interpret } from "@sigline/runtime/run";
import { diffSpecs, validateSpec } from "@sigline/spec";
import { createCompiler } from "@sigline/spec/ajv";
import { canonicalJson, kebabCase } from "@sigline/spec/model";
import { expect, it } from "vitest";
import { randomLine } from "../../../runtime/test/diff/lines.js";
import { Random } from "../../../runtime/test/diff/random.js";
import { edited, randomSpec } from "../../../runtime/test/diff/specs.js";
import { converted, typeErrorsOf } from "./typescript-support.js";

// SIGLINE_CONVERT_SEEDS=5000 searches longer.
const seeds = Number(process.env.SIGLINE_CONVERT_SEEDS ?? 200);
const validatorFor = createCompiler();

const texts = [
  "Plain.",
  "*/ x /*",
  "@hidden",
  "a @short q",
  "`tick",
  '"quoted" \\ ${x}',
  "a\\@b",
  "{@link x}",
  "Args:",
];
const commandNames = ["delete", "default", "then", "name", "db:all", "toString", "a-1", "globals", "constructor"];
const parameterNames = ["class", "__proto__", "options", "Error", "a-b", "this", "globals", "constructor"];

/** Adds odd names and text, and the keys that the random specs of `diff` lack. */
function decorate(command, random: Random, isRoot = true) {
  // The random lines would need a file for it.
  delete command.config;
  if (random.oneIn(2)) command.summary = random.pick(texts);
  if (!isRoot && random.oneIn(4)) command.name = random.pick(commandNames);
  if (random.oneIn(8)) command.effect = "write";
  if (random.oneIn(4)) command.parameters.push({ name: random.pick(parameterNames), positional: random.oneIn(3) });
  for (const parameter of command.parameters) {
    const { name } = random.pick<typeof parameter>(command.parameters);
    if (random.oneIn(3)) parameter.description = random.pick(texts);
    const taking = { array: "takesAll", boolean: "takesBoolean" }[parameter.schema?.type] ?? "takesNext";
    if (random.oneIn(3)) parameter[random.pick(["hidden", "secret", taking])] = true;
    if (random.oneIn(8) && name !== parameter.name) parameter.requires = [name];
    if (random.oneIn(8) && name !== parameter.name) parameter.implies = { [name]: random.pick([true, "red", "1", 1]) };
    if (random.oneIn(4)) parameter.schema = { ...parameter.schema, default: random.pick([true, false, "red", 1, []]) };
    if (
      parameter.schema &&
      validateSpec({ sigline: 2, name: "a", parameters: [{ name, schema: parameter.schema }] })[0]
    )
      delete parameter.schema.default;
  }
  for (const inner of command.commands) decorate(inner, random, false);
  return command;
}

/** Evens out what `diff` takes for a change, though no command line differs. */
function asExtracted(key: string, value) {
  if (key === "sigline") return 3;
  if (key === "overloads") return value.filter(({ parameters }) => parameters.length > 0);
  return value?.["x-revive"] === "bigint" ? { ...value, pattern: "^-?\\d+$" } : value;
}

function outcomeOf(program, { words, env }) {
  const outcome = interpret(program, words, { env });
  return outcome.kind === "call" ? canonicalJson([outcome.route.path, outcome.input]) : outcome.kind;
}

it("writes a module that compiles and takes the same lines, or lists a loss on the way to their command", () => {
  const counts = { specs: 0, whole: 0, calls: 0 };
  const failures: unknown[] = [];
  const leftToDiff: string[] = [];
  const modules: Record<string, string> = {};
  for (let seed = 0; seed < seeds && failures.length < 5; seed++) {
    const random = new Random(seed);
    const spec = JSON.parse(JSON.stringify(decorate(edited(randomSpec(random), random), random)), asExtracted);
    if (validateSpec(spec).length > 0) continue;
    // These are the writer's own losses, without those that `convert` adds from a diff.
    const { text, again, diagnostics, lost, places } = converted(spec);
    modules[`seed${seed}.ts`] = text;
    const fail = (what: unknown) => failures.push({ seed, what, lost, spec: JSON.stringify(spec), text });
    if (diagnostics.some(({ severity }) => severity !== "note")) {
      fail(diagnostics);
      continue;
    }
    counts.specs++;
    const isListed = (path: string[]) =>
      places.some((place) => place.every((name, at) => kebabCase(path[at] ?? name) === kebabCase(name)));
    const [change] = diffSpecs(spec, again).changes.filter(({ command }) => !isListed(command));
    if (change) leftToDiff.push(`seed ${seed}: ${change.message}`);
    if (change || lost.length > 0) continue;

    counts.whole++;
    const programs = [spec, again].map((one) => createProgram(one, { validatorFor }));
    for (let count = 0; count < 60; count++) {
      const line = randomLine(count % 2 ? spec : again, random);
      const [before, after] = programs.map((program) => outcomeOf(program, line));
      if (before.startsWith("[")) counts.calls++;
      if (before !== after && fail({ line, before, after })) break;
    }
  }
  expect(failures).toEqual([]);
  expect(typeErrorsOf(modules)).toEqual([]);
  // `convert` lists these too, but in the words of `diff`. Most are rare shapes that `diff` cannot prove equal.
  expect(leftToDiff.length, leftToDiff.join("\n")).toBeLessThan(counts.specs / 40);
  // A writer that listed everything as lost would pass the rest.
  expect(counts.whole).toBeGreaterThan(counts.specs / 4);
  expect(counts.calls).toBeGreaterThan(counts.whole * 10);
  if (process.env.SIGLINE_CONVERT_SEEDS) console.log(counts, leftToDiff);
}, 600_000);
