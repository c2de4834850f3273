import type { FileToRead, FileToWrite } from "../../core/files.js";
import type { Program } from "../../core/program.js";
import { readWhole, targetOf } from "./contents.js";
import { FileProblem, type FileWord } from "./faults.js";
import { OutputStream } from "./late-writes.js";
import { lineBatchesOf, textOf } from "./lines.js";
import { type RecordWatchers, recordsOf } from "./records.js";

/** The value that a handler receives for an open file, and the ways to finish it. */
export interface Handle {
  value: unknown;
  /** Waits for work that the handler started, such as `from.pipe(to)`. `hasResult` is false if it returned nothing. */
  settle?(hasResult: boolean): Promise<void>;
  output?: OutputStream;
  /** Ends a writable stream, and rejects unless everything was written. */
  end?(): Promise<void>;
  destroy?(): void;
}

/** Turns a file error into the error that the file's stream fails with. */
export type FileErrorMapper = (error: unknown) => Promise<unknown>;

/** Node's own streams. `fail` ends the call, for an error that the handler does not listen for. */
export interface NodeStreams {
  readable(items: AsyncIterable<unknown>, as: string, fail: (error: unknown) => void): Handle;
  writable(file: FileToWrite, failure: FileErrorMapper, fail: (error: unknown) => void): Handle;
}

const mostBlobBytes = 2 ** 30;

/** The items of a readable stream. */
export function itemsOf(
  word: FileWord,
  file: FileToRead,
  program: Program,
  failure: FileErrorMapper,
  watchers: RecordWatchers,
): AsyncGenerator<unknown> {
  const { as } = word.field.options.file ?? {};
  if (as === "data") return recordsOf(file.chunks(), targetOf(word.field, program), failure, watchers);
  return (async function* () {
    try {
      if (as !== "lines") yield* as === "text" ? textOf(file.chunks()) : file.chunks();
      else for await (const lines of lineBatchesOf(file.chunks())) for (const line of lines) yield line;
    } catch (error) {
      throw await failure(error);
    }
  })();
}

export async function blobOf({ field, path }: FileWord, file: FileToRead): Promise<Blob> {
  const tooLarge = new FileProblem("too-large", "a pipe is held in memory, up to 1 GB", "Give a regular file.");
  const { blob, lastModified } = (await file.blob?.()) ?? {
    blob: new Blob((await readWhole(file, mostBlobBytes, tooLarge)) as Uint8Array<ArrayBuffer>[]),
  };
  if (field.options.file?.class === "Blob") return blob;
  return new File([blob], path === "-" ? "stdin" : path.replace(/^.*[/\\]/s, ""), { lastModified });
}

export function webReadable(items: AsyncIterator<unknown>): Handle {
  const pull = async (controller: ReadableStreamDefaultController): Promise<void> => {
    const { done, value } = await items.next();
    if (done) controller.close();
    else controller.enqueue(value);
  };
  return { value: new ReadableStream({ pull }, { highWaterMark: 0 }) };
}

export function webWritable(file: FileToWrite, failure: FileErrorMapper): Handle {
  let [isClosed, isWithdrawn] = [false, false];
  const output = new OutputStream(
    () => !isClosed,
    () => isWithdrawn,
  );
  const close = (): void => {
    isClosed = true;
    output.onClose?.();
  };
  let last: Promise<unknown> = Promise.resolve();
  let stopped: { reason: unknown } | undefined;
  const stop = (reason: unknown): unknown => {
    stopped ??= { reason };
    return stopped.reason;
  };
  const write = async (chunk: unknown): Promise<void> => {
    if (stopped) throw stopped.reason;
    const bytes = typeof chunk === "string" ? new TextEncoder().encode(chunk) : chunk;
    if (!ArrayBuffer.isView(bytes)) throw stop(new TypeError("Only text and bytes can be written to a file."));
    try {
      await file.write(new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.byteLength));
    } catch (error) {
      throw stop(await failure(error));
    }
  };
  // A writer's queue is not visible, but each queued write starts right after the previous one, so wait for a pause.
  const settle = async (): Promise<void> => {
    for (let seen = -1; seen !== output.writes; await new Promise((next) => setTimeout(next))) {
      seen = output.writes;
      await last;
    }
    if (stopped) throw stopped.reason;
  };
  const value = new WritableStream({
    write(chunk) {
      const isLate = output.onLateWrite !== undefined;
      output.countWrite();
      if (isLate) return;
      const written = write(chunk);
      last = written.catch(() => {});
      return written;
    },
    close,
    abort(reason) {
      isWithdrawn = reason === undefined && output.writes === 0;
      if (!isWithdrawn) stop(reason ?? new Error("The command aborted its output."));
      close();
    },
  });
  return { value, output, settle, end: settle, destroy: () => void stop(new Error("The command has ended.")) };
}
