// Playwright needs its own build of Firefox. Puppeteer drives an ordinary one, over WebDriver BiDi.
import { launch, type Page } from "puppeteer-core";
import { expect, onTestFinished, test } from "vitest";
import { describeWith, findProgram } from "../../../test/support/programs.js";
import { fragmentOf } from "../src/project/link.js";
import { tryGallery } from "./support/gallery.js";
import { eventually, Onlooker } from "./support/onlooker.js";
import { serveSite } from "./support/site.js";

class FirefoxVisit extends Onlooker {
  constructor(readonly page: Page) {
    super();
  }

  texts = (selector) =>
    this.page.evaluate((all) => Array.from(document.querySelectorAll(all), (one) => one.textContent), selector);
  click = async (selector, index) => (await this.page.$$(selector))[index].click();
  reveal = (selector) => this.page.evaluate((one) => document.querySelector(one)?.scrollIntoView(), selector);

  async type(text, ...keys) {
    await this.page.type(".xterm textarea", text);
    for (const key of keys) await this.page.keyboard.press(key);
  }
}

describeWith(["firefox"], "in Firefox", () => {
  test("every command line of the gallery works, and a bug is located", async () => {
    const site = await serveSite();
    onTestFinished(site.close);
    const browser = await launch({
      browser: "firefox",
      executablePath: findProgram("firefox"),
      defaultViewport: { width: 1440, height: 1200 },
      timeout: 90_000,
    });
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    const errors = [];
    page.on("pageerror", (error) => errors.push(String(error)));
    await page.goto(site.url, { timeout: 90_000 });
    const visit = new FirefoxVisit(page);
    expect((await visit.finish()).status).toBe(0);
    await tryGallery(visit);

    // Firefox words the frames of a stack in its own way.
    const source = "// A bug.\nexport default () => JSON.parse('{}').owner.login;";
    await page.goto(site.url + (await fragmentOf({ name: "bug", source, modules: [] })));
    await eventually(visit.screen).toContain("came with the link");
    await visit.type("bug", "Enter");
    expect((await visit.finish()).screen).toMatch(/\n {2}bug\.ts:2:\d+\n {4}export default/);
    expect(errors).toEqual([]);
  }, 600_000);
});
