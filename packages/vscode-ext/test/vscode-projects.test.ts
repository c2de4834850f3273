// Projects of several files, in a multi-root workspace of a real VS Code. The tests share one window, in order.
import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, afterEach, beforeAll, expect, onTestFinished, test, vi } from "vitest";
import { describeWith } from "../../../test/support/programs.js";
import { startEditor, writeFiles } from "./support/code-server.js";
import { fixture, project } from "./support/project.js";
import { patienceMs } from "./support/workbench.js";

const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url));
const tool = pathOf("../../cli/bin/sigline.js");
const eventually = (read) => expect.poll(read, { timeout: patienceMs, interval: 100 });
// A test has many steps, and each fails by itself.
vi.setConfig({ testTimeout: 5 * patienceMs, hookTimeout: 5 * patienceMs });

const add = `import type { Options } from "../types.js";

export function add(item: string, retries = 3, options: Options = {}) {}
`;
const types = "export interface Options {\n  force?: boolean;\n}\n";
const ops = fixture("ops.ts");
const port = `declare function number(): { "~standard": { validate(value: unknown): unknown; types?: { input: number; output: number } } };
type Infer<S> = S extends { "~standard": { types?: { output: infer T } } } ? T : never;
const Port = number();
export function listen(port: Infer<typeof Port>, /** @hiden */ debug = false) {}
`;
const club = fixture("club.ts");
const calc = `{
  "sigline": 3,
  "name": "calc",
  "usageStatus": 64,
  "commands": [
    {
      "name": "add",
      "parameters": [
        { "name": "left", "positional": true, "schema": { "type": "number", "default": 40 } },
        { "name": "right", "positional": true, "schema": { "type": "number", "default": 2 } }
      ],
      "handler": { "module": "./calc.js", "export": "add", "arguments": ["left", "right"] }
    }
  ]
}
`;
const sources = {
  "tools/calc.js": 'export const add = (left, right) => "sum " + (left + right);\n',
  "tools/calc.sigline.json": calc,
  "tools/club.ts": club,
  "tools/signup.ts": readFileSync(pathOf("../../../apps/playground/gallery/signup.ts"), "utf8"),
  "shop/tsconfig.json": '{ "compilerOptions": { "paths": { "@commands/*": ["./src/commands/*"] } } }',
  "shop/src/cli.ts": 'export { add } from "@commands/add";\n',
  "shop/src/commands/add.ts": add,
  "shop/src/types.ts": types,
  "tools/entry.ts": '/** @module\n@name deploy */\nexport * from "./deploy.js";\nexport * from "./rollback.js";\n',
  "tools/deploy.ts": "export function deploy() {}\n",
  "tools/rollback.ts": "export function rollback() {}\n",
  "tools/mail.ts": "export function send() {}\nexport function stop() {}\n",
  "tools/ops.ts": ops,
  "tools/port.ts": port,
  "tools/package.json": '{ "type": "module" }',
  "tools/stock.js": readFileSync(pathOf("../../../examples/stock.js"), "utf8"),
  "tools/stock.sigline.json": readFileSync(pathOf("../../../examples/stock.sigline.json"), "utf8"),
};

