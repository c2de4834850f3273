import { mkdirSync, mkdtempSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type RunCliOptions, runCli } from "sigline/testing";
import { expect, onTestFinished, test, vi } from "vitest";
import { startServer } from "./server.ts";

// The first run reads the types, which can take several seconds on a slow machine.
vi.setConfig({ testTimeout: 60_000 });

const source = new URL("../src/cli.ts", import.meta.url);

/** Gives a test its own server and home folder, and logs in. */
async function setUp() {
  const server = await startServer();
  const home = mkdtempSync(join(tmpdir(), "tix-"));
  onTestFinished(() => {
    server.close();
    rmSync(home, { recursive: true });
  });
  const tix = (line: string, { env, ...options }: RunCliOptions = {}) =>
    runCli(source, line.split(" "), { cwd: home, env: { HOME: home, ...env }, ...options });
  await tix("auth login", { answers: [server.url, "demo-token"] });
  return { tix, server, home };
}

test.skipIf(process.platform === "win32")("only its owner can read the stored token", async () => {
  const { home } = await setUp();
  expect(statSync(join(home, ".tix/default.json")).mode & 0o777).toBe(0o600);
});

test("a logout ends the login, and a wrong token is not stored", async () => {
  const { tix, server } = await setUp();
  await tix("auth logout");
  const refused = await tix(`auth login ${server.url}`, { env: { TIX_TOKEN: "wrong-token" } });
  expect(refused.stderr).toBe("error: The token is not valid.\n  Log in with a new token: tix auth login\n");
  expect(await tix("list")).toEqual({
    status: 1,
    stdout: "",
    stderr: "error: You are not logged in.\n  Run: tix auth login --profile default\n",
  });
});

test("each profile has its own login", async () => {
  const { tix, server } = await setUp();
  const user = async (options?: RunCliOptions) => JSON.parse((await tix("auth status", options)).stdout).user;
  await tix("auth login --profile work", { answers: [server.url, "admin-token"] });
  expect(await user()).toBe("demo");
  expect(await user({ env: { TIX_PROFILE: "work" } })).toBe("admin");
  await tix("config set profile work");
  expect(await user()).toBe("admin");
  expect((await tix("auth logout --profile ../work")).status).toBe(2);
});

test("a server that is down gets a hint", async () => {
  const { tix, server } = await setUp();
  server.close();
  const { status, stderr } = await tix("projects");
  expect(status).toBe(1);
  expect(stderr).toContain(`Cannot reach ${server.url}`);
  expect(stderr).toContain("Check your network");
});

test("a terminal gets a table", async () => {
  const { tix } = await setUp();
  const { stdout } = await tix("list --limit 1", { terminal: { columns: 60 } });
  expect(stdout).toMatch(/^id +project +state +title +author.login\n/);
});

test("a pipe gets every page and every field", async () => {
  const { tix } = await setUp();
  const lines = (await tix("list --state all")).stdout.trim().split("\n");
  expect(lines.map((line) => JSON.parse(line).id)).toEqual([7, 6, 5, 4, 3, 2, 1]);
  expect(JSON.parse(lines[0])).toHaveProperty("body");
});

test("no page is fetched past the limit", async () => {
  const { tix, server } = await setUp();
  await tix("list --limit 3");
  expect(server.requests).toEqual(["GET /me", "GET /tickets?state=open"]);
});

test("--verbose and --quiet are valid everywhere, but not together", async () => {
  const { tix } = await setUp();
  expect((await tix("--verbose projects")).stderr).toBe("GET /projects 200\n");
  expect((await tix("comment 7 Soon")).stderr).toBe("Commented on #7.\n");
  expect(await tix("comment 7 Done --quiet")).toEqual({ status: 0, stdout: "", stderr: "" });
  expect((await tix("--quiet config list")).status).toBe(0);
  expect((await tix("projects -v -q")).status).toBe(2);
  expect(JSON.parse((await tix("show 7")).stdout).comments).toEqual(["Soon", "Done"]);
});

test("create asks for what is missing", async () => {
  const { tix, server } = await setUp();
  await tix("create", { answers: ["Broken link", "docs", "high"] });
  expect(server.tickets.get(8)).toMatchObject({ title: "Broken link", project: "docs", priority: "high" });
});

test("Tab offers the server's projects", async () => {
  const { tix } = await setUp();
  expect((await tix("--completion fish -- create --project d")).stdout).toContain("docs\tDocumentation");
});

test("a project's config file adds to the user's settings", async () => {
  const { tix, home } = await setUp();
  const cwd = join(home, "shop");
  mkdirSync(cwd);
  writeFileSync(join(cwd, "tix.config.yaml"), "project: api\n");
  await tix("config set format csv");
  expect((await tix("list --fields id --no-header", { cwd })).stdout).toBe("5\n2\n");
});

test("config unset repairs a setting that stops other commands", async () => {
  const { tix } = await setUp();
  await tix("config set limit many");
  expect((await tix("list")).status).toBe(2);
  expect((await tix("config unset limt")).stderr).toContain('"limt" is not set.');
  await tix("config unset limit");
  expect((await tix("list")).status).toBe(0);
});

test("a state that is set for list does not reopen a ticket", async () => {
  const { tix, server, home } = await setUp();
  writeFileSync(join(home, "tix.config.yaml"), "state: open\n");
  await tix("edit 1 --priority low", { env: { TIX_STATE: "open" } });
  expect(server.tickets.get(1)).toMatchObject({ state: "closed", priority: "low" });
});

test("delete asks first", async () => {
  const { tix, server } = await setUp();
  expect((await tix("delete 1", { answers: [false] })).status).toBe(1);
  expect(server.tickets.has(1)).toBe(true);
  await tix("delete 1", { answers: [true] });
  expect(server.tickets.has(1)).toBe(false);
});

test("--dry-run and --force do not ask, but their variables do", async () => {
  const { tix, server } = await setUp();
  expect((await tix("delete 1 --dry-run")).stdout).toBe("Would delete #1: Logo is blurry\n");
  expect((await tix("delete 7 --yes")).stderr).toContain("add --force");
  expect((await tix("delete 7", { env: { TIX_FORCE: "1" } })).status).toBe(2);
  expect(server.tickets.size).toBe(7);
  await tix("delete 7 --force");
  expect(server.tickets.has(7)).toBe(false);
});
