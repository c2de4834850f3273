import { readFileSync } from "node:fs";
import axe from "axe-core";
import { describe, expect, test } from "vitest";
import { describeWith } from "../../../test/support/programs.js";
import { tryGallery } from "./support/gallery.js";
import { eventually, useSite } from "./support/visit.js";

const order = `/** Order a drink. */
export default function order(
  name: string,
  size: "small" | "large" = "small",
  iced = false,
  extras: string[] = [],
  /** @env TABLE */ table = 1,
) {
  return [name, size, iced, extras.join("+"), table].join("|");
}`;

describeWith(["chromium"], "the built site, below a sub-path", () => {
  const site = useSite();

  describe("the first visit", () => {
    test("shows the code before the compiler has loaded, and then a working command", async () => {
      const visit = await site.arrive();
      let release;
      const held = new Promise((resolve) => (release = resolve));
      await visit.page.route("**/worker-*.js", (route) => held.then(() => route.continue()));
      await visit.page.goto(site.url(), { waitUntil: "commit" });
      await eventually(visit.code).toContain("function greet");
      expect(await visit.view()).toBe("Reading the signature…");
      release();
      expect(await visit.finish()).toMatchObject({ status: 0, screen: expect.stringContaining("years old") });
      expect(await visit.view()).toContain("--greeting");
    });

    test("every command line of the gallery works", async () => tryGallery(await site.visit()), 600_000);
  });

  describe("the editor", () => {
    test("an edit reaches the help, the spec and the Markdown, and each can be taken away", async () => {
      const visit = await site.visit();
      await visit.write(order);
      for (const [view, what, file, text] of [
        ["Help", "help", "greet.txt", "--size"],
        ["Spec", "spec", "greet.sigline.json", '"name": "size"'],
        ["Markdown", "Markdown", "greet.md", "--size"],
      ]) {
        await visit.show(view);
        await eventually(visit.view).toContain(text);
        await visit.button(`Copy the ${what}`).click();
        const copied = () => visit.page.evaluate(() => navigator.clipboard.readText());
        await eventually(copied).toContain(text);
        const [download] = await Promise.all([
          visit.page.waitForEvent("download"),
          visit.button(`Download the ${what}`).click(),
        ]);
        expect(download.suggestedFilename()).toBe(file);
        expect(readFileSync(await download.path(), "utf8")).toBe(await copied());
        expect(await copied()).not.toContain("\x1b");
      }
    });

    test("underlines the compiler's diagnostics and ours, and keeps the last good help", async () => {
      const visit = await site.visit();
      await visit.write("export const a = (/** @shrot x */ n = 1) => n.nope;");
      await eventually(visit.problems).toMatch(/@shrot[\s\S]*Property 'nope' does not exist/);
      expect(await visit.page.locator(".cm-lintRange-error").allTextContents()).toEqual(["nope"]);
      expect((await visit.page.locator(".cm-lintRange-warning").allTextContents()).join("")).toContain("@shrot");

      await visit.write("export const a = (;");
      await eventually(visit.view).toMatch(/Usage[\s\S]*last good version/);
      expect(await visit.run("greet a")).toMatchObject({ status: 1, screen: expect.stringContaining("greet.ts:1:") });
      expect(await visit.run("ls | head -1")).toMatchObject({ status: 0, screen: expect.stringContaining("db.yaml") });
    });

    test("completes members and our tags", async () => {
      const visit = await site.visit();
      const options = () => visit.page.locator(".cm-completionLabel").allTextContents();
      await visit.write("export const shout = (word: string) => word");
      await visit.page.keyboard.type(".toUpp");
      await eventually(options).toContain("toUpperCase");
      await visit.write("/** ");
      await visit.page.keyboard.type("@envP");
      await eventually(options).toEqual(["@envPrefix"]);
      await visit.write("/** @formats ");
      await visit.page.keyboard.type("se");
      await eventually(options).toEqual(["settings"]);
      await visit.page.keyboard.press("Escape");
      await visit.page.keyboard.press("Tab");
      expect(await visit.page.locator(".cm-content:focus").count()).toBe(0);
      expect(await visit.code()).toBe("/** @formats se");
    });

    test("takes a spec as JSON", async () => {
      const visit = await site.visit();
      await visit.write('{ "sigline": 1, "name": "box", "sumary": "Pack." }');
      await eventually(visit.problems).toMatch(/1:\d+[\s\S]*sumary/);
      await visit.write('{ "sigline": 1, "name": "box", "parameters": [{ "name": "fragile" }] }');
      await eventually(visit.view).toContain("--fragile");
      expect((await visit.run("sigline parse greet.sigline.json --fragile very")).screen).toContain(
        '"fragile": "very"',
      );
    });

    test("gives the verdict against a pinned version", async () => {
      const visit = await site.visit();
      await visit.write("export default (a: string) => a;");
      await eventually(visit.view).toContain("<a>");
      await visit.show("Diff");
      await visit.button("Pin this version").click();
      await eventually(visit.view).toMatch(/^NONE/);
      await visit.write("export default (a: string, loud = false) => a;");
      await eventually(visit.view).toMatch(/^MINOR[\s\S]*loud/);
      await visit.write("export default (a: string, b: number) => a;");
      await eventually(visit.view).toMatch(/^MAJOR/);
    });
  });

  describe("the terminal", () => {
    test("has quoting, variables, statuses, completion, history and paste", async () => {
      const visit = await site.visit();
      await visit.write(order);
      expect((await visit.run(`TABLE=7 greet "Ada L" --extras 'a b'`)).screen).toContain("\nAda L|small|false|a b|7\n");
      expect(await visit.run("greet Ada --size huge")).toMatchObject({
        status: 2,
        screen: expect.stringMatching(/huge[\s\S]*\[exit 2\]/),
      });
      expect(
        await visit.page.locator(".xterm-rows .xterm-fg-1, .xterm-rows .xterm-fg-9").first().textContent(),
      ).toContain("error");
      expect((await visit.run("vi")).status).toBe(127);

      await visit.clear();
      await visit.type("gr\tBo --si\tl\t");
      await eventually(visit.screen).toBe("$ greet Bo --size large");
      await visit.type("", "Enter");
      await eventually(visit.screen).toContain("\nBo|large|");

      await visit.clear();
      await visit.page.evaluate(() => navigator.clipboard.writeText("--iced"));
      await visit.type("", "ArrowUp", "ControlOrMeta+v", "Enter");
      await eventually(visit.screen).toContain("\nBo|large|true|");
    });

    test("streams output, and Ctrl-C fires the handler's signal", async () => {
      const visit = await site.visit();
      await visit.write(`export default async function* wait(signal: AbortSignal) {
        yield "first";
        await new Promise((resolve) => signal.addEventListener("abort", resolve));
        console.log("cleaned", { up: 1 });
      }`);
      await visit.start("greet");
      await eventually(visit.screen).toContain("first");
      expect(await visit.state()).toEqual(["running"]);
      await visit.type("", "Control+c");
      expect(await visit.finish()).toMatchObject({ status: 130, screen: expect.stringContaining("cleaned { up: 1 }") });
    });

    test("runs a file that imports sigline", async () => {
      const visit = await site.visit();
      await visit.write(`import { main, UsageError } from "sigline";
        function half(n: number) {
          if (n % 2) throw new UsageError("It must be even.");
          setTimeout(() => console.log("later"), 20);
          return n / 2;
        }
        await main(import.meta, { half });`);
      expect(await visit.run("greet half 8")).toEqual({ status: 0, screen: "$ greet half 8\n4\nlater\n$" });
      expect(await visit.run("greet half 7")).toMatchObject({
        status: 2,
        screen: expect.stringMatching(/must be even[\s\S]*Usage/),
      });
      await eventually(visit.problems).toContain("No problems");
    });

    test("with a Node module, gives help and parses, and says why it cannot run", async () => {
      const visit = await site.visit();
      await visit.write(
        'import { readFileSync } from "node:fs";\nexport default (file: string) => readFileSync(file);',
      );
      await eventually(visit.view).toContain("<file>");
      expect((await visit.run("greet")).status).toBe(2);
      expect((await visit.run("sigline parse greet.ts a.txt")).screen).toContain('"file": "a.txt"');
      expect(await visit.run("greet a.txt")).toMatchObject({
        status: 1,
        screen: expect.stringContaining('Cannot import "node:fs" here'),
      });
    });
  });

  test("the form writes the command line, and runs it", async () => {
    const visit = await site.visit();
    const { page } = visit;
    await visit.write(order);
    await visit.show("Form");
    await page.getByLabel("size", { exact: true }).selectOption("large");
    await page.getByLabel("name", { exact: true }).fill("O'Neil & $co");
    await page.getByLabel("iced").check();
    await page.getByLabel("extras", { exact: true }).fill("oat milk");
    await visit.button("Add to extras").click();
    await page.getByLabel("extras 2", { exact: true }).fill("--foam");
    expect(await page.locator("output").textContent()).toBe(
      "greet 'O'\\''Neil & $co' --size large --iced --extras 'oat milk' --extras=--foam",
    );
    await visit.button("Run").click();
    await eventually(visit.screen).toContain("\nO'Neil & $co|large|true|oat milk+--foam|1\n");
  });

  describe("work and links", () => {
    test("a link opens beside the visitor's work, and runs nothing until asked", async () => {
      const author = await site.visit();
      await author.write(`export const names = () => ["secret"];
        export default (/** @complete names */ who = "x") => "from the author";`);
      const link = await author.share();
      await author.page.close();

      const reader = await site.visit();
      await reader.write("export default (mine: string) => mine;");
      await reader.page.goto("about:blank");
      await reader.page.goto(link);
      await eventually(reader.view).toContain("--who");
      await reader.type("greet --who s\t!");
      await eventually(reader.screen).toBe(
        "This code came with the link. Nothing runs until you ask.\n$ greet --who s!",
      );
      expect((await reader.run("greet")).screen).toContain("from the author");
      await reader.type("greet --who s\t");
      await eventually(reader.screen).toMatch(/--who secret$/);

      await reader.write("export default (copied: string) => copied;");
      await reader.page.waitForURL(site.url());
      await reader.page.reload();
      await eventually(reader.code).toContain("copied");
      await reader.pick("One function");
      await eventually(reader.code).toContain("mine");
    });

    test("work survives a reload and an undone reset, and does not run by itself", async () => {
      const visit = await site.visit();
      await visit.write(order);
      await visit.page.reload();
      await eventually(visit.problems).toContain("No problems");
      expect(await visit.code()).toBe(order);
      await eventually(visit.screen).toBe("Nothing runs until you ask.\n$");
      await visit.button("Reset").click();
      await eventually(visit.code).toContain("function greet");
      await visit.button("Undo").click();
      await eventually(visit.code).toBe(order);
    });

    test("a damaged link gets a message", async () => {
      const visit = await site.visit();
      await visit.page.goto((await visit.share()).slice(0, -9));
      await eventually(() => visit.page.getByRole("alert").innerText()).toContain("This link is damaged");
      expect(await visit.code()).toContain("function greet");
    });
  });

  describe("everyone", () => {
    test.each([
      ["light", 1440],
      ["dark", 360],
    ])("in the %s theme at %i px, axe finds nothing serious and nothing sticks out", async (colorScheme, width) => {
      const visit = await site.visit({ colorScheme, viewport: { width, height: 800 } });
      await visit.page.evaluate(axe.source);
      await visit.show("Diff");
      await visit.button("Pin this version").click();
      await visit.write(`${order}\nconst wrong: string = 1;`);
      await eventually(visit.problems).toContain("1 problem");
      await visit.run("greet");
      for (const view of ["Help", "Form", "Spec", "Markdown", "Diff"]) {
        await visit.show(view);
        await eventually(visit.view).toContain("size");
        const { violations } = await visit.page.evaluate(() => window.axe.run({ iframes: false }));
        const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
        expect(serious.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${view}: ${id}: ${html}`))).toEqual([]);
        expect(await visit.page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
      }
    });

    test("the keyboard reaches every part, and leaves the editor and the terminal", async () => {
      const { page, code, view } = await site.visit();
      const before = await code();
      const focused = () =>
        page.evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.textContent.trim());
      const stops = [];
      while (stops.length < 60 && !stops.slice(0, -1).includes("Terminal input")) {
        await page.keyboard.press("Escape");
        await page.keyboard.press("Tab");
        stops.push(await focused());
        if (stops.at(-1) === "Help") await page.keyboard.press("End");
      }
      expect(stops).toEqual(
        expect.arrayContaining(["Share", "New", "Code", "Pin this version", "greet --help", "Terminal input"]),
      );
      expect(stops.at(-1)).not.toBe("Terminal input");
      expect(await code()).toBe(before);
      expect(await view()).toContain("Pin this version");
    });

    test("the chosen theme beats the system's, after a reload too", async () => {
      const { page, button } = await site.visit({ colorScheme: "light" });
      const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
      const light = await background();
      await button("Switch to the dark theme").click();
      await page.reload();
      expect(await background()).not.toBe(light);
    });
  });
});
