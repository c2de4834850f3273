import type { Host, Output } from "../../core/host.js";
import { messages } from "../../core/messages.js";

type WriteListener = (error?: unknown) => void;

export interface HoldingOutput extends Output {
  /** Buffers text until the next write or event-loop turn. Returns false if the caller must write the text instead. */
  hold?(text: string): boolean;
}

/** What we use of a Node stream. */
interface NodeStream {
  write(chunk: string | Uint8Array, done?: WriteListener): unknown;
  once(event: string, listener: WriteListener): unknown;
  off?(event: string, listener: WriteListener): unknown;
  writableLength?: number;
}

// Output errors are tracked by identity, since a handler's own socket can fail with the same codes.
const outputErrors = new WeakSet<object>();
const closedCodes: unknown[] = ["EPIPE", "ECONNRESET", "EOF", "ERR_STREAM_DESTROYED", "ERR_STREAM_WRITE_AFTER_END"];

/** Writes a chunk, and waits until the output can take the next. Rejects when the output fails. */
export async function write(output: Output, chunk: string | Uint8Array): Promise<void> {
  try {
    await (isNodeStream(output) ? writeToStream(output, chunk) : output.write(chunk));
  } catch (error) {
    throw asOutputError(error);
  }
}

/** Writes to stderr and ignores failures, so that a closed stderr cannot change the exit code. */
export function writeNotice(host: Pick<Host, "stderr">, text: string): Promise<void> {
  return write(host.stderr, text).catch(() => {});
}

export function asOutputError(error: unknown): object {
  const known = typeof error === "object" && error !== null ? error : new Error(String(error));
  outputErrors.add(known);
  return known;
}

export function isOutputError(error: unknown): boolean {
  return outputErrors.has(error as object);
}

/** Whether `error` means that the output's reader has gone, as after `| head -1`. */
export function isClosedOutput(error: unknown): boolean {
  return isOutputError(error) && closedCodes.includes((error as { code?: unknown }).code);
}

function isNodeStream(output: Output): output is Output & NodeStream {
  return typeof (output as Partial<NodeStream>).once === "function";
}

function writeToStream(stream: NodeStream, chunk: string | Uint8Array): Promise<void> {
  return new Promise((resolve, reject) => {
    let isWaiting = false;
    const settle = (error?: unknown): void => {
      if (isWaiting) {
        stream.off?.("drain", settle);
        stream.off?.("close", onClose);
      }
      if (error) reject(error);
      else resolve();
    };
    const onClose = (): void => settle(Object.assign(new Error(messages.outputClosed), { code: "EPIPE" }));
    const hasRoom = stream.write(chunk, (error) => {
      // The stream emits the same error next, which would end a process that does not listen for it.
      if (error) stream.once("error", () => {});
      settle(error);
    });
    // Wait for any buffered write, since a full disk is reported only when the write finishes.
    if (hasRoom !== false && !stream.writableLength) return resolve();
    isWaiting = true;
    stream.once("drain", settle);
    stream.once("close", onClose);
  });
}