describeWith(["code-server", "chromium"], "in a multi-root workspace", () => {
  let session;
  let code;
  let files;
  const shown = (selector) => () => code.textOf(code.preview.locator(selector));
  const lenses = () => code.textOf(code.lenses);
  const problems = () => code.problems();
  const lines = () => code.lines();
  const status = () => code.textOf(code.page.locator(".statusbar"));
  const answer = (button) => code.page.locator(".notifications-toasts").getByRole("button", { name: button }).click();
  const read = (name) => readFileSync(join(session.folder, name), "utf8");
  const check = () =>
    spawnSync(process.execPath, [tool, "extract", "src/cli.ts", "-o", "cli.sigline.json", "--check"], {
      cwd: join(session.folder, "shop"),
      encoding: "utf8",
    });

  beforeAll(async () => {
    const draft = project(sources);
    files = { ...sources, "tools/mail.ts": "export function send() {}\n" };
    for (const [source, spec, older] of [
      ["shop/src/cli.ts", "shop/cli.sigline.json", false],
      ["shop/src/cli.ts", "shop/released.sigline.json", false],
      ["tools/entry.ts", "tools/deploy.sigline.json", true],
      ["tools/mail.ts", "tools/mail.sigline.json", true],
    ]) {
      await draft.checkIn(source, spec, { older });
      files[spec] = draft.read(spec);
    }
    const settings = {
      "sigline.include": ["ops.ts", "port.ts", "club.ts", "signup.ts"],
      "sigline.run.command": [process.execPath, tool],
      "typescript.validate.enable": false,
    };
    session = await startEditor({ files, roots: ["shop", "tools"], settings, viewport: { width: 1500, height: 1100 } });
    code = session.workbench;
    await code.command("Problems: Focus on Problems View");
  });
  afterAll(() => session?.stop());
  afterEach(async ({ task }) => {
    await code.screenshot(task.name);
    if (task.result?.state !== "fail") return;
    await code.press("Escape");
    await code.command("View: Focus First Editor Group");
    await code.command("File: Revert File");
  });

  test("an imported type is guarded while the entry is closed", async () => {
    await code.open("types.ts");
    // This edit may come before the first analysis, which cannot tell what caused a break.
    await code.goAfter(types, "force");
    await code.type("d");
    await eventually(problems).toContain('Breaks users of "cli add": --force');
    await code.command("File: Revert File");
    await eventually(problems).toBe("");

    await code.goAfter(types, "force");
    await code.type("d");
    await eventually(problems).toMatch(/^types\.ts.*Breaks users of "cli add": --force.*Ln 2,/s);
    await code.showQuickFixes("Choose the spec that follows");
    await code.screenshot("fix in types");
    await code.press("Escape");
    await code.command("File: Revert File");
    await eventually(problems).toBe("");
  });

  test("a re-exported command belongs to its entry, and a quick fix keeps its short flag", async () => {
    await code.open("add.ts");
    await eventually(lenses).toContain("cli add [flags] <item>");
    await code.goAfter(add, "item: string,");
    await code.command("sigline: Open CLI Preview");
    await eventually(shown("#page")).toContain("Usage: cli add");
    await code.type(' region = "eu",');
    await eventually(problems).toContain('-r is now "region"');
    await code.press("ArrowRight", 3);
    await code.quickFix("Keep -r");
    await eventually(lines).toContain("/** @short r */ retries");
    await eventually(problems).toBe("");
  });

  test("of a spec and its baseline the user picks one, and only that is updated", async () => {
    await code.open("types.ts");
    await code.goAfter(types, "force");
    await code.type("d");
    await eventually(problems).toContain("(shop/cli.sigline.json, shop/released.sigline.json)");
    await code.quickFix("Choose the spec that follows");
    await code.page.locator(".quick-input-widget .monaco-list-row", { hasText: "released.sigline.json" }).waitFor();
    await code.screenshot("pick");
    await code.press("Enter");
    await eventually(() => read("shop/cli.sigline.json")).toMatch(/"region".*"forced"/s);
    expect(check()).toMatchObject({ status: 0, stderr: "" });

    await eventually(problems).toMatch(/--force.* \(shop\/released\.sigline\.json\)/);
    await code.command("Quick Fix...");
    await code.page.locator(".monaco-editor-overlaymessage, .action-widget").first().waitFor();
    await code.screenshot("copy");
    expect(await code.textOf(code.page.locator(".action-widget"))).not.toMatch(/spec|sigline/);
    await code.press("Escape");

    // The pick is remembered.
    await code.press("Backspace");
    await eventually(problems).toMatch(/--forced.* \(shop\/cli\.sigline\.json\)/);
    await code.quickFix("Accept the change: update shop/cli.sigline.json");
    await eventually(problems).toBe("");
    expect(read("shop/released.sigline.json")).toBe(files["shop/released.sigline.json"]);
  });

  test("conflict markers in the closed spec give a message", async () => {
    const good = read("shop/cli.sigline.json");
    writeFiles(session.folder, { "shop/cli.sigline.json": `<<<<<<< HEAD\n${good}=======\n>>>>>>> other\n` });
    await eventually(problems).toMatch(/not checked: cli.sigline.json.*merge conflict/);
    await code.screenshot("conflict");
    writeFiles(session.folder, { "shop/cli.sigline.json": good });
    await eventually(problems).toBe("");
  });

  test("a module that has an older spec's name is not offered first as its source", async () => {
    await code.open("deploy.ts");
    await eventually(shown("#tree")).toContain("rollback");
    await answer("Choose the Source");
    const first = code.page.locator(".quick-input-widget .monaco-list-row").first();
    await eventually(() => code.textOf(first)).toMatch(/entry\.ts.*has the spec's name/s);
    await code.screenshot("sources");
    await code.press("Enter");
    await eventually(() => code.textOf(code.page.locator(".tabs-container"))).toContain("CLI: entry.ts");
    expect(await problems()).toBe("");
  });

  test("an older spec is guarded once its source is confirmed", async () => {
    await code.open("mail.ts");
    await eventually(lenses).toContain("mail send");
    expect(await problems()).not.toContain("Breaks");
    await answer("Choose the Source");
    await code.choose("mail.ts", "mail.ts");
    await eventually(problems).toMatch(/Breaks users of "mail/);
    await code.command("View: Focus First Editor Group");
    await code.command("sigline: Update the Checked-in Spec");
    await eventually(() => read("tools/mail.sigline.json")).toContain('"x-source": "./mail.ts"');
    await eventually(problems).toBe("");
  });

  test("a note is a hint, and quick fixes export a schema and correct a tag", async () => {
    await code.open("port.ts");
    await code.editor.locator(".squiggly-hint").first().waitFor({ state: "attached" });
    await eventually(problems).toContain("@hiden");
    expect(await problems()).not.toContain("not applied");
    await code.goAfter(port, "@hid");
    await code.quickFix("Change to @hidden");
    await eventually(problems).toBe("");
    await code.goAfter(port, "listen(po");
    await code.quickFix("Export Port");
    await eventually(lines).toContain("export const Port");
    await code.command("File: Save");
  });

  test("a tag leads to its function, and a provided parameter shows its provider", async () => {
    await code.open("ops.ts");
    await code.goAfter(ops, "@around aud");
    await eventually(lines).toMatch(/purge\(login\(\) →\s*session/);
    await code.press("F12");
    await eventually(status).toContain(
      `Ln ${ops.split("\n").findIndex((line) => line.includes("const audited")) + 1},`,
    );
    await code.goAfter(ops, "purge(ses");
    await code.command("Show or Focus Hover");
    await eventually(() => code.textOf(code.page.locator(".monaco-hover:visible"))).toContain("Provided by login");
  });

  test("a dotted flag leads to its property", async () => {
    await code.goAfter(ops, "List the");
    await code.preview.getByRole("link", { name: "--db.port" }).click();
    await eventually(status).toContain("Col 47 (4 selected)");
  });

  test("a tried line says what would be asked, and the tree stays usable in a small pane", async () => {
    await code.preview.getByRole("combobox").fill("--profile prod purge red ");
    await eventually(shown("#attempt")).toMatch(/Asks: Delete red\?.*Providers: login/s);
    await code.screenshot("steps");
    onTestFinished(() => code.page.setViewportSize({ width: 1500, height: 1100 }));
    await code.page.setViewportSize({ width: 1000, height: 760 });
    await eventually(() => code.preview.locator("body").evaluate(() => innerHeight)).toBeLessThan(400);
    await code.screenshot("small");
    expect((await code.preview.locator("#tree").boundingBox()).height).toBeGreaterThan(66);
    const isLineInView = (input) => input.getBoundingClientRect().bottom <= innerHeight;
    expect(await code.preview.getByRole("combobox").evaluate(isLineInView)).toBe(true);
  });

  test("the handlers of a hand-written spec show its usage, and run through it", async () => {
    await code.open("stock.js");
    await eventually(lenses).toContain("stock add [flags] <item> [count]");
    expect(await problems()).toBe("");
    await code.lenses.getByText("Run", { exact: true }).last().click();
    await eventually(() => code.textOf(code.page.locator(".xterm-rows"))).toMatch(/stock\.sigline\.json.*paper/s);
  });

  test("a hand-written spec that names arguments runs through the spec too", async () => {
    await code.open("calc.js");
    await eventually(lenses).toContain("calc add [flags] [left] [right]");
    await code.screenshot("asked");
    await code.lenses.getByText("Run", { exact: true }).last().click();
    await eventually(() => code.textOf(code.page.locator(".xterm-rows"))).toMatch(/calc\.sigline\.json.*sum 42/s);
    await answer("Written by Hand");
    await code.command("Problems: Focus on Problems View");
    expect(await problems()).toBe("");
  });

  test("a misspelled export in it is marked and corrected, and the keys of format 3 complete", async () => {
    // The folder tells the file from its preview's tab.
    await code.open("tools/calc.sigline.json");
    await code.goAfter(calc, '"export": "ad');
    await code.type("e");
    await eventually(problems).toMatch(/calc\.js has no export "aded".*Ln 12,/s);
    await code.screenshot("export");
    await code.quickFix('Change to "add"');
    await eventually(problems).toBe("");
    await code.goAfter(calc, '"name": "add",');
    await code.type(' "noM');
    await code.press("Control+Space");
    await code.page.locator(".suggest-widget .monaco-list-row", { hasText: "noMcp" }).waitFor();
    await code.command("File: Revert File");
  });

  test("a value outside a limit of a zod schema is not said to run", async () => {
    mkdirSync(join(session.folder, "tools/node_modules"));
    symlinkSync(pathOf("../../../test/node_modules/zod"), join(session.folder, "tools/node_modules/zod"));
    await code.open("signup.ts");
    await eventually(lenses).toContain("signup --email <email> --age <integer>");
    await eventually(shown("#page")).toMatch(/at\s+least\s+18/);
    await code.preview.getByRole("combobox").fill("--email ada@example.com --age 12 ");
    await eventually(shown("#attempt")).toMatch(/if it passes the schema of .*age.*which the preview does not run/s);
    expect(await code.preview.locator("#attempt.valid").count()).toBe(0);
  });

  test("a tried line says that a schema did not run, and @implies yes completes and has a hover", async () => {
    await code.open("club.ts");
    await eventually(shown("#tree")).toContain("wipe");
    await code.preview.getByRole("combobox").fill("join --age 12 --admin ");
    await eventually(shown("#attempt")).toMatch(/if it passes the schema of age.*Kept from MCP: admin/s);
    await code.screenshot("unchecked");
    await code.goAfter(club, "@impl");
    // Lenses that come into view move the text, which closes a hover.
    const hover = async () => {
      const text = await code.textOf(code.page.locator(".monaco-hover:visible"));
      if (text === "") await code.command("Show or Focus Hover");
      return text;
    };
    await eventually(hover).toContain("answers the question");
    await code.screenshot("hover");
    await code.press("Escape");
    await code.press("Control+Space");
    await code.page.locator(".suggest-widget .monaco-list-row", { hasText: /@implies\s*yes/ }).waitFor();
  });
});
