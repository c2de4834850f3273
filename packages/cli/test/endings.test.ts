// Every way for a run to end, in every front end, with and without a provider, a hook and an output file.
import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import tsBlankSpace from "ts-blank-space";
import { afterAll, beforeAll, describe, test, vi } from "vitest";
import { connect } from "../../../test/support/mcp";
import { describeWith } from "../../../test/support/programs";
import { createSandbox } from "../../../test/support/sandbox";

// An ending, its status, what the provider sees, what the file holds, and what is said of a provider's or a file's work.
const endings = [
  ["return", 0, "commit", "new"],
  ["throw", 1, "rollback", "old", { always: "No luck." }],
  ["exit status", 3, "rollback", "old"],
  ["stray rejection", 1, "rollback", "old", { always: "No luck." }],
  ["late write", 0, "commit", "new"],
  ["signal", 130, "rollback", "old"],
  ["closed pipe", 0, "rollback", "old", { provider: "@effect", file: "was not written" }],
  ["full disk", 1, "rollback", "old", { file: "Cannot write" }],
  ["process.exit(0)", 0, "commit", "old", { file: "was not written" }],
  ["process.exit(3)", 3, "rollback", "old"],
];

const mixes = [
  "plain",
  "provider",
  "hook",
  "file",
  "provider-hook",
  "provider-file",
  "hook-file",
  "provider-hook-file",
];

const { cwd, env: sandboxEnv, bash, remove } = createSandbox({ sharesCache: true });
const env = { ...sandboxEnv, NODE_EXTRA_CA_CERTS: undefined };
const dist = pathToFileURL(join(import.meta.dirname, "../dist")).href;
const children: ChildProcess[] = [];
const appears = (file) => vi.waitUntil(() => existsSync(file), { timeout: 200_000, interval: 10 });

/** A limit on the size of files stands in for a full disk, since it needs no device and no root. */
const onSmallDisk = (...words) => ["bash", "-c", 'ulimit -f 4000; exec "$@"', "bash", ...words];

function start(words, ...more) {
  const [program, ...rest] = onSmallDisk(...words);
  const child = spawn(program, rest, { cwd, env, stdio: ["ignore", "pipe", "pipe", ...more] });
  children.push(child);
  let stderr = "";
  child.stderr.on("data", (text) => (stderr += text));
  const ended = once(child, "close").then(([status, signal]) => ({
    status: signal === "SIGINT" ? 130 : (status ?? signal),
    stderr,
  }));
  return { child, ended };
}

const wordsOf = (mix, input) => [mix, ...Object.entries(input).map(([key, value]) => `--${key}=${value}`)];

const asProcess =
  (...command) =>
  (mix, input) => {
    const { child, ended } = start([...command, ...wordsOf(mix, input)]);
    child.stdout.destroy();
    return { ended, interrupt: () => child.kill("SIGINT") };
  };

function asGuest(way) {
  const startHost = () => start(["node", "guests.mjs", way, dist], "ipc");
  let shared;
  return (mix, input) => {
    // Under `cli.run`, `process.exit` ends the host's process.
    const isAlone = way === "cli.run" && input.ending.startsWith("process.exit");
    if (!isAlone) shared ??= startHost();
    const { child, ended } = isAlone ? startHost() : shared;
    const { cell } = input;
    const answer = new Promise((resolve) =>
      child.setMaxListeners(0).on("message", (one) => one.cell === cell && resolve(one)),
    );
    child.send({ cell, words: wordsOf(mix, input) });
    return { ended: Promise.race([answer, ended]), interrupt: () => child.send({ cell }) };
  };
}

let server;

function throughMcp(mix, input) {
  const controller = new AbortController();
  // A client learns only whether a call has failed, and nothing of one that it has cancelled.
  const ended = server.call(mix, input, { signal: controller.signal, timeout: 300_000 }).then(
    ({ error, text, asides = [] }) => ({
      status: error === undefined ? 0 : "failed",
      stderr: error ?? [text, ...asides].find((part) => part.startsWith("Standard error")) ?? "",
    }),
    async (error) => {
      if (!controller.signal.aborted) throw error;
      await server.call("ping");
      writeFileSync(join(input.cell, "interrupted"), "");
      await appears(input.log ?? join(input.cell, "returned"));
      await server.call("ping");
      return { status: "failed", stderr: "" };
    },
  );
  return { ended, interrupt: () => controller.abort() };
}

const frontEnds = {
  "sigline run": asProcess("sigline", "tool.ts"),
  "a build": asProcess("node", "out/tool.cjs"),
  "cli.run": asGuest("cli.run"),
  runCli: asGuest("runCli"),
  MCP: throughMcp,
};

describeWith(["bash"], "how a run ends", () => {
  beforeAll(async () => {
    cpSync(join(import.meta.dirname, "fixtures/endings"), cwd, { recursive: true });
    writeFileSync(join(cwd, "handlers.mjs"), tsBlankSpace(readFileSync(join(cwd, "tool.ts"), "utf8")));
    const made = await bash(
      "sigline build tool.ts -o out/ && sigline extract tool.ts -o tool.sigline.json && sigline tool.ts ping",
    );
    if (made.status !== 0) throw new Error(made.stderr);
    server = await connect({ era: "2025", command: onSmallDisk("sigline", "mcp", "tool.ts"), cwd, env });
  });
  afterAll(async () => {
    await server?.close();
    for (const child of children) child.kill("SIGKILL");
    remove();
  });

  for (const [name, run] of Object.entries(frontEnds))
    for (const [ending, status, seen, content, said = {}] of endings) {
      // These two keep the output, so it has no reader to lose.
      if (ending === "closed pipe" && ["runCli", "MCP"].includes(name)) continue;
      // `process.exit` ends an MCP worker with all its calls.
      const concurrent = !(name === "MCP" && ending.startsWith("process.exit"));
      describe(`${name}, ${ending}`, () => {
        const cells = mixes.filter((mix) => ending !== "full disk" || mix.includes("file"));
        test.for(cells)("%s", { concurrent }, async (mix, { expect }) => {
          const has = { always: true, provider: mix.includes("provider"), file: mix.includes("file") };
          const cell = mkdtempSync(join(cwd, "cell-"));
          const [log, to] = [join(cell, "log"), join(cell, "to")];
          writeFileSync(to, "old");
          const { ended, interrupt } = run(mix, {
            ending,
            cell,
            ...(has.provider && { log }),
            ...(has.file && { to }),
          });
          if (ending === "signal") await Promise.race([appears(join(cell, "started")).then(interrupt), ended]);
          const result = await ended;

          expect(
            {
              status: result.status,
              seen: existsSync(log) && readFileSync(log, "utf8"),
              content: readFileSync(to, "utf8"),
              leftovers: readdirSync(cell).filter((one) => one.startsWith(".")),
            },
            result.stderr,
          ).toEqual({
            status: name === "MCP" && status !== 0 ? "failed" : status,
            seen: has.provider && seen,
            content: has.file ? content : "old",
            leftovers: [],
          });
          for (const [part, text] of Object.entries(said)) if (has[part]) expect(result.stderr).toContain(text);
          if (content === "new") expect(result.stderr).toBe("");
        });
      });
    }
});
