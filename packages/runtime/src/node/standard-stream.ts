import type { Output } from "../host.js";
import { asOutputError, write } from "../print/write.js";
import { shortenConsole } from "./console-shortcut.js";

type Stream = NodeJS.WriteStream & { _handle?: { setBlocking?(blocking: boolean): void } };

interface Watcher {
  /** A write has failed, and not one of ours, which would throw. */
  onFailure(error: object): void;
  /** Somebody keeps writing after a failure, in a loop that never lets Node report it. */
  onStuck(error: object): void;
}

const mostWritesAfterFailure = 1000;

/**
 * This process's standard output or error. Making `process.stdout` loads Node's streams, which takes a tenth of a
 * short run, so we write to the descriptor until somebody else asks for the stream, and through the stream after that.
 */
export class StandardStream implements Output {
  readonly fd: 1 | 2;
  /** The first error of any write, the handler's own included. */
  failure?: object;
  /** One of our writes has thrown `failure`, so the run knows of it. */
  hasThrown = false;
  #name: "stdout" | "stderr";
  #watcher?: Watcher;
  #stream?: Stream;
  #mayBlock = true;
  #mayBeTerminal?: boolean;

  constructor(name: "stdout" | "stderr", watcher?: Watcher) {
    this.fd = name === "stdout" ? 1 : 2;
    this.#name = name;
    this.#watcher = watcher;
    const property = Object.getOwnPropertyDescriptor(process, name);
    if (!property?.get || !property.configurable || streamsMayExist()) {
      this.#open();
      return;
    }
    const get = (): Stream => {
      Object.defineProperty(process, name, property);
      return this.#adopt(process[name]);
    };
    Object.defineProperty(process, name, { ...property, get });
    shortenConsole(name, {
      isPossible: () => !this.#stream && this.#mayBlock && !this.isTTY,
      write: (text) => this.#writeDirectly(text),
    });
  }

  get isTTY(): boolean {
    this.#mayBeTerminal ??= !!this.#stream || mayBeTerminal(this.fd);
    return this.#mayBeTerminal && this.#open().isTTY === true;
  }

  get columns(): number | undefined {
    return this.isTTY ? this.#open().columns : undefined;
  }

  write(chunk: string | Uint8Array): Promise<void> | undefined {
    try {
      if (this.failure) throw this.failure;
      const rest = this.#stream || !this.#mayBlock ? chunk : this.#writeDirectly(chunk);
      if (rest === undefined) return undefined;
      return write(this.#open(), rest).catch((error) => this.#throw(error));
    } catch (error) {
      return this.#throw(error);
    }
  }

  /** From now on a full pipe leaves the event loop running, which a signal handler needs. */
  stopBlocking(): void {
    this.#mayBlock = false;
    if (this.#stream && !this.#stream.isTTY && process.platform !== "win32") this.#stream._handle?.setBlocking?.(false);
  }

  /** Waits until all that anyone has written is out, or has failed. */
  async flush(): Promise<void> {
    if (this.#stream?.writableLength && !this.failure) await write(this.#stream, "").catch(() => {});
  }

  /** Returns what a full pipe that another process made non-blocking did not take. */
  #writeDirectly(chunk: string | Uint8Array): string | Uint8Array | undefined {
    try {
      const written = process.getBuiltinModule("node:fs").writeSync(this.fd, chunk as string);
      return written === Buffer.byteLength(chunk) ? undefined : Buffer.from(chunk).subarray(written);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === "EAGAIN") return chunk;
      throw error;
    }
  }

  #open(): Stream {
    return this.#stream ?? this.#adopt(process[this.#name]);
  }

  #adopt(stream: Stream): Stream {
    if (this.#stream) return stream;
    this.#stream = stream;
    // Node queues what a pipe does not take at once, without limit, and drops it on `process.exit`.
    if (this.#mayBlock) stream._handle?.setBlocking?.(true);
    // `console.log` ignores errors, so only this listener learns of a closed pipe or a full disk.
    stream.on("error", (error) => this.#fail(error));
    if (this.#watcher) watchWrites(stream, this.#watcher);
    return stream;
  }

  #fail(error: unknown): void {
    const marked = asOutputError(error);
    if (this.failure) return;
    this.failure = marked;
    // If the write was ours, it throws before this runs.
    setImmediate(() => this.hasThrown || this.#watcher?.onFailure(marked));
  }

  #throw(error: unknown): never {
    this.hasThrown = true;
    this.#fail(error);
    throw this.failure;
  }
}

/** Asking `node:tty` would load the streams. */
function mayBeTerminal(fd: number): boolean {
  const { fstatSync, statSync } = process.getBuiltinModule("node:fs");
  const stats = fstatSync(fd);
  return stats.isCharacterDevice() && stats.rdev !== statSync("/dev/null", { throwIfNoEntry: false })?.rdev;
}

function watchWrites(stream: Stream, watcher: Watcher): void {
  const original = stream.write;
  let writesAfterFailure = 0;
  stream.write = (...values: unknown[]): boolean => {
    if (stream.errored && ++writesAfterFailure > mostWritesAfterFailure) watcher.onStuck(asOutputError(stream.errored));
    return Reflect.apply(original, stream, values);
  };
}

/** False only when Node has loaded none of the modules that its standard streams are made of. */
function streamsMayExist(): boolean {
  const loaded = (process as { moduleLoadList?: string[] }).moduleLoadList;
  // A Windows console needs the stream to show UTF-8, and a worker has no descriptors of its own.
  if (process.platform === "win32" || !loaded?.includes("NativeModule fs")) return true;
  return ["net", "internal/fs/sync_write_stream", "internal/worker/io"].some((name) =>
    loaded.includes(`NativeModule ${name}`),
  );
}
