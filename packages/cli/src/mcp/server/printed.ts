import { type Mark, marks, markText, mostBytes } from "../worker/messages.js";

/** What one call has printed to one stream, up to the limit. */
class Capture {
  readonly #chunks: Buffer[] = [];
  #size = 0;

  write(bytes: Buffer): void {
    if (this.#size < mostBytes) this.#chunks.push(bytes.subarray(0, mostBytes - this.#size));
    this.#size += bytes.length;
  }

  get text(): string {
    return Buffer.concat(this.#chunks).toString() + (this.#size > mostBytes ? "\n[cut at 3 MB]" : "");
  }
}

interface PrintListener {
  /** Receives output that belongs to no call. */
  onStray(bytes: Buffer): void;
  onMark(mark: Mark, id: number): void;
}

/** Splits a worker's output stream by call. Unmarked output, such as a child's, goes to the only running call. */
export class Printed {
  readonly #start: Buffer;
  readonly #markLength: number;
  readonly #listener: PrintListener;
  readonly #captures = new Map<number, Capture>();
  readonly #running = new Set<number>();
  #printing?: number;
  /** Trailing bytes that may be the start of a mark. */
  #held: Buffer = Buffer.alloc(0);

  constructor(token: string, listener: PrintListener) {
    this.#start = Buffer.from(`\0${token}`);
    this.#markLength = markText(token, marks.end, 0).length;
    this.#listener = listener;
  }

  write(chunk: Buffer): void {
    let rest = Buffer.concat([this.#held, chunk]);
    for (
      let at = rest.indexOf(this.#start);
      at >= 0 && at + this.#markLength <= rest.length;
      at = rest.indexOf(this.#start)
    ) {
      this.#keep(rest.subarray(0, at));
      const text = rest.toString("latin1", at + this.#start.length, at + this.#markLength);
      this.#follow(text[0] as Mark, Number(text.slice(1)));
      rest = rest.subarray(at + this.#markLength);
    }
    const last = rest.lastIndexOf(0);
    const end = last >= 0 && last + this.#markLength > rest.length ? last : rest.length;
    this.#keep(rest.subarray(0, end));
    this.#held = rest.subarray(end);
  }

  /** Returns and forgets a call's output. */
  take(id: number): string {
    const text = this.#captures.get(id)?.text ?? "";
    this.#captures.delete(id);
    this.#running.delete(id);
    return text;
  }

  #follow(mark: Mark, id: number): void {
    if (mark === marks.begin) this.#captures.set(id, new Capture());
    if (mark === marks.begin) this.#running.add(id);
    if (mark === marks.end) this.#running.delete(id);
    this.#printing = mark === marks.open ? id : undefined;
    this.#listener.onMark(mark, id);
  }

  #keep(bytes: Buffer): void {
    if (bytes.length === 0) return;
    const [only] = this.#running.size === 1 ? this.#running : [];
    const id = this.#printing ?? only ?? 0;
    if (this.#running.has(id)) this.#captures.get(id)?.write(bytes);
    else this.#listener.onStray(bytes);
  }
}
