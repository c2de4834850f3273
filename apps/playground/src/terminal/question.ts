import type { LineRequest } from "../sandbox/protocol.js";
import type { KeyboardInput } from "./keys.js";
import { EditedLine } from "./line.js";
import { Menu } from "./menu.js";
import { Prompt } from "./prompt.js";
import { freshRow, type Screen } from "./screen.js";

/** One line of input that a running command waits for. It is not added to the history. */
export class Question {
  private readonly line = new EditedLine();
  private readonly prompt: Prompt;
  private readonly menu?: Menu;

  constructor(
    private readonly screen: Screen,
    private readonly request: LineRequest,
    private readonly answer: (text: string | undefined) => void,
  ) {
    this.prompt = new Prompt(screen, ">");
    if (request.choices?.length) this.menu = new Menu(request.choices, request.isMultiple === true);
    screen.write(freshRow(screen));
    this.redraw();
  }

  handle(input: KeyboardInput): void {
    const key = "key" in input ? input.key : undefined;
    if (key === "enter") this.end(this.menu?.answer() ?? this.line.text);
    else if (key === "delete-or-end" && this.line.text === "") this.end(undefined);
    else {
      if ("text" in input) this.line.insert(input.text);
      else if (!this.menu?.press(input.key)) this.line.press(input.key);
      this.menu?.search(this.line.text);
      this.redraw();
    }
  }

  redraw(): void {
    this.prompt.draw(this.shown(this.line.text), this.line.cursor, this.menu?.rows(this.screen.cols));
  }

  end(text: string | undefined): void {
    this.prompt.leave(this.shown(text ?? this.line.text));
    this.answer(text);
  }

  private shown(text: string): string {
    return this.request.isSecret ? "*".repeat(text.length) : text;
  }
}
