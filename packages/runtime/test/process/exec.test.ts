import { readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { scratchFolder } from "../../../../test/support/sandbox";
import { runExec } from "../../src/features/programs/node/exec.js";
import { recorder } from "../print/host.js";
import { bash, start } from "./work.js";

let folder;
let temporary;

beforeEach(() => {
  [folder, temporary] = [scratchFolder(), scratchFolder()];
  vi.stubEnv("TMPDIR", temporary);
});

afterEach(() => {
  const left = readdirSync(temporary);
  vi.unstubAllEnvs();
  for (const one of [folder, temporary]) rmSync(one, { recursive: true });
  expect(left).toEqual([]);
});

async function exec(words, rest = {}) {
  const host = { stdout: recorder(), stderr: recorder(), env: { PATH: process.env.PATH }, cwd: temporary, ...rest };
  const status = await runExec({ exec: words }, { route: { path: ["add"] }, input: { item: "é" } }, folder, host);
  return { status, stdout: host.stdout.text?.(), stderr: host.stderr.text() };
}

test("a program gets its input in a private file, and its words as they are", async () => {
  writeFileSync(
    join(folder, "a b.sh"),
    'cat "$SIGLINE_INPUT"; ls -l "$SIGLINE_INPUT" | cut -c1-10; pwd; echo "$1" >&2; exit 4',
  );
  expect(await exec(["bash", { path: "a b.sh" }, "$HOME; *"])).toEqual({
    status: 4,
    stdout: `{"command":["add"],"input":{"item":"é"}}\n-rw-------\n${temporary}\n`,
    stderr: "$HOME; *\n",
  });
});

test.each([
  ["no-such-program", "Cannot start no-such-program: no such program is on PATH."],
  [{ path: "none" }, "there is no such file"],
  [{ path: "plain" }, "not an executable file"],
  [{ path: "script" }, "the interpreter on its #! line does not exist"],
])("%j cannot start", async (program, message) => {
  writeFileSync(join(folder, "plain"), "");
  writeFileSync(join(folder, "script"), "#!/no/such/shell\n", { mode: 0o755 });
  await expect(exec([program])).rejects.toThrow(message);
});

test("a host's signal ends the program", async () => {
  const controller = new AbortController();
  const stdout = { write: () => controller.abort() };
  expect((await exec(["bash", "-c", "echo; exec sleep 60"], { stdout, signal: controller.signal })).status).toBe(130);
});

test("a program has the user's standard streams", async () => {
  expect(await bash("echo hi | SCRIPT='cat; echo no >&2' work shell")).toEqual({
    status: 0,
    stdout: "hi\n",
    stderr: "no\n",
  });
  expect(await bash("SCRIPT=yes work shell | head -1")).toEqual({ status: 0, stdout: "y\n", stderr: "" });
});

test.each([
  ["SIGINT", 130],
  ["SIGTERM", 143],
  ["SIGHUP", 129],
])("%s is passed on", async (signal, status) => {
  const work = await start("shell", { SCRIPT: "echo started >&2; exec sleep 60" });
  work.kill(signal);
  expect((await work.end()).status).toBe(status);
});

test("the program decides what each signal means", async () => {
  const SCRIPT = "trap 'trap \"exit 5\" INT; echo once >&2' INT; echo started >&2; while :; do sleep 0.05; done";
  const work = await start("shell", { SCRIPT });
  work.kill("SIGINT");
  await work.hears("once");
  work.kill("SIGINT");
  expect((await work.end()).status).toBe(5);
});
