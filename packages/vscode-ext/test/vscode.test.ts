// The packaged .vsix in a real VS Code, in a workspace with no node_modules. The tests share one window, in order.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { createExtractor } from "@sigline/extract";
import { nodeHost } from "@sigline/extract/node";
import { stringifySpec } from "@sigline/spec";
import { afterAll, afterEach, beforeAll, expect, test, vi } from "vitest";
import { describeWith } from "../../../test/support/programs.js";
import { startEditor, writeFiles } from "./support/code-server.js";
import { patienceMs } from "./support/workbench.js";

const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url));
const ship = readFileSync(pathOf("fixtures/ship.ts"), "utf8");
const regions = readFileSync(pathOf("fixtures/regions.ts"), "utf8");
const shipSpec = () => {
  const { sigline, name, ...rest } = createExtractor(nodeHost()).extract(pathOf("fixtures/ship.ts")).spec;
  return stringifySpec({ sigline, name, "x-source": "./ship.ts", ...rest });
};
const eventually = (read) => expect.poll(read, { timeout: patienceMs, interval: 100 });
// A test has many steps, and each fails by itself.
vi.setConfig({ testTimeout: 5 * patienceMs, hookTimeout: 5 * patienceMs });

const plain = `import { writeFileSync } from "node:fs";
writeFileSync(new URL("executed", import.meta.url), "");

/** Shows <img src=x onerror="document.title = 'markup'"> as <b>text</b>. */
export function show(
  data: Buffer,
  /**
   * @parse read
   * @complete suggest
   */
  page: string,
) {}
export const read = (word: string) => word;
export const suggest = () => ["one"];
export function each(callback: () => void) {}
`;
const stock = `{
  "sigline": 1,
  "name": "stock",
  "commands": [{ "name": "add", "summary": "Add an item.", "parameters": [{ "name": "item" }] }]
}
`;
const awkwardName = "it's $HOME; cli.ts";
const hello = "#!/usr/bin/env sigline\nexport function hello() {\n  return ['ran', 'here'].join(' ');\n}\n";

