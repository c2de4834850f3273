import { diffSpecs, type Spec, validateSpec } from "@sigline/spec";
import { createCompiler } from "@sigline/spec/ajv";
import { isJsonObject, parametersOf, routeTo } from "@sigline/spec/model";
import { expect, it } from "vitest";
import { createProgram, portableParts } from "../../src/api/program/index.js";
import { type RawMap, rawOfJson } from "../../src/core/raw.js";
import { valuesFor } from "../../src/features/config/sections.js";
import { interpret, type Outcome } from "../../src/run/index.js";
import { type Line, randomLine } from "./lines.js";
import { Random } from "./random.js";
import { edited, randomSpec } from "./specs.js";

// SIGLINE_DIFF_SEEDS=20000 searches longer.
const seeds = Number(process.env.SIGLINE_DIFF_SEEDS ?? 200);
const [editsPerSpec, linesPerSpec] = [12, 120];
const validatorFor = createCompiler();

function run(spec: Spec, { words, env, config }: Line): Outcome {
  const file = rawOfJson(config, { kind: "config", file: "app.config.json", line: 1, column: 1 }) as RawMap;
  const parts = { ...portableParts, config: () => ({ readConfig: (route) => valuesFor(route, file) }) };
  return interpret(createProgram(spec, { validatorFor, parts }), words, { env });
}

/** Without "extra", the one property that edits add: a new property may bring its default. */
function withoutExtra(value) {
  if (Array.isArray(value)) return value.map(withoutExtra);
  if (!isJsonObject(value)) return value;
  const entries = Object.entries(value).filter(([key]) => key !== "extra");
  return entries.sort().map(([key, one]) => [key, withoutExtra(one)]);
}

function meansTheSame(was: Outcome, is: Outcome): boolean {
  if (was.kind !== "call" || is.kind !== "call") return was.kind === is.kind;
  // The old names lead to the command, or to a group that has it as its default.
  const heir = routeTo(is.route.spec, was.route.path)?.command;
  const isHeir = heir === is.route.command || (heir === is.route.groups.at(-1) && !was.route.command.commands?.length);
  const valuesIn = ({ input }) => parametersOf(was.route, was.signature).map(({ name }) => withoutExtra(input[name]));
  return isHeir && was.json === is.json && JSON.stringify(valuesIn(was)) === JSON.stringify(valuesIn(is));
}

const shown = (outcome) => outcome.faults?.map(({ code }) => code) ?? [outcome.kind, outcome.route.path, outcome.input];

it("gives the same values under the new spec for every line that the old accepts, unless the verdict is major", () => {
  const counts = { compatible: 0, lines: 0, major: 0, broken: 0 };
  const failures: string[] = [];
  for (let seed = 0; seed < seeds && failures.length < 5; seed++) {
    const random = new Random(seed);
    const before = JSON.parse(JSON.stringify(randomSpec(random)));
    if (validateSpec(before).length > 0) continue;
    const accepted = Array.from({ length: linesPerSpec }, () => randomLine(before, random))
      .map((line) => ({ line, was: run(before, line) }))
      .filter(({ was }) => was.kind !== "refusal");

    for (let edit = 0; edit < editsPerSpec; edit++) {
      const after = edited(before, random);
      if (JSON.stringify(after) === JSON.stringify(before) || validateSpec(after).length > 0) continue;
      const { verdict, changes } = diffSpecs(before, after);
      const broken = accepted.find(({ line, was }) => !meansTheSame(was, run(after, line)));
      if (verdict === "major") {
        counts.major++;
        if (broken) counts.broken++;
        continue;
      }
      counts.compatible++;
      counts.lines += accepted.length;
      if (!broken) continue;
      const outcomes = [broken.was, run(after, broken.line)].map(shown);
      failures.push(JSON.stringify({ seed, line: broken.line, outcomes, changes, before, after }));
    }
  }
  expect(failures).toEqual([]);
  // The search has to have met compatible edits, and to be able to see a break.
  expect(counts.compatible).toBeGreaterThan(seeds);
  expect(counts.lines).toBeGreaterThan(seeds * 30);
  expect(counts.broken).toBeGreaterThan(counts.major / 4);
});
