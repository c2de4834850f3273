import { expect } from "vitest";

export const timeout = 45_000;

export const eventually = <T>(read: () => T) => expect.poll(read, { timeout, interval: 50 });

/** What a visitor sees and does at the terminal, whatever drives the browser. */
export abstract class Onlooker {
  abstract texts: (selector: string) => Promise<string[]>;
  abstract click: (selector: string, index: number) => Promise<void>;
  abstract reveal: (selector: string) => Promise<void>;
  abstract type(text: string, ...keys: string[]): Promise<void>;

  state = () => this.texts(".run-state > :not(.unseen)");

  /** The terminal's visible rows. */
  screen = async () => {
    const rows = await this.texts(".xterm-rows > div");
    return rows
      .map((row) => row.replaceAll("\u00a0", " ").trimEnd())
      .join("\n")
      .trimEnd();
  };

  async clear() {
    await this.click("#terminal .actions button:last-child", 0);
    await eventually(this.screen).toBe("$");
  }

  /** Waits for a question, and answers it. */
  async answer(text: string) {
    await eventually(this.screen).toMatch(/\n>(\n\* [\s\S]*)?$/);
    await this.type(text, "Enter");
    await eventually(this.screen).toContain(`\n${`> ${text}`.trim()}\n`);
  }

  /** Waits for the run to end. Gives its status, and the screen. */
  async finish() {
    // xterm.js draws only while it is in view.
    await this.reveal("#terminal");
    await eventually(async () => (await this.state()).join()).toMatch(/^exit/);
    await eventually(this.screen).toMatch(/\n\$$/);
    return { status: Number((await this.state())[0].slice("exit ".length)), screen: await this.screen() };
  }
}
