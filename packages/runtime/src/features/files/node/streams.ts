import { Readable, Writable } from "node:stream";
import { finished } from "node:stream/promises";
import type { NodeStreams } from "../handles.js";
import { OutputStream } from "../late-writes.js";

/** As in Node, a stream error without a listener fails the call. */
function failIfUnheard(stream: Readable | Writable, fail: (error: unknown) => void): void {
  stream.on("error", (error) => {
    // Leaving a `for await` early destroys its stream with this error.
    if (stream.listenerCount("error") === 1 && error.name !== "AbortError") fail(error);
  });
}

function firstOf(stream: Readable | Writable, ...events: string[]): Promise<void> {
  return new Promise((resolve) => {
    const done = (): void => {
      for (const event of events) stream.off(event, done);
      resolve();
    };
    for (const event of events) stream.on(event, done);
  });
}

/** Node silently drops a write to a destroyed stream, so this class counts each write first. */
class CountedWritable extends Writable {
  readonly #output = new OutputStream(
    () => !this.writableEnded && !this.destroyed,
    (): boolean => this.destroyed && !this.errored && !this.writableEnded && this.#output.writes === 0,
  );

  static outputOf(stream: CountedWritable): OutputStream {
    return stream.#output;
  }

  override write(...values: unknown[]): boolean {
    this.#count();
    return Reflect.apply(super.write, this, values);
  }

  override end(...values: unknown[]): this {
    if (values[0] && typeof values[0] !== "function") this.#count();
    return Reflect.apply(super.end, this, values);
  }

  #count(): void {
    if (!this.#output.isWithdrawn()) this.#output.countWrite();
  }
}

export const nodeStreams: NodeStreams = {
  readable(items, as, fail) {
    const objectMode = as === "lines" || as === "data";
    const stream = Readable.from(items, {
      objectMode,
      highWaterMark: undefined,
      ...(as === "text" && { encoding: "utf8" }),
    });
    failIfUnheard(stream, fail);
    return {
      value: stream,
      // A function that only adds a `data` listener has returned before its work begins.
      async settle(hasResult) {
        const isRead = (): boolean => stream.readableFlowing === true && stream.listenerCount("data") > 0;
        while (!hasResult && isRead() && !stream.destroyed) await firstOf(stream, "close", "pause");
      },
      destroy: () => void stream.destroy(),
    };
  },

  writable(file, failure, fail) {
    const send = (bytes: Uint8Array, done: (error?: Error) => void): void => {
      const reject = async (error: unknown): Promise<void> => done((await failure(error)) as Error);
      let waiting: Promise<void> | undefined;
      try {
        waiting = file.write(bytes);
      } catch (error) {
        return void reject(error);
      }
      if (waiting) waiting.then(() => done(), reject);
      else done();
    };
    const stream = new CountedWritable({
      write: (bytes, _, done) => send(bytes, done),
      writev: (chunks, done) => send(Buffer.concat(chunks.map(({ chunk }) => chunk)), done),
    });
    failIfUnheard(stream, fail);
    const output = CountedWritable.outputOf(stream);
    stream.on("close", () => output.onClose?.());
    const sources = new Set<Readable>();
    stream.on("pipe", (source) => sources.add(source)).on("unpipe", (source) => sources.delete(source));

    const requireWhole = (): void => {
      if (stream.errored) throw stream.errored;
      if (stream.destroyed && !stream.writableFinished && !output.isWithdrawn())
        throw new Error("The command destroyed its output before its end.");
    };
    return {
      value: stream,
      output,
      async settle() {
        if (output.isWithdrawn()) return;
        // `from.pipe(to)` returns before any data has been copied.
        for (const source of sources)
          if (!stream.writableEnded && !stream.destroyed)
            await Promise.race([finished(source, { writable: false }), firstOf(stream, "close")]);
        if (stream.writableEnded) await finished(stream);
        else if (stream.writableLength > 0 && !stream.writableCorked)
          await new Promise((done) => stream.write("", done));
        requireWhole();
      },
      async end() {
        requireWhole();
        if (!output.isWithdrawn()) await finished(stream.writableEnded ? stream : stream.end());
      },
      destroy: () => void stream.destroy(),
    };
  },
};
