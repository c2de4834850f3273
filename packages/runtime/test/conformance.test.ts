import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { validateSpec } from "@sigline/spec";
import "temporal-polyfill/global";
import { afterAll, describe, expect, it } from "vitest";
import { createNodeProgram } from "../src/api/node/create-program.js";
import { needsAnswer } from "../src/features/confirmation.js";
import { interpret, runProgram } from "../src/run/index.js";

const folder = new URL("../../spec/conformance/", import.meta.url);
const read = (file) => JSON.parse(readFileSync(new URL(file, folder), "utf8"));
const files = readdirSync(folder).filter((file) => file.endsWith(".json") && file !== "invalid-specs.json");

// A repository's root ends the search for config files.
const cwd = mkdtempSync(join(tmpdir(), "sigline-conformance-"));
mkdirSync(join(cwd, ".git"));
mkdirSync(join(cwd, "user"));
afterAll(() => rmSync(cwd, { recursive: true }));

function resultOf(spec, { words, env = {}, config, userConfig, envFiles = {} }) {
  for (const [name, text] of Object.entries(envFiles)) writeFileSync(join(cwd, name), text);
  const file = join(cwd, `${spec.config}.config.json`);
  if (config) writeFileSync(file, JSON.stringify(config));
  const userFile = join(cwd, "user", `${spec.config}.config.json`);
  if (userConfig) writeFileSync(userFile, JSON.stringify(userConfig));
  const user = userConfig && { XDG_CONFIG_HOME: join(cwd, "user") };
  const outcome = interpret(createNodeProgram(spec), words, { env: { ...env, ...user }, cwd });
  for (const one of [file, userFile]) rmSync(one, { force: true });
  for (const name of Object.keys(envFiles)) rmSync(join(cwd, name));
  if (outcome.kind === "refusal") return { errors: outcome.faults.map(({ code }) => code) };
  const command = outcome.route.path;
  if (outcome.kind === "call" && needsAnswer(outcome)) return { command, outcome: "question" };
  return outcome.kind === "call" ? { command, input: outcome.input } : { command, outcome: outcome.kind };
}

/** The program that a line starts, with its words. */
async function startedBy(spec, words, programs) {
  const bin = mkdtempSync(join(cwd, "bin-"));
  const script = '#!/bin/sh\nprintf "%s\\n" "$0" "$@"';
  for (const name of programs) writeFileSync(join(bin, name), script, { mode: 0o755 });
  let printed = "";
  const stdout = { write: (chunk) => (printed += chunk) };
  await runProgram(createNodeProgram(spec), words, { stdout, stderr: { write() {} }, env: { PATH: bin } });
  const [file, ...rest] = printed.split("\n").slice(0, -1);
  return file?.startsWith(bin) ? [file.slice(bin.length + 1), ...rest] : undefined;
}

for (const file of files)
  for (const { title, spec, cases } of read(file))
    describe(`${file}: ${title}`, () => {
      it("has a valid spec", () => expect(validateSpec(spec)).toEqual([]));
      for (const { words, env, config, userConfig, envFiles, error, programs, starts, ...expected } of cases)
        it(JSON.stringify({ words, env, config, userConfig, envFiles }), async () => {
          if (programs) expect(await startedBy(spec, words, programs)).toEqual(starts);
          if (starts) return;
          const result = resultOf(spec, { words, env, config, userConfig, envFiles });
          expect(result).toEqual(error ? { errors: expect.arrayContaining([error]) } : expected);
        });
    });

describe("invalid-specs.json", () => {
  for (const { title, spec, error } of read("invalid-specs.json"))
    it(title, () => expect(validateSpec(spec).map(({ code }) => code)).toContain(error));
});

it("does not apply a group's union below it when the discriminant is not shared", () => {
  const parameters = [{ name: "kind", shared: false }, { name: "path" }];
  const unions = [{ discriminant: "kind", members: [{ values: ["file"], parameters: ["path"] }] }];
  const spec = { sigline: 1, name: "app", parameters, unions, commands: [{ name: "run" }] };
  const line = { words: ["run", "--path", "a"], config: undefined };
  expect(resultOf(spec, line)).toEqual({ command: ["run"], input: { path: "a" } });
});
