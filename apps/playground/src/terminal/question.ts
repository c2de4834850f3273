import type { KeyboardInput } from "./keys.js";
import { EditedLine } from "./line.js";
import { Prompt } from "./prompt.js";
import { freshRow, type Screen } from "./screen.js";

/** One line that a running command waits for. It joins no history. */
export class Question {
  private readonly line = new EditedLine();
  private readonly prompt: Prompt;

  constructor(
    screen: Screen,
    private readonly isSecret: boolean,
    private readonly answer: (text: string | undefined) => void,
  ) {
    this.prompt = new Prompt(screen, ">");
    screen.write(freshRow(screen));
    this.redraw();
  }

  handle(input: KeyboardInput): void {
    const key = "key" in input ? input.key : undefined;
    if (key === "enter") this.end(this.line.text);
    else if (key === "delete-or-end" && this.line.text === "") this.end(undefined);
    else {
      if ("text" in input) this.line.insert(input.text);
      else this.line.press(input.key);
      this.redraw();
    }
  }

  redraw(): void {
    this.prompt.draw(this.shown(), this.line.cursor);
  }

  end(text: string | undefined): void {
    this.prompt.leave(this.shown());
    this.answer(text);
  }

  private shown(): string {
    return this.isSecret ? "*".repeat(this.line.text.length) : this.line.text;
  }
}
