import type { OwningHost } from "../../core/host.js";
import { activeSignal, ownListeners } from "./interruption.js";
import { isIterator } from "./json.js";
import { type HoldingOutput, write } from "./write.js";

export type ResultStream = AsyncIterable<unknown> | IterableIterator<unknown>;

/** How long a stream may block timers and signals before it yields to the event loop. */
const longestTurnMs = 50;
/** After this many items in one event-loop turn, records are written in batches, which halves their cost. */
const rapidItems = 1000;

type StreamChunk = string | Uint8Array;

/** Whether a result comes item by item: a generator, any other iterator, or a Node or web stream. */
export function isStream(result: unknown): result is ResultStream {
  return typeof result === "object" && result !== null && (Symbol.asyncIterator in result || isIterator(result));
}

/** Writes each item before it asks for the next. Leaving the loop early runs a generator's `finally`. */
export async function printStream(
  stream: ResultStream,
  format: (item: unknown) => StreamChunk | Promise<StreamChunk>,
  host: OwningHost,
): Promise<void> {
  let signal: AbortSignal | undefined;
  let stopWaiting = (): void => {};
  const onAbort = (): void => stopWaiting();
  ownListeners.add(onAbort);
  // A stalled reader must not stop an interrupted generator from running its clean-up.
  const unlessAborted = (written: Promise<void>): Promise<void> =>
    new Promise((resolve, reject) => {
      stopWaiting = resolve;
      written.then(resolve, reject);
      if (signal?.aborted) resolve();
    });
  const stdout: HoldingOutput = host.stdout;
  let [turnStart, itemsInTurn, isRapid, holds] = [Date.now(), 0, false, false];
  const send = async (pending: StreamChunk | Promise<StreamChunk>): Promise<void> => {
    const chunk = await pending;
    if (chunk.length > 0) await (signal ? unlessAborted(write(stdout, chunk)) : write(stdout, chunk));
    if (Date.now() - turnStart > longestTurnMs) {
      await new Promise((resolve) => setTimeout(resolve));
      [turnStart, itemsInTurn, isRapid] = [Date.now(), 0, itemsInTurn > rapidItems];
    }
    signal?.throwIfAborted();
  };
  const print = (item: unknown): Promise<void> | undefined => {
    const chunk = format(item);
    const mayHold = (++itemsInTurn > rapidItems || isRapid) && typeof item === "object" && typeof chunk === "string";
    if (mayHold && Date.now() - turnStart <= longestTurnMs && !signal?.aborted && stdout.hold?.(chunk)) {
      holds = true;
      return undefined;
    }
    if (!signal) {
      // Check on every item, since a generator may take the signal at any time.
      signal = activeSignal(host);
      signal?.addEventListener("abort", onAbort);
    }
    return send(chunk);
  };

  try {
    if (Symbol.asyncIterator in stream) for await (const item of stream) await print(item);
    // `for await` would leave a sync generator open when it yields a promise that rejects.
    else for (const item of stream) await print(await item);
    if (holds) await unlessAborted(write(stdout, ""));
  } finally {
    signal?.removeEventListener("abort", onAbort);
  }
}
