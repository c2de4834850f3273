import type { FrameLocator, Locator, Page } from "playwright-core";

/** How long a step may take. */
export const patienceMs = Number(process.env.EDITOR_PATIENCE_MS ?? 90_000);

/** What a person does in VS Code, by keyboard where there is a way. */
export class Workbench {
  constructor(readonly page: Page) {}

  get preview(): FrameLocator {
    return this.page.frameLocator("iframe.webview").frameLocator("#active-frame");
  }

  /** The text editor, which is always in the first group. */
  get editor(): Locator {
    return this.page.locator(".editor-group-container").first();
  }

  get lenses(): Locator {
    return this.editor.locator(".codelens-decoration a");
  }

  async command(title: string): Promise<void> {
    await this.pick(`>${title}`, title);
  }

  async open(file: string): Promise<void> {
    await this.command("View: Focus First Editor Group");
    const name = file.split("/").at(-1) as string;
    await this.pick(file, name);
    await this.editor
      .locator(`.monaco-editor.focused[data-uri$="${encodeURIComponent(name).replaceAll("'", "%27")}"]`)
      .waitFor();
  }

  /** Puts the cursor just after the first `needle` in `text`, which is the active file's content up to there. */
  async goAfter(text: string, needle: string): Promise<void> {
    if (!text.includes(needle)) throw new Error(`Not in the text: ${needle}`);
    const lines = text.slice(0, text.indexOf(needle) + needle.length).split("\n");
    await this.command("View: Focus First Editor Group");
    await this.pick(`:${lines.length}:${(lines.at(-1) as string).length + 1}`, `line ${lines.length}`);
  }

  async type(text: string): Promise<void> {
    await this.page.keyboard.type(text);
  }

  async press(key: string, times = 1): Promise<void> {
    for (let count = 0; count < times; count++) await this.page.keyboard.press(key);
  }

  /** The text of what `locator` finds, with VS Code's no-break spaces as plain ones. */
  async textOf(locator: Locator): Promise<string> {
    return (await locator.allInnerTexts()).join("\n").replaceAll("\u00a0", " ");
  }

  /** The rows of the Problems view, which must be open. */
  async problems(): Promise<string> {
    return this.textOf(this.page.locator(".markers-panel .monaco-list-row"));
  }

  /** Opens the quick fixes at the cursor, and waits until `title` is among them. */
  async showQuickFixes(title: string): Promise<void> {
    const menu = this.page.locator(".action-widget", { hasText: title });
    // VS Code drops the request when any extension changes the file's markers meanwhile, and a person asks again.
    for (let timeout = 4000; ; timeout *= 2) {
      await this.command("Quick Fix...");
      try {
        return await menu.waitFor({ timeout });
      } catch (error) {
        if (timeout > patienceMs / 2) throw error;
        await this.press("Escape");
      }
    }
  }

  /** Takes one of the quick fixes at the cursor. */
  async quickFix(title: string): Promise<void> {
    await this.showQuickFixes(title);
    const focused = this.page.locator(".action-widget .monaco-list-row.focused");
    for (let count = 0; count < 10 && !(await this.textOf(focused)).includes(title); count++)
      await this.press("ArrowDown");
    await this.press("Enter");
  }

  /** The visible text of the editor, with its inlay hints. */
  async lines(): Promise<string> {
    return this.textOf(this.editor.locator(".view-lines .view-line"));
  }

  /** Saves a picture of the window, if EDITOR_SCREENSHOTS names a folder. */
  async screenshot(name: string): Promise<void> {
    const folder = process.env.EDITOR_SCREENSHOTS;
    if (folder) await this.page.screenshot({ path: `${folder}/${name.replace(/\W+/g, "-").slice(0, 40)}.png` });
  }

  /** Answers a list that a command has opened. */
  async choose(query: string, label: string): Promise<void> {
    const widget = this.page.locator(".quick-input-widget");
    await widget.getByPlaceholder(/^Select/).fill(query);
    await widget.locator(".monaco-list-row", { hasText: label }).first().click();
  }

  private async pick(query: string, label: string): Promise<void> {
    const widget = this.page.locator(".quick-input-widget");
    const row = widget.locator(".monaco-list-row", { hasText: label }).first();
    // The list is made once for each query, and an extension that is still starting may add the row later. Asking
    // again also restarts a search for files, so each try waits longer.
    for (let timeout = 2000; ; timeout *= 2) {
      try {
        await this.press("F1");
        await widget.locator("input").first().fill(query, { timeout });
        await row.waitFor({ timeout });
        break;
      } catch (error) {
        if (timeout > patienceMs) throw error;
        await this.press("Escape");
      }
    }
    // Never tried again: a click that seems to time out may have run the command.
    await row.click();
    // Left where the list was, the pointer would bring up tooltips.
    await this.page.mouse.move(0, 0);
  }
}
