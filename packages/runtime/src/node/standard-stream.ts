import type { Writable } from "node:stream";
import { asOutputError, type HoldingOutput, isClosedOutput, write } from "../pipeline/print/write.js";
import { isBunOrDeno, setBlocking, writerFor, writeWhole } from "./pipes.js";
import { exact } from "./stats.js";

const mostHeld = 32 * 1024;

/** Buffered text. A write to either stream flushes it first, since both streams may go to the same reader. */
let held: { stream: StandardStream; text: string } | undefined;
let release: NodeJS.Immediate | undefined;
/** Held text is on its way to a slow reader. */
let isSending = false;

function sendHeld(): void {
  if (!held) return;
  const { stream, text } = held;
  held = undefined;
  clearImmediate(release);
  process.off("exit", sendHeld);
  // Ignore errors here: the stream remembers its failure, and the next write reports it.
  try {
    const sending = stream.write(text)?.catch(() => {});
    isSending = sending !== undefined;
    void sending?.then(() => (isSending = false));
  } catch {}
}

/**
 * This process's stdout or stderr. Creating `process.stdout` loads Node's streams, which takes a tenth of a short run.
 * So we write to the descriptor until other code asks for the stream, and through the stream after that.
 */
export class StandardStream implements HoldingOutput {
  readonly fd: 1 | 2;
  /** The first error of any write, including the handler's. The handler's later writes are dropped. */
  failure?: object;
  /** One of our writes has thrown `failure`, so the run knows about it. */
  hasThrown = false;
  /** Called for each lost write by the handler, since `console.log` hides write errors. */
  onLostWrite?: (error: object) => void;
  /** If set, writes after the reader has gone are silently dropped, so that the command keeps running. */
  outlivesReader = false;
  /** If set, writes by other code go to stderr. */
  isDiverted = false;
  #name: "stdout" | "stderr";
  #stream?: NodeJS.WriteStream;
  #writer?: Writable;
  #mayBlock = true;
  #isWriting = false;
  #awaitsDrain = false;
  #mayBeTerminal?: boolean;

  /** `isUntouched` means that no code can have accessed the stream yet. */
  constructor(name: "stdout" | "stderr", isUntouched: boolean) {
    this.fd = name === "stdout" ? 1 : 2;
    this.#name = name;
    const property = Object.getOwnPropertyDescriptor(process, name);
    if (!isUntouched || !property?.get || !property.configurable) {
      this.#open();
      return;
    }
    const get = (): NodeJS.WriteStream => {
      Object.defineProperty(process, name, property);
      return this.#adopt(process[name]);
    };
    Object.defineProperty(process, name, { ...property, get });
  }

  get isTTY(): boolean {
    this.#mayBeTerminal ??= !!this.#stream || mayBeTerminal(this.fd);
    return this.#mayBeTerminal && this.#open().isTTY === true;
  }

  get columns(): number | undefined {
    return this.isTTY ? this.#open().columns : undefined;
  }

  write(chunk: string | Uint8Array): Promise<void> | undefined {
    sendHeld();
    try {
      if (this.failure) throw this.failure;
      if (!this.#stream && this.#mayBlock) return void writeWhole(this.fd, chunk);
      return this.#asOurs(() => write(this.#open(), chunk)).catch((error) => this.#throw(error));
    } catch (error) {
      return this.#throw(error);
    }
  }

  hold(text: string): boolean {
    if (held) {
      if (held.stream !== this || held.text.length > mostHeld) return false;
      held.text += text;
      return true;
    }
    if (this.failure || isSending || this.isTTY) return false;
    held = { stream: this, text };
    release = setImmediate(sendHeld);
    process.on("exit", sendHeld);
    return true;
  }

  /** Stops a full pipe from blocking the event loop, which a signal handler needs. */
  stopBlocking(): void {
    this.#mayBlock = false;
    if (this.#stream) setBlocking(this.#stream, false);
  }

  /** Waits until all pending writes have finished or failed. */
  async flush(): Promise<void> {
    sendHeld();
    const stream = this.#stream;
    if (stream && !this.failure) await new Promise((done) => this.#asOurs(() => stream.write("", done)));
  }

  #asOurs<T>(writing: () => T): T {
    this.#isWriting = true;
    try {
      return writing();
    } finally {
      this.#isWriting = false;
    }
  }

  #open(): NodeJS.WriteStream {
    return this.#stream ?? this.#adopt(process[this.#name]);
  }

  #adopt(stream: NodeJS.WriteStream): NodeJS.WriteStream {
    if (this.#stream) return stream;
    this.#stream = stream;
    if (this.#mayBlock) setBlocking(stream, true);
    stream.on("error", (error) => this.#fail(error));
    const original = stream.write;
    stream.write = (...values: unknown[]): boolean => {
      sendHeld();
      if (this.isDiverted && !this.#isWriting) return this.#divert(stream, values);
      if (this.failure) return this.#drop(this.failure, values.at(-1));
      this.#writer ??= this.#substituteFor(stream);
      const writer = this.#writer ?? stream;
      const hasRoom = Reflect.apply(this.#writer?.write ?? original, writer, values);
      // The `error` event never comes while a loop does not yield.
      if (writer.errored) this.#fail(writer.errored);
      return hasRoom;
    };
    return stream;
  }

  #divert(stream: NodeJS.WriteStream, values: unknown[]): boolean {
    const { stderr } = process;
    const hasRoom = Reflect.apply(stderr.write, stderr, values);
    // Code that pipes into this stream waits for `drain` on this stream, not on stderr.
    if (!hasRoom && !this.#awaitsDrain) {
      this.#awaitsDrain = true;
      stderr.once("drain", () => {
        this.#awaitsDrain = false;
        stream.emit("drain");
      });
    }
    return hasRoom;
  }

  /** Bun's and Deno's streams cannot block, and Node's stream would fail a `pipeline` when the reader goes. */
  #substituteFor(stream: NodeJS.WriteStream): Writable | undefined {
    const isNeeded = isBunOrDeno() || (this.outlivesReader && stream.writableLength === 0);
    if (!isNeeded || stream.isTTY || process.platform === "win32") return undefined;
    return writerFor(stream, this.fd, { mayBlock: () => this.#mayBlock, forgives: (error) => this.#forgives(error) });
  }

  #forgives(error: unknown): boolean {
    return this.outlivesReader && isClosedOutput(asOutputError(error));
  }

  #drop(failure: object, done: unknown): true {
    this.onLostWrite?.(failure);
    if (typeof done === "function") process.nextTick(done, null);
    return true;
  }

  #fail(error: unknown): void {
    const marked = asOutputError(error);
    if (this.failure) return;
    this.failure = marked;
    // If the failed write was ours, it has thrown before this callback runs.
    setImmediate(() => this.hasThrown || this.onLostWrite?.(marked));
  }

  #throw(error: unknown): undefined {
    if (this.#forgives(error)) return;
    this.hasThrown = true;
    this.#fail(error);
    throw this.failure;
  }
}

/** Asking `node:tty` would load the streams. */
function mayBeTerminal(fd: number): boolean {
  const { fstatSync, statSync } = process.getBuiltinModule("node:fs");
  const stats = fstatSync(fd, exact);
  return stats.isCharacterDevice() && stats.rdev !== statSync("/dev/null", { ...exact, throwIfNoEntry: false })?.rdev;
}