describeWith(["code-server", "chromium"], "in VS Code", () => {
  let session;
  let code;
  const shown = (selector) => () => code.textOf(code.preview.locator(selector));
  const lenses = () => code.textOf(code.lenses);
  const problems = () => code.problems();
  const revert = async () => {
    await code.command("View: Focus First Editor Group");
    await code.command("File: Revert File");
  };

  beforeAll(async () => {
    const files = {
      "package.json": '{ "type": "module" }',
      "ship.ts": ship,
      "regions.ts": regions,
      "ship.sigline.json": shipSpec(),
      "plain.ts": plain,
      "stock.sigline.json": stock,
      "scripts/tidy.js": "/** @param {number} days */\nexport default function tidy(days) {}\n",
      [awkwardName]: hello,
    };
    const settings = {
      "sigline.include": ["scripts/*.js"],
      "sigline.run.command": [process.execPath, pathOf("../../cli/bin/sigline.js")],
      "typescript.validate.enable": false,
      "typescript.updateImportsOnFileMove.enabled": "never",
    };
    session = await startEditor({ files, settings, viewport: { width: 1600, height: 1300 } });
    code = session.workbench;
    await code.command("Problems: Focus on Problems View");
  });
  afterAll(() => session?.stop());
  // An edit that a failed test left behind would fail the later ones too.
  afterEach(async ({ task }) => {
    await code.screenshot(task.name);
    if (task.result?.state === "fail") await revert();
  });

  test("a file that a spec names has lenses, and an ordinary one stays quiet", async () => {
    await code.open("plain.ts");
    await code.open("ship.ts");
    await eventually(lenses).toContain("ship deploy [flags] <service>\nPreview\nRun");
    await code.open("plain.ts");
    expect(await lenses()).toBe("");
    expect(await problems()).toBe("");
  });

  test("the preview shows a new parameter before the file is saved", async () => {
    await code.open("ship.ts");
    await code.goAfter(ship, "watch = false");
    await code.command("sigline: Open CLI Preview");
    await eventually(shown("#page")).toContain("Usage: ship status");
    await code.type(", lines = 20");
    await eventually(shown("#page")).toMatch(/--lines <number> +\(default: 20\)/);
    expect(readFileSync(join(session.folder, "ship.ts"), "utf8")).toBe(ship);
  });

  test("broken code keeps the last preview and the lenses, and says why", async () => {
    await code.type(", (");
    await eventually(shown("#notices")).toMatch(/Stale.*ship\.ts:\d+:\d+/s);
    expect(await shown("#page")()).toContain("--lines");
    // VS Code asks for lenses again a moment after an edit. Until then it shows the old ones, or none.
    await code.page.waitForTimeout(3000);
    await eventually(lenses).toContain("ship status");
    await revert();
    await eventually(shown("#page")).not.toContain("--lines");
    expect(await code.preview.locator("#notices").isHidden()).toBe(true);
  });

  test("it follows the cursor, and an unsaved import", async () => {
    await code.goAfter(ship, "Ship services");
    await eventually(shown("#page")).toContain("Usage: ship <command>");
    await code.goAfter(ship, "Deploy a");
    await eventually(shown("#page")).toContain("Usage: ship deploy");
    await code.open("regions.ts");
    await code.goAfter(regions, '"asia"');
    await code.type(' | "moon"');
    await eventually(shown("#page")).toContain("moon");
    await revert();
    await eventually(shown("#page")).not.toContain("moon");
  });

  test("a click on a parameter selects it in the source", async () => {
    await code.preview.getByRole("link", { name: "--replicas" }).click();
    const line = ship.split("\n").findIndex((text) => text.includes("replicas?")) + 1;
    await eventually(() => code.textOf(code.page.locator(".statusbar"))).toContain(`Ln ${line}, Col 11 (8 selected)`);
  });

  test("the tabs and the tree work by keyboard", async () => {
    await code.preview.getByRole("tab", { name: "Help" }).click();
    await code.press("ArrowRight");
    await eventually(shown("#page")).toContain('"name": "deploy"');
    await code.press("ArrowRight");
    await eventually(shown("#page h2")).toBe("ship deploy");
    await code.press("Home");
    await code.press("Tab", 2);
    await code.press("End");
    await eventually(shown("#page")).toContain("Usage: ship db backup");
    await code.press("ArrowLeft", 2);
    await eventually(shown("#tree .row:visible")).toBe("ship\ndeploy\nstatus\ndb");
  });

  test("the try box completes, and shows the error or the input", async () => {
    await code.preview.getByRole("combobox").click();
    await code.type("dep");
    await eventually(shown("#completions .name")).toBe("deploy");
    await code.press("Tab");
    await eventually(shown("#page")).toContain("Usage: ship deploy");
    await code.type("api --region ");
    await eventually(shown("#completions .name")).toBe("eu\nus\nasia");
    await code.press("ArrowDown", 2);
    await code.press("Enter");
    await code.type("--replicas 12");
    await eventually(shown("#attempt")).toMatch(/--replicas.*9.*Usage: ship deploy/s);
    await code.press("Backspace");
    await eventually(shown("#attempt")).toMatch(
      /Would run ship deploy\s+service\s+"api"\s+region\s+"us"\s+replicas\s+1/,
    );
  });

  test("a Tab that comes before its completions waits for them, and so do the keys after it", async () => {
    const box = code.preview.getByRole("combobox");
    await box.evaluate((input) => {
      input.value = "db mi";
      input.dispatchEvent(new Event("input"));
      for (const key of ["Tab", "-", "-", "s", "t", "Tab", "2"])
        input.dispatchEvent(new KeyboardEvent("keydown", { key }));
    });
    await eventually(() => box.inputValue()).toBe("db migrate --steps 2");
  });

  test("a breaking change is a warning, and its quick fix updates the spec", async () => {
    await code.goAfter(ship, "status(watch");
    await code.type("ing");
    await eventually(problems).toMatch(/Breaks users of "ship status".*--watch/);
    await code.showQuickFixes("update ship.sigline.json");
    await code.press("Enter");
    const updated = shipSpec().replaceAll('"watch"', '"watching"');
    await eventually(() => readFileSync(join(session.folder, "ship.sigline.json"), "utf8")).toBe(updated);
    await eventually(problems).toBe("");
    expect(readFileSync(join(session.folder, "ship.ts"), "utf8")).toContain("status(watching");
    writeFiles(session.folder, { "ship.ts": ship, "ship.sigline.json": shipSpec() });
    await eventually(() => code.lines()).toContain("status(watch =");
  });

  test("doc tags have completion and hover", async () => {
    await code.goAfter(ship, "Only print the plan. ");
    await code.type("@hidd");
    await code.page.locator(".suggest-widget .monaco-list-row", { hasText: "@hidden" }).waitFor();
    await code.press("Enter");
    await code.goAfter(ship, "@maxi");
    await code.command("Show or Focus Hover");
    await eventually(() => code.textOf(code.page.locator(".monaco-hover:visible"))).toMatch(/@maximum.*sigline/s);
    await eventually(shown("#page")).toMatch(/^(?!.*--dry-run).*--replicas/s);
    await revert();
  });

  test("a previewed file gets diagnostics; its comments stay text, and its code never runs", async () => {
    await code.open("plain.ts");
    await code.goAfter(plain, "function sh");
    await code.command("sigline: Try a Command Line");
    await eventually(problems).toMatch(/callback/);
    await eventually(shown("#page")).toContain("<b>text</b>");
    await eventually(() => code.preview.getByRole("combobox").inputValue()).toBe("show ");
    await code.type("abc o");
    await eventually(shown("#attempt")).toMatch(/Would run plain show if it passes the @parse function of page.*"o"/s);
    await code.preview.getByRole("tab", { name: "Markdown" }).click();
    await eventually(shown("#page p")).toContain("<img src=x");
    expect(await code.preview.locator("img, b").count()).toBe(0);
    await code.preview.getByRole("tab", { name: "Help" }).click();
    expect(existsSync(join(session.folder, "executed"))).toBe(false);
  });

  test("the webview's policy stops a script that is not ours", async () => {
    const ran = await code.preview.locator("body").evaluate((body) => {
      body.append(Object.assign(document.createElement("script"), { textContent: "window.ran = true" }));
      return "ran" in window;
    });
    expect(ran).toBe(false);
  });

  test("a spec file has a preview, sigline's checks, and completion", async () => {
    await code.open("stock.sigline.json");
    await code.goAfter(stock, '"item"');
    await eventually(shown("#page")).toContain("Usage: stock add");
    await code.type(', "shrot": "i"');
    await eventually(problems).toMatch(/shrot/);
    expect((await problems()).match(/shrot/g)).toHaveLength(1);
    await code.type(', "short": "-i", "hidden": "yes"');
    await eventually(problems).toMatch(/"short": expected one character.*"hidden": expected a boolean/s);
    await code.type(', "passth');
    await code.press("Control+Space");
    await code.page.locator(".suggest-widget .monaco-list-row", { hasText: "passthrough" }).waitFor();
    expect(await problems()).not.toMatch(/pattern|Incorrect type/);
    await revert();
  });

  test("a JavaScript file that a setting matches is a CLI", async () => {
    await code.open("scripts/tidy.js");
    await eventually(lenses).toContain("tidy [flags] <days>");
    await eventually(shown("#page")).toMatch(/<days> +\(number/);
  });

  test("a buffer that was never saved has a preview", async () => {
    await code.command("File: New Untitled Text File");
    await code.command("Change Language Mode");
    await code.choose("typescript", "(typescript)");
    await code.type("export default function draft(size: number) {}");
    await code.press("Control+K");
    await code.press("V");
    await eventually(shown("#page")).toContain("Usage: Untitled-1 [flags] <size>");
  });

  test("the preview follows it when it is saved, and then renamed", async () => {
    await code.command("File: Save");
    const path = code.page.locator(".quick-input-widget input").first();
    // The dialog puts in a name of its own once it has listed the folder.
    await eventually(() => path.inputValue()).toMatch(/\.ts$/);
    await code.page.locator(".quick-input-widget .monaco-list-row", { hasText: "tidy.js" }).waitFor();
    await path.fill(join(session.folder, "scripts/saved.ts"));
    await eventually(() => code.page.locator(".quick-input-progress.active").count()).toBe(0);
    await code.page.locator(".quick-input-widget").getByRole("button", { name: "OK" }).click();
    await eventually(shown("#page")).toContain("Usage: saved [flags] <size>");
    await code.page.locator(".explorer-folders-view .monaco-list-row", { hasText: "saved.ts" }).click();
    await code.press("F2");
    await code.page.locator(".explorer-folders-view input").fill("renamed.ts");
    await code.press("Enter");
    await eventually(shown("#page")).toContain("Usage: renamed [flags] <size>");
  });

  test("closing the preview makes a previewed file ordinary again", async () => {
    await code.command("View: Close Editors in Other Groups");
    await eventually(problems).not.toContain("callback");
  });

  test("Run starts the command in a terminal, whatever its file is called", async () => {
    await code.open(awkwardName);
    await eventually(lenses).toContain("hello");
    await code.lenses.getByText("Run", { exact: true }).last().click();
    await eventually(() => code.textOf(code.page.locator(".xterm-rows"))).toContain("ran here");
  });
});

describeWith(["code-server", "chromium"], "in an untrusted workspace", () => {
  let session;
  const files = { "hello.ts": hello, "ship.ts": ship, "regions.ts": regions, "ship.sigline.json": shipSpec() };
  afterEach(({ task }) => session.workbench.screenshot(task.name));
  beforeAll(async () => {
    session = await startEditor({ files, trusted: false });
    await session.workbench.open("hello.ts");
  });
  afterAll(() => session?.stop());

  test("there is a preview, but no Run", async () => {
    const code = session.workbench;
    await code.lenses.getByText("Preview").last().click();
    await eventually(() => code.textOf(code.preview.locator("#page"))).toContain("Usage: hello hello");
    await eventually(() => code.textOf(code.lenses)).toMatch(/^(?!.*Run).*Preview/s);
  });

  test("the preview comes back after a reload", async () => {
    const code = session.workbench;
    await Promise.all([code.page.waitForEvent("load"), code.command("Developer: Reload Window")]);
    expect(await code.preview.locator("#page pre").innerText()).toContain("Usage: hello");
  });

  test("a spec is guarded, from a file that its closed source imports", async () => {
    const code = session.workbench;
    await code.command("Problems: Focus on Problems View");
    await code.open("regions.ts");
    await code.goAfter(regions, '"asia');
    await code.type("n");
    await eventually(() => code.problems()).toMatch(/Breaks users of "ship deploy".*asia/);
  });
});
