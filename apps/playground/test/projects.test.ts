import { expect, test } from "vitest";
import { describeWith } from "../../../test/support/programs.js";
import { eventually, useSite, Visit } from "./support/visit.js";

describeWith(["chromium"], "projects on the built site", () => {
  const site = useSite();
  const focused = ({ page }) => page.evaluate(() => document.activeElement.textContent);

  test("a double click deletes once, and every Undo loses nothing", async () => {
    const visit = await site.visit();
    const undo = visit.button("Undo");
    await visit.write("export const first = 1;");
    await visit.button("Reset").click();
    await eventually(() => focused(visit)).toBe("Undo");
    await visit.write("export const second = 2;");
    await visit.button("New").click();
    await visit.write("export const third = 3;");

    await visit.button("Delete").dblclick();
    await eventually(visit.code).toContain("second");
    expect(await undo.count()).toBe(2);
    await undo.last().click();
    await eventually(visit.code).toContain("third");
    await eventually(() => focused(visit)).toContain("Your own");
    await undo.click();
    await eventually(visit.code).toContain("first");
    await visit.pick("One function edited");
    await eventually(visit.code).toContain("second");
  });

  test("each has a name of its own, which can be set, and New stays in view", async () => {
    const visit = await site.visit({ viewport: { width: 1000, height: 1000 } });
    const titles = async () => (await visit.page.locator(".entries button").allTextContents()).slice(-3);
    for (let count = 0; count < 5; count++) await visit.button("New").click();
    await visit.page.getByLabel("Project name").fill("Release notes");
    await visit.page.reload();
    await eventually(titles).toEqual(["Your own 3 tool.ts", "Your own 4 tool.ts", "Release notes release-notes.ts"]);
    const { x, width } = await visit.button("New").boundingBox();
    expect(x + width).toBeLessThanOrEqual(1000);
  });

  test("a new project stays in view, and its name is that of the CLI, the download and the link", async () => {
    const visit = await site.visit({ viewport: { width: 1280, height: 900 } });
    const { page } = visit;
    const name = page.getByLabel("Project name");
    await visit.button("New").dblclick();
    await name.clear();
    await name.pressSequentially("class");
    expect(await page.locator(".name-taken").textContent()).toContain("Another project has this name");
    expect(await visit.texts(".own button")).toEqual(["Your own tool.ts"]);
    await name.fill("deploy");
    await eventually(() => visit.texts(".samples button")).toEqual(["deploy world", "deploy --help"]);
    expect((await visit.run("deploy world")).screen).toContain("Hello, world");
    const [download] = await Promise.all([page.waitForEvent("download"), visit.button("Download the code").click()]);
    expect(download.suggestedFilename()).toBe("deploy.ts");
    const link = await visit.share();

    const template = await visit.code();
    await visit.write(template.replace("@example", "@name ship\n * @example"));
    await eventually(visit.problems).toContain("a separate comment at the top of the file, and add @module");
    await visit.write(`/**\n * @name ship\n * @module\n */\n${template}`);
    await eventually(visit.view).toContain("Usage: ship");

    await visit.pick("One function");
    const { x, width } = await page.locator(".own button").boundingBox();
    expect(x + width).toBeLessThanOrEqual(1280);
    await page.goto(link);
    await eventually(() => visit.texts("#file-tab-0")).toEqual(["deploy.ts"]);
  });

  test("Ctrl-Z undoes the edit of its own tab", async () => {
    const one = await site.visit();
    const other = new Visit(await one.page.context().newPage());
    await other.page.goto(site.url());
    const press = async ({ page }, key, text) => {
      await page.getByRole("textbox", { name: "Code" }).press(key);
      if (text) await page.keyboard.insertText(text);
    };
    const before = await one.code();
    await press(one, "ControlOrMeta+Home", "/* one */");
    await eventually(other.code).toContain("/* one */");
    await press(other, "ControlOrMeta+End", "/* other */");
    await eventually(one.code).toContain("/* other */");
    await press(one, "ControlOrMeta+z");
    await eventually(other.code).toBe(`${before}/* other */`);
  });

  test("the form keeps a default's keys in view, marks a wrong row, and keeps the focus", async () => {
    const visit = await site.visit();
    const field = (label) => visit.page.getByLabel(label, { exact: true });
    await visit.write(`export default (limits: Record<string, number> = { cpu: 1 }, prices: number[] = []) =>
      JSON.stringify([limits, prices]);`);
    await visit.show("Form");
    await field("limits").fill("disk=9");
    expect(await visit.texts(".added")).toEqual(["cpu=1 default"]);
    await field("prices").fill("2");
    await visit.button("Add to prices").click();
    await field("prices 2").fill("1,500");
    expect(await field("prices 2").getAttribute("aria-invalid")).toBe("true");
    expect(await visit.button("Run").getAttribute("aria-disabled")).toBe("true");
    await visit.button("Remove prices 2").press("Enter");
    await eventually(() => field("prices").evaluate((input) => input === document.activeElement)).toBe(true);
    await visit.page.keyboard.press("Enter");
    await eventually(visit.screen).toContain('[{"cpu":1,"disk":9},[2]]');
  });

  test("the form of the API client has what its tags add", async () => {
    const visit = await site.visit();
    const field = (label) => visit.page.getByLabel(label, { exact: true });
    await visit.pick("API client");
    await eventually(visit.screen).toMatch(/Crash on upload.*\n\$$/);
    await visit.show("Form");
    await field("format").selectOption("csv");
    await field("no-header").check();
    await visit.button("Run").click();
    await eventually(visit.screen).toContain("$ issues list --format csv --no-header\n1,Login times out,open,");
    await field("Command").selectOption({ label: "issues close" });
    await eventually(visit.view).toContain("not for agents");
    await field("dry-run").check();
    await eventually(visit.view).toContain("set by dry-run");
    expect(await field("yes").isChecked()).toBe(true);
  });

  test("a link's pin outlasts a reload and an edit, and its verdict fits a phone", async () => {
    const visit = await site.visit({ viewport: { width: 320, height: 800 } });
    await visit.page.goto(await visit.share());
    await eventually(() => visit.page.locator(".shelf").innerText()).toContain("Shared link");
    await visit.show("Diff");
    await visit.button("Pin this version").click();
    await visit.page.reload();
    await visit.show("Diff");
    await eventually(visit.view).toMatch(/^NONE/);
    await visit.write("export default (other: string) => other;");
    await visit.page.waitForURL(site.url());
    await visit.page.reload();
    await visit.button("Copy the help").waitFor();
    const badge = await visit.page.locator(".tabs .major").boundingBox();
    const tabs = await visit.page.getByRole("tablist", { name: "Views" }).boundingBox();
    expect(badge.x + badge.width).toBeLessThanOrEqual(tabs.x + tabs.width);
  });

  test("the form shows an object's default, and drops an answer whose type has changed", async () => {
    const visit = await site.visit();
    const { page } = visit;
    const line = () => page.locator("output").textContent();
    const code = (size) => `/** @effect write */ export default (
      db: { host: string; ssl: boolean } = { host: "localhost", ssl: true }, size?: ${size}) => JSON.stringify(db);`;
    await visit.write(code('"s" | "m"'));
    await visit.show("Form");
    await eventually(visit.view).toContain("effect: write");
    expect(await page.getByLabel("db.ssl", { exact: true }).isChecked()).toBe(true);
    await page.getByLabel("db.ssl", { exact: true }).uncheck();
    await page.getByLabel("size", { exact: true }).selectOption("m");
    await visit.button("Give the empty string as db.host").click();
    expect(await line()).toBe("greet --db.host '' --no-db.ssl --size m");
    await visit.write(code("number"));
    await eventually(line).toBe("greet --db.host '' --no-db.ssl");
    await visit.button("Run").click();
    await eventually(visit.screen).toContain('{"host":"","ssl":false}');
  });
});
