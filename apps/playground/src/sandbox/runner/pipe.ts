// A pipe is a message channel between two sandboxes. Bytes go one way, and the count of bytes read comes back. In
// either direction, `null` closes the pipe.

/** Past this, a writer is asked to wait. */
const roomBytes = 64 * 1024;
/** A loop that never yields cannot wait or learn what was read, so unread data needs a hard limit. */
const mostUnreadBytes = 16 * 1024 * 1024;

const encoder = new TextEncoder();

export class PipeWriter {
  private unreadBytes = 0;
  private isClosed = false;
  private waiters: (() => void)[] = [];

  constructor(
    private readonly port: MessagePort,
    onReaderGone: () => void,
  ) {
    port.onmessage = ({ data }: MessageEvent<number | null>) => {
      if (data === null) {
        this.isClosed = true;
        onReaderGone();
      } else this.unreadBytes -= data;
      if (this.isClosed || this.unreadBytes < roomBytes) for (const resume of this.waiters.splice(0)) resume();
    };
  }

  /** Returns a promise when the writer should wait. Rejects once the reader has gone. */
  write(chunk: string | Uint8Array): Promise<void> | undefined {
    if (this.isClosed) return Promise.reject(Object.assign(new Error("The pipe is closed."), { code: "EPIPE" }));
    if (this.unreadBytes > mostUnreadBytes)
      throw new Error("The pipe is full: it holds 16 MB. Yield the items, so that the next command can keep up.");
    const bytes = typeof chunk === "string" ? encoder.encode(chunk) : new Uint8Array(chunk);
    this.unreadBytes += bytes.length;
    this.port.postMessage(bytes);
    return this.unreadBytes < roomBytes ? undefined : new Promise((resume) => this.waiters.push(resume));
  }

  close(): void {
    this.isClosed = true;
    this.port.postMessage(null);
  }
}

export class PipeReader implements AsyncIterable<Uint8Array> {
  private readonly chunks: Uint8Array[] = [];
  private hasEnded = false;
  private wake?: () => void;

  constructor(private readonly port: MessagePort) {
    port.onmessage = ({ data }: MessageEvent<Uint8Array | null>) => {
      if (data === null) this.hasEnded = true;
      else this.chunks.push(data);
      this.wake?.();
    };
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<Uint8Array> {
    for (;;) {
      const chunk = this.chunks.shift();
      if (chunk) {
        this.port.postMessage(chunk.length);
        yield chunk;
      } else if (this.hasEnded) return;
      else await new Promise<void>((resolve) => (this.wake = resolve));
    }
  }

  close(): void {
    this.port.postMessage(null);
  }
}
