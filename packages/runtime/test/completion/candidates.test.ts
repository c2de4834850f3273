import { beforeEach, expect, test, vi } from "vitest";
import { createProgram } from "../../src/api/program/create-program.js";
import { candidatesFor } from "../../src/features/completion/candidates.js";
import { depot, depotFolder, depotProgram, runLine } from "../help/depot.js";

/** What Tab offers at the end of a line, with a last entry in brackets where paths fit too. */
async function offered(line: string, program = depotProgram, dynamic = true) {
  const words = line.split(" ");
  const offer = await candidatesFor(program, words.slice(0, -1), words.at(-1) ?? "", { cwd: depotFolder }, { dynamic });
  return [...offer.candidates.map(({ value }) => value), ...(offer.paths ? [`(${offer.paths})`] : [])];
}

beforeEach(() => {
  vi.spyOn(console, "log").mockImplementation(() => {});
});

test.each([
  ["", ["deploy", "store", "find", "login", "remote", "exec", "help"]],
  ["u", ["up"]],
  ["-v de", ["deploy"]],
  ["help remote ", ["show", "prune"]],
  ["remote --w", ["--watch"]],
  ["nonsense ", []],
  ["--completion ", ["bash", "zsh", "fish", "powershell", "nushell"]],
  ["deploy --re", ["--region", "--replicas"]],
  ["deploy --no", ["--no-wait", "--no-snapshot", "--no-quiet", "--no-config"]],
  ["deploy --tr", []],
  ["deploy --db", ["--db", "--db.host", "--db.port", "--db.password"]],
  ["deploy -r", ["-r"]],
  ["deploy -r ", ["eu", "us"]],
  ["deploy --region=", ["--region=eu", "--region=us"]],
  ["deploy --wait=", ["--wait=true", "--wait=false"]],
  ["deploy --checks=lint,u", ["--checks=lint,unit"]],
  ["deploy x --checks lint t", ["types"]],
  ["deploy --out ", ["(dir)"]],
  ["deploy --zone ", ["(file)"]],
  ["deploy --replicas ", []],
  ["deploy --region us ap", ["api-us"]],
  ["deploy man", ["(file)"]],
  ["deploy x -- -", []],
  ["find --f", ["--follow"]],
  ["login --key ", []],
  ["login ", ["--token", "--key", "--age", "--verbose", "--quiet", "--config", "--no-config", "--json", "--help"]],
  ["exec git --", ["(file)"]],
])("%j offers %j", async (line, values) => {
  expect(await offered(line)).toEqual(values);
});

test("only a @complete function's own value imports the module", async () => {
  const importModule = vi.fn();
  const program = { ...depotProgram, importModule };
  for (const line of ["", "deploy --", "deploy --region ", "login --key "]) await offered(line, program);
  await offered("deploy ", program, false);
  expect(importModule).not.toHaveBeenCalled();
});

test.each([
  [() => undefined, []],
  [() => [80, null, "80", "x"], ["80", "x"]],
  [() => new Set(["a"]), ["a"]],
  [() => ({ candidates: [{ value: "a" }], paths: "dir" }), ["a", "(dir)"]],
  [
    async function* () {
      yield "a";
    },
    ["a"],
  ],
])("a @complete function may be %s", async (services, values) => {
  expect(await offered("deploy ", createProgram(depot, { handlers: { services } }))).toEqual(values);
});

test("a value with a control character is not sent to the shell", async () => {
  expect(await runLine("--completion fish -- deploy j")).toMatchObject({ status: 0, stdout: "" });
});

test("a @complete function that throws offers nothing, and says why on standard error", async () => {
  expect(await runLine("--completion fish -- deploy boom")).toEqual({
    status: 1,
    stdout: "",
    stderr: "error: no network\n",
  });
});

test.each([
  ["depot > st", "file\n"],
  ["depot 2>log > out st", "word\tstore\tStore the list.\n"],
])("in %j a redirection is not the CLI's", async (line, stdout) => {
  expect((await runLine(`--completion bash -- '${line}' st`)).stdout).toBe(stdout);
});
