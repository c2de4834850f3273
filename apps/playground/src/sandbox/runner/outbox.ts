/** Above these limits, output waits for the page to draw. */
const mostUndrawnMessages = 256;
const mostUndrawnBytes = 256 * 1024;
/** A loop that never yields gets no replies from the page, so the buffer needs a limit. */
const mostWaitingBytes = 4 * 1024 * 1024;
/** Such a loop cannot be told to continue either, so this rate is sent unconfirmed. A terminal draws far faster. */
const steadyBytesPerMs = 256;
/** The overhead that each message adds to that rate. */
const messageBytes = 256;

const encoder = new TextEncoder();

/** Sends output no faster than the terminal draws it. */
export class Outbox {
  private readonly undrawnSizes: number[] = [];
  private undrawnBytes = 0;
  private waiting: Uint8Array[] = [];
  private waitingBytes = 0;
  private droppedBytes = 0;
  private sentAt = 0;
  private emptied?: { promise: Promise<void>; resolve(): void };

  /** `onHolding` is called when output starts to be buffered, since the page may end the worker before it is sent. */
  constructor(
    private readonly send: (bytes: Uint8Array) => void,
    private readonly onHolding: () => void = () => {},
    private readonly now: () => number = () => performance.now(),
  ) {}

  /** Returns a promise when the writer should wait. */
  write(chunk: string | Uint8Array): Promise<void> | undefined {
    const bytes = typeof chunk === "string" ? encoder.encode(chunk) : new Uint8Array(chunk);
    const kept = bytes.subarray(0, mostWaitingBytes - this.waitingBytes);
    this.droppedBytes += bytes.length - kept.length;
    this.waitingBytes += kept.length;
    if (kept.length > 0) this.waiting.push(kept);
    const hasRoom = this.undrawnSizes.length < mostUndrawnMessages && this.undrawnBytes < mostUndrawnBytes;
    if (hasRoom || this.waitingBytes + messageBytes <= (this.now() - this.sentAt) * steadyBytesPerMs) this.flush();
    return this.waiting.length > 0 ? this.whenEmptied() : undefined;
  }

  onDrawn(): void {
    this.undrawnBytes -= this.undrawnSizes.shift() ?? 0;
    if (this.undrawnSizes.length === 0) this.flush();
  }

  flush(): void {
    if (this.droppedBytes > 0)
      this.waiting.push(encoder.encode(`\n[${this.droppedBytes} bytes came too fast to show, and were dropped]\n`));
    const bytes = joined(this.waiting);
    this.waiting = [];
    this.waitingBytes = 0;
    this.droppedBytes = 0;
    this.emptied?.resolve();
    this.emptied = undefined;
    if (bytes.length === 0) return;
    this.undrawnSizes.push(bytes.length);
    this.undrawnBytes += bytes.length;
    this.sentAt = this.now();
    this.send(bytes);
  }

  private whenEmptied(): Promise<void> {
    if (!this.emptied) {
      let resolve = (): void => {};
      const promise = new Promise<void>((settle) => {
        resolve = settle;
      });
      this.emptied = { promise, resolve };
      this.onHolding();
    }
    return this.emptied.promise;
  }
}

function joined(chunks: Uint8Array[]): Uint8Array {
  const all = new Uint8Array(chunks.reduce((size, chunk) => size + chunk.length, 0));
  let offset = 0;
  for (const chunk of chunks) {
    all.set(chunk, offset);
    offset += chunk.length;
  }
  return all;
}
