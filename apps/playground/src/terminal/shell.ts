import type { LineRequest } from "../sandbox/protocol.js";
import type { Tty } from "../sandbox/sandbox.js";
import { isRunning, lastRun, question } from "../state/terminal.js";
import { listing, type TabCompletion } from "./completion.js";
import { inputsOf, type KeyboardInput, type KeyName, plainText } from "./keys.js";
import { EditedLine } from "./line.js";
import { Prompt } from "./prompt.js";
import { Question } from "./question.js";
import { eraseScreen, freshRow, grey, red, type Screen } from "./screen.js";
import { scan } from "./syntax.js";
import { Transcript } from "./transcript.js";

/** Runs and completes command lines. */
export interface Interpreter {
  /** Returns the exit status. */
  run(line: string, screen: Screen, signal: AbortSignal, readLine: Tty["readLine"]): Promise<number>;
  /** `line` ends at the cursor. */
  complete(line: string, signal: AbortSignal): Promise<TabCompletion | undefined>;
}

/** Reads keys, edits the line, and passes it to the interpreter. Keys typed during a run are queued. */
export class TerminalShell {
  /** Nothing has been typed or run since the last reset. */
  isUnused = true;
  private readonly line = new EditedLine();
  private readonly prompt: Prompt;
  private steps: (() => void | Promise<void>)[] = [];
  /** The one step that an interruption does not cancel. */
  private pendingReset?: () => void;
  private isWorking = false;
  private isExecuting = false;
  private question?: Question;
  private interruption = new AbortController();

  constructor(
    private readonly screen: Screen,
    private readonly interpreter: Interpreter,
  ) {
    this.prompt = new Prompt(screen);
    screen.write(freshRow(screen));
    this.redraw();
  }

  receive(data: string): void {
    this.isUnused = false;
    for (const input of inputsOf(data)) {
      const isInterrupt = "key" in input && input.key === "interrupt";
      if (isInterrupt && this.isExecuting) this.interrupt();
      else if (this.question) this.question.handle(input);
      else this.enqueue(() => this.handle(input));
    }
  }

  /** Runs a line as if it were typed, then restores what the visitor was typing. */
  submit(text: string): void {
    this.isUnused = false;
    this.interrupt();
    this.enqueue(() => this.execute(plainText(text)));
  }

  interrupt(): void {
    this.steps = this.steps.filter((step) => step === this.pendingReset);
    this.interruption.abort();
    this.question?.end(undefined);
  }

  reset(greeting = ""): void {
    this.interrupt();
    this.isUnused = true;
    this.pendingReset = () => {
      this.line.clear();
      this.prompt.erase();
      this.screen.write(eraseScreen + greeting);
      lastRun.value = undefined;
    };
    this.enqueue(this.pendingReset);
  }

  redraw(): void {
    if (!this.isExecuting) this.prompt.draw(this.line.text, this.line.cursor);
    this.question?.redraw();
  }

  private enqueue(step: () => void | Promise<void>): void {
    this.steps.push(step);
    if (!this.isWorking) void this.work();
  }

  private async work(): Promise<void> {
    this.isWorking = true;
    for (let step = this.steps.shift(); step; step = this.steps.shift()) {
      this.interruption = new AbortController();
      const unfinished = step();
      if (unfinished) await unfinished;
      this.redraw();
    }
    this.isWorking = false;
  }

  private handle(input: KeyboardInput): void | Promise<void> {
    if ("text" in input) return this.line.insert(input.text);
    const actions: Partial<Record<KeyName, () => void | Promise<void>>> = {
      enter: () => this.enter(),
      tab: () => this.complete(),
      interrupt: () => {
        this.prompt.leave(`${this.line.text}^C`);
        this.line.clear();
      },
      clear: () => {
        this.prompt.erase();
        this.screen.write(eraseScreen);
      },
    };
    const action = actions[input.key];
    return action ? action() : this.line.press(input.key);
  }

  private async enter(): Promise<void> {
    const { text } = this.line;
    if (scan(text).isUnfinished) return this.line.set(`${text}\n`);
    this.line.clear();
    await this.execute(text);
  }

  private async execute(text: string): Promise<void> {
    this.line.remember(text);
    this.prompt.leave(text);
    const { signal } = this.interruption;
    this.isExecuting = true;
    for (const command of scan(text).commands) if (!signal.aborted) await this.run(command, signal);
    this.isExecuting = false;
  }

  private async run(command: string, signal: AbortSignal): Promise<void> {
    const transcript = new Transcript(this.screen);
    isRunning.value = true;
    const readLine = (request: LineRequest): Promise<string | undefined> => this.readLine(request, transcript, signal);
    const status = await this.interpreter.run(command, transcript, signal, readLine).catch((error: Error) => {
      transcript.write(`${red("error:")} ${plainText(error.message)}\n`);
      return 1;
    });
    this.question?.end(undefined);
    const marks = `${signal.aborted ? grey("^C ") : ""}${red(`[exit ${status}]`)}\n`;
    this.screen.write(freshRow(this.screen) + (status === 0 ? "" : marks));
    isRunning.value = false;
    lastRun.value = { status, output: transcript.text };
  }

  /** Keys typed ahead stay queued for the shell, so that they cannot answer a question that nobody has seen. */
  private async readLine(request: LineRequest, asked: Transcript, signal: AbortSignal): Promise<string | undefined> {
    this.question?.end(undefined);
    if (signal.aborted) return undefined;
    return new Promise((resolve) => {
      this.question = new Question(this.screen, request, (text) => {
        this.question = undefined;
        question.value = undefined;
        resolve(text);
      });
      question.value = [asked.text, ...(request.choices ?? []).map(({ value }) => value)].join("\n");
    });
  }

  private async complete(): Promise<void> {
    const before = this.line.text.slice(0, this.line.cursor);
    const completion = await this.interpreter.complete(before, this.interruption.signal).catch(() => undefined);
    if (!completion) return;
    if (completion.text !== undefined) return this.line.insert(completion.text, completion.from);
    this.prompt.leave(this.line.text);
    this.screen.write(listing(completion.candidates, this.screen.cols));
  }
}
