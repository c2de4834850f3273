import type { LineAttempt, PreviewCompletion, Subject } from "../protocol.js";
import { byId, element, render } from "./dom.js";

/** The line to try, its completions, and what the parser makes of it. */
export class TryBox {
  private readonly input = byId<HTMLInputElement>("line");
  private readonly list = byId("completions");
  /** The completions for the current line and caret. Undefined until they arrive. */
  private completions?: PreviewCompletion[];
  private active = -1;
  private wantsList = false;
  private isTyping = false;
  private sent = "";
  /** A Tab that waits for its completions, and the keys typed after it. */
  private held: string[] = [];

  constructor(
    line: string,
    private readonly actions: { change(line: string, caret: number): void; follow(subject: Subject): void },
  ) {
    this.input.value = line;
    this.input.addEventListener("input", () => this.reportTyping());
    this.input.addEventListener("click", () => this.report(true));
    this.input.addEventListener("keyup", () => this.report(this.wantsList));
    this.input.addEventListener("blur", () => {
      this.giveUpTab();
      this.report(false);
    });
    this.input.addEventListener("keydown", (event) => {
      if (event.isComposing || !(this.hold(event) || this.press(event))) return;
      event.preventDefault();
      event.stopPropagation();
    });
    // A click in the list must leave the focus in the line.
    this.list.addEventListener("mousedown", (event) => event.preventDefault());
    this.report(false);
  }

  setProgram(name: string | undefined): void {
    byId("try").hidden = name === undefined;
    byId("program").textContent = name ?? "";
  }

  clear(): void {
    this.held = [];
    this.input.value = "";
    this.report(false);
  }

  /** Keeps the current line if it is already about this command. */
  begin(start: string): void {
    if (!`${this.input.value} `.startsWith(start)) this.input.value = start;
    this.input.focus();
    this.input.setSelectionRange(this.input.value.length, this.input.value.length);
    this.report(true);
  }

  show(line: string, caret: number, { verdict, command, headlines, content, completions }: LineAttempt): void {
    if (this.sent !== JSON.stringify([line, caret])) return;
    const region = byId("attempt");
    region.className = verdict;
    region.hidden = line.trim() === "";
    const titles = headlines.map((text) => element("div", "headline", element("span", `sign ${verdict}`), text));
    region.replaceChildren(...titles, render(content, this.actions.follow));
    // Typing a command's name brings up its help.
    if (command && this.isTyping) this.actions.follow({ command });
    this.isTyping = false;
    this.completions = completions;
    this.active = -1;
    this.list.replaceChildren(...completions.map((completion, index) => this.optionOf(completion, index)));
    this.drawList();
    if (this.held.length > 0) this.replay();
  }

  private replay(): void {
    const [, ...keys] = this.held.splice(0);
    this.accept(this.completions?.[0]);
    const nextTab = keys.includes("Tab") ? keys.indexOf("Tab") : keys.length;
    this.insert(keys.slice(0, nextTab).join(""));
    if (!this.completions) this.held = keys.slice(nextTab);
    else
      this.insert(
        keys
          .slice(nextTab)
          .filter((key) => key !== "Tab")
          .join(""),
      );
  }

  private giveUpTab(): void {
    this.insert(
      this.held
        .splice(0)
        .filter((key) => key !== "Tab")
        .join(""),
    );
  }

  private insert(text: string): void {
    if (text === "") return;
    this.input.setRangeText(text, this.input.selectionStart ?? 0, this.input.selectionEnd ?? 0, "end");
    this.reportTyping();
  }

  /** As in a shell, keys keep their order while a Tab waits. */
  private hold({ key, ctrlKey, metaKey, shiftKey }: KeyboardEvent): boolean {
    const isTab = key === "Tab" && !shiftKey;
    const isText = [...key].length === 1 && !ctrlKey && !metaKey;
    const mustWait = this.held.length > 0 ? isTab || isText : isTab && this.wantsList && !this.completions;
    if (mustWait) this.held.push(key);
    else if (key !== "Shift") this.giveUpTab();
    return mustWait;
  }

  private optionOf(completion: PreviewCompletion, index: number): HTMLElement {
    const { label, description = "" } = completion;
    const option = element("div", "option", element("span", "name", label), element("span", "detail", description));
    option.id = `completion-${index}`;
    option.role = "option";
    option.addEventListener("click", () => this.accept(completion));
    return option;
  }

  private reportTyping(): void {
    this.isTyping = true;
    this.report(true);
  }

  private report(wantsList: boolean): void {
    const [line, caret] = [this.input.value, this.input.selectionStart ?? 0];
    const typed = JSON.stringify([line, caret]);
    this.wantsList = wantsList;
    if (typed !== this.sent) {
      this.sent = typed;
      this.completions = undefined;
      this.actions.change(line, caret);
    }
    this.drawList();
  }

  private press({ key, ctrlKey, shiftKey }: KeyboardEvent): boolean {
    const isOpen = !this.list.hidden;
    const count = this.completions?.length ?? 0;
    if (!isOpen) {
      const opens = key === "ArrowDown" || key === "ArrowUp" || (key === " " && ctrlKey);
      if (opens) this.report(true);
      return opens;
    }
    if (key === "Escape" || (key === "Enter" && this.active < 0)) this.wantsList = false;
    else if (key === "ArrowDown") this.active = this.active + 1 < count ? this.active + 1 : 0;
    else if (key === "ArrowUp") this.active = this.active > 0 ? this.active - 1 : count - 1;
    else if (key === "Enter" || (key === "Tab" && !shiftKey)) this.accept(this.completions?.[Math.max(this.active, 0)]);
    else return false;
    this.drawList();
    return true;
  }

  private accept(completion: PreviewCompletion | undefined): void {
    if (!completion) return;
    this.input.setRangeText(completion.text, completion.from, completion.to, "end");
    this.reportTyping();
  }

  private drawList(): void {
    const options = [...this.list.children];
    const isOpen = this.wantsList && options.length > 0;
    this.list.hidden = !isOpen;
    this.input.ariaExpanded = String(isOpen);
    for (const [index, option] of options.entries()) option.ariaSelected = String(index === this.active);
    const active = isOpen ? options[this.active] : undefined;
    this.input.setAttribute("aria-activedescendant", active?.id ?? "");
    active?.scrollIntoView({ block: "nearest" });
  }
}
