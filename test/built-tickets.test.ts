// What `runCli` cannot show of examples/tickets: its checked-in spec, its build, and what the build offers to agents.
import { cpSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { startServer } from "../examples/tickets/test/server";
import { root } from "./support/checkout";
import { connect } from "./support/mcp";
import { createSandbox } from "./support/sandbox";

const sandbox = createSandbox({ sharesCache: true });
const { cwd, env, bash } = sandbox;
const server = await startServer();
const quiet = { status: 0, stderr: "" };

beforeAll(async () => {
  env.HOME = sandbox.outer;
  cpSync(join(root, "examples/tickets"), cwd, { recursive: true, filter: (path) => !path.endsWith("node_modules") });
  expect(await bash("sigline build src/cli.ts -o dist/ --mcp --strict")).toMatchObject({ status: 0 });
  expect(await bash(`TIX_TOKEN=demo-token dist/tix.cjs auth login ${server.url} --quiet`)).toMatchObject(quiet);
});

afterAll(() => {
  server.close();
  sandbox.remove();
});

test("the checked-in spec is current", async () => {
  expect(await bash("sigline extract src/cli.ts -o tix.sigline.json --check --strict")).toMatchObject({ status: 0 });
});

test("the build stores a setting, and lists every page", async () => {
  const result = await bash("dist/tix.cjs config set format csv && dist/tix.cjs list --fields id --no-header");
  expect(result).toMatchObject({ ...quiet, stdout: "7\n6\n5\n3\n2\n" });
});

test("agents get the tickets, but not the login, the settings or --force", async () => {
  const questions: string[] = [];
  const answer = (question: string) => {
    questions.push(question);
    return { action: "decline" };
  };
  const command = [process.execPath, "dist/tix.cjs", "--mcp", "--cwd", cwd];
  const { tools, call, close } = await connect({ era: "2026", command, cwd, env, answer });
  try {
    expect([...tools.keys()]).toEqual(["projects", "list", "show", "create", "edit", "comment", "delete"]);
    expect(Object.keys(tools.get("delete").inputSchema.properties).sort()).toEqual([
      "dryRun",
      "id",
      "quiet",
      "verbose",
    ]);
    expect((await call("show", { id: 1 })).value).toMatchObject({ title: "Logo is blurry" });
    expect((await call("delete", { id: 7, force: true })).error).toContain("force");
    expect((await call("delete", { id: 1 })).error).toContain("did not confirm");
    expect(questions).toEqual([expect.stringContaining("Delete ticket 1?")]);
    expect(server.tickets.size).toBe(7);
  } finally {
    await close();
  }
});
