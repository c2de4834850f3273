// The part that prints tables: for a list, for one object, and for a stream as its rows arrive.
import type { Host, Output, OwningHost } from "../../core/host.js";
import type { StreamedTable, TableRow, TableView } from "../../core/program.js";
import { TableLayout } from "./table-layout.js";
import { write } from "./write.js";

/** How many rows of a stream are buffered to measure widths, and how long a terminal waits for them. */
const firstRows = { terminal: 200, pipe: 100_000 };
const longestWaitMs = 100;

export function tableText(rows: TableRow[], host: Pick<Host, "stdout" | "env">, view: TableView = {}): string {
  return new TableLayout(host, view).textOf(rows);
}

export function recordText(row: TableRow, host: Pick<Host, "stdout" | "env">, view: TableView): string {
  return new TableLayout(host, view).blockOf(row, !view.noHeader);
}

export function streamedTable(host: OwningHost, view: TableView = {}): StreamedTable {
  const layout = new TableLayout(host, view);
  const isTerminal = host.stdout.isTTY === true;
  let held: TableRow[] | undefined = [];
  let stopWaiting: (() => void) | undefined;
  const release = (expectsMore: boolean): string => {
    const rows = held ?? [];
    stopWaiting?.();
    [held, stopWaiting] = [undefined, undefined];
    return layout.textOf(rows, expectsMore);
  };
  // If the output has failed, the stream's next write reports it.
  const show = (): void => void (held && write(host.stdout, release(true)).catch(() => {}));

  // Check the clock as well as a timer, since a stream that blocks the event loop (`execSync`) would delay the timer.
  const start = Date.now();
  let hasLoopTurned = false;
  const turn = setTimeout(() => (hasLoopTurned = true));
  let deadline = Number.POSITIVE_INFINITY;

  return {
    add(row) {
      if (!held) return layout.textOf([row]);
      if (held.push(row) >= firstRows[isTerminal ? "terminal" : "pipe"]) return release(true);
      if (!isTerminal) return "";
      if (held.length === 1) deadline = (hasLoopTurned ? Date.now() : start) + longestWaitMs;
      if (Date.now() > deadline) return release(true);
      stopWaiting ??= whenDue(host, show);
      return "";
    },
    flush() {
      clearTimeout(turn);
      return held?.length ? release(false) : "";
    },
  };
}

/** Calls `show` after a short wait, or just before any other output or `process.exit`. */
function whenDue(host: OwningHost, show: () => void): () => void {
  const timer = setTimeout(show, longestWaitMs);
  const outputs = new Set([host.stdout, host.stderr].map((output) => host.streamBehind?.(output) ?? output));
  const stops = [...[...outputs].map((output) => beforeWrites(output, show)), host.onExit?.(show)];
  return () => {
    clearTimeout(timer);
    for (const stop of stops) stop?.();
  };
}

function beforeWrites(output: Output, listener: () => void): () => void {
  const original = output.write;
  const watched = (...values: [string | Uint8Array]): unknown => {
    listener();
    return Reflect.apply(original, output, values);
  };
  output.write = watched;
  return () => {
    if (output.write === watched) output.write = original;
  };
}
