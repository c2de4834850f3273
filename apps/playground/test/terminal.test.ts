import { expect, test } from "vitest";
import { describeWith } from "../../../test/support/programs.js";
import { eventually, useSite } from "./support/visit.js";

describeWith(["chromium"], "the terminal of the built site", () => {
  const site = useSite();

  test("joins commands with pipes, and keeps the files that they write", async () => {
    const visit = await site.visit();
    await visit.write(`export function* count() { for (let n = 1; ; n++) yield { n }; }
      export const all = () => [{ n: 1 }];
      export async function sum(rows: AsyncIterable<{ n: number }>) { for await (const _ of rows); }
      export async function save(from: ReadableStream, to: WritableStream) { await from.pipeTo(to); }
      export function show(/** @contents */ db: { host: string; port: number; ssl: boolean }) { return db.port + 1; }`);
    expect(await visit.run("greet count | head -2|greet save - two.jsonl")).toMatchObject({ status: 0 });
    expect((await visit.run("cat two.jsonl")).screen).toContain('\n{"n":1}\n{"n":2}\n$');
    expect((await visit.run("greet show db.yaml")).screen).toContain("\n5433\n");
    expect(await visit.run("cat nothing | head")).toMatchObject({
      status: 1,
      screen: expect.stringContaining("no file"),
    });
    expect((await visit.run("greet all | greet sum")).screen.replaceAll("\n", "")).toMatch(/yield ?the ?items/);
    expect((await visit.run("greet count > out")).status).toBe(2);
    await visit.clear();
    await visit.type("greet show d\t");
    await eventually(visit.screen).toBe("$ greet show db.yaml");
  });

  test("asks before it runs, and draws the progress", async () => {
    const visit = await site.visit();
    await visit.pick("Confirmation");
    await eventually(visit.problems).toContain("No problems");
    await visit.start("prune photos");
    await visit.answer("");
    expect(await visit.finish()).toMatchObject({ status: 1, screen: expect.stringContaining("40 oldest backups") });
    expect((await visit.run("echo y | prune photos")).status).toBe(2);
    await visit.start("prune photos --count 9999 --yes");
    await eventually(visit.screen).toMatch(/%.*photos-\d+\.tar|photos-\d+\.tar.*%/);
    await visit.type("", "Control+c");
    expect((await visit.finish()).status).toBe(130);
  });

  test("has the file's settings, menus, and the endings of a process", async () => {
    const visit = await site.visit();
    await visit.write(`/**
 * @formats settings
 * @envPrefix APP
 * @builtin help -?
 * @usageStatus 64
 * @module
 */
      interface Log { quiet: boolean }
      /** @context always */
      export function* log(quiet = false): Generator<Log> {
        try { yield { quiet }; } catch (error) { console.log("rolled back"); throw error; }
      }
      export const teas = () => [{ value: "assam", description: "Malty" }, { value: "sencha", description: "Grassy" }];
      export const one = (/** @prompt @complete teas */ tea: string) => [{ tea }];
      export const some = (/** @prompt @complete teas */ names: string[]) => names.join("+");
      export function stray() { void Promise.reject(new Error("lost")); }
      export function late(to: WritableStream) { setTimeout(() => to.getWriter().write("kept\\n"), 30); }`);
    expect((await visit.run("greet one --nope")).status).toBe(64);
    expect((await visit.run("greet one -?")).screen).toContain("--quiet");
    await visit.start("APP_FORMAT=csv greet one --quiet");
    await eventually(visit.screen).toMatch(/>\n\* assam \(Malty\)\n {2}sencha/);
    await visit.type("grass", "Enter");
    expect((await visit.finish()).screen).toContain("\n> sencha\ntea\nsencha\n");
    await visit.start("greet some");
    await eventually(visit.screen).toContain("* [ ] assam");
    await visit.type("", "ArrowDown", "Tab", "ArrowUp", "Tab", "Enter");
    expect((await visit.finish()).screen).toContain("\nsencha+assam\n");
    expect(await visit.run("greet stray")).toMatchObject({ status: 1, screen: expect.stringContaining("rolled back") });
    await visit.run("greet late out.txt");
    expect((await visit.run("cat out.txt")).screen).toContain("\nkept\n");
  });

  test("shows an error's hint, and the place of a bug in the source", async () => {
    const visit = await site.visit();
    await visit.write(`/** @module
@formats */
interface User { owner: { login: string } }
export function owner(text: string) {
  return (JSON.parse(text) as User).owner.login;
}
export function status() {
  throw Object.assign(new Error("Not logged in."), { hint: "Run: tix login", exitCode: 4 });
}
export function late() {
  setTimeout(() => owner("{}"));
}
export const get = () => fetch("");`);
    expect(await visit.run("greet status")).toEqual({
      status: 4,
      screen: "$ greet status\nerror: Not logged in.\n  Run: tix login\n[exit 4]\n$",
    });
    expect((await visit.run("greet status --json")).screen.replaceAll("\n", "")).toMatch(/"hint":"Run: ?tix ?login"/);
    const bug = "\n  greet.ts:5:42\n    return (JSON.parse(text) as User).owner.login;\n";
    expect(await visit.run("greet owner {}")).toEqual({ status: 1, screen: expect.stringContaining(bug) });
    expect(await visit.run("greet late")).toEqual({ status: 1, screen: expect.stringContaining(bug) });
    const { screen } = await visit.run("greet get");
    expect(screen).toMatch(/cannot reach the network[\s\S]*download the file/);
    expect(screen).not.toContain("SIGLINE_DEBUG");
  });

  test("a schema that is not applied has a note, and its command still runs", async () => {
    const visit = await site.visit();
    await visit.write(`import { z } from "zod";
      const Order = z.object({ count: z.number().min(1) });
      export default ({ count }: z.infer<typeof Order>) => \`got \${count}\`;`);
    await eventually(visit.problems).toMatch(/note[\s\S]*Order[\s\S]*not applied/i);
    expect(await visit.run("greet --count 0")).toEqual({ status: 0, screen: expect.stringContaining("got 0") });
  });

  test("loads zod only for code that imports it", async () => {
    const visit = await site.arrive();
    const requests = [];
    visit.page.context().on("request", (request) => request.url().includes("zod") && requests.push(request.url()));
    await visit.page.goto(site.url());
    await visit.finish();
    expect(requests).toEqual([]);
    await visit.pick("zod schema");
    await eventually(visit.view).toContain("Where receipts go.");
    expect(requests).toHaveLength(1);
  });

  test.each([
    ["shows all that a steady loop printed", "for (const end = Date.now() + 5; Date.now() < end; );", /line 400\n/],
    ["says that it lost the end of a burst", "", /line 400\n|was lost when the run was stopped/],
  ])("after Stop, %s", async (_, pause, shown) => {
    const visit = await site.visit();
    await visit.write(`export default function spin() {
      for (let n = 1; n <= 400; n++) { console.log("line " + n); ${pause} }
      for (;;);
    }`);
    await visit.start("greet");
    await eventually(visit.screen).toMatch(pause ? /line 400/ : /line 2[5-9]\d|line [34]\d\d/);
    await visit.button("Stop").click();
    expect(await visit.finish()).toMatchObject({ status: 130, screen: expect.stringMatching(shown) });
  });

  test("keeps variables to their project, and has Node's process and timers", async () => {
    const visit = await site.visit();
    const code = `/**
 * @name app
 * @module
 */
      export default function app() {
        setInterval(() => {}, 10).unref();
        process.on("exit", (status) => console.log("exit", status));
        console.table([{ who: process.env.WHO ?? "nobody" }]);
      }`;
    await visit.write(code);
    await visit.run("export WHO=ada");
    expect((await visit.run("app")).screen).toMatch(/│ 'ada' │[\s\S]*exit 0/);
    await visit.button("New").click();
    await visit.write(code);
    expect((await visit.run("app")).screen).toContain("'nobody'");
    await visit.pick("One function");
    expect((await visit.run("app")).screen).toContain("'ada'");
    await visit.run("unset WHO");
    expect((await visit.run("app")).screen).toContain("'nobody'");
  });
});
