import type { Output } from "../../core/host.js";

export const eraseLine = "\r\x1b[K";

/** The terminal's last line. All other output is printed above it, and the cursor is never hidden. */
export interface LastLine {
  show(text: string): void;
  /** Erases the line, and restores the outputs' `write` methods. */
  release(): void;
}

/** `others` are the outputs that reach the same screen. `mayDraw` is called whenever the line appears or disappears. */
export function takeLastLine(terminal: Output, others: Output[], mayDraw: (isShown: boolean) => boolean): LastLine {
  const draw = terminal.write.bind(terminal);
  let text = "";
  let isShown = false;
  // Never draw over an unfinished line, such as a question.
  let isMidLine = false;
  const erase = (): void => {
    if (isShown) draw(eraseLine);
    isShown = false;
    mayDraw(false);
  };
  const redraw = (): void => {
    if (!text || isMidLine || !mayDraw(true)) return;
    draw(`\r${text}\x1b[K`);
    isShown = true;
  };

  const restorers = [...new Set([terminal, ...others])].map((output) => {
    const original = output.write;
    const write = (...values: [string | Uint8Array]): unknown => {
      const [chunk] = values;
      if (!chunk?.length) return Reflect.apply(original, output, values);
      erase();
      const result = Reflect.apply(original, output, values);
      // Under `--json`, writes to stdout reach the terminal through stderr.
      isMidLine = !endsLine(chunk);
      if (!isShown) redraw();
      return result;
    };
    output.write = write;
    return (): void => {
      if (output.write === write) output.write = original;
    };
  });
  return {
    show(next) {
      if (next === text && isShown) return;
      text = next;
      redraw();
    },
    release() {
      text = "";
      erase();
      for (const restore of restorers) restore();
    },
  };
}

function endsLine(chunk: string | Uint8Array): boolean {
  if (typeof chunk !== "string") return chunk.at(-1) === 10;
  // biome-ignore lint/suspicious/noControlCharactersInRegex: a colour may end after the line break
  return /\n(\x1b\[[\d;]*m)*$/.test(chunk.slice(-40));
}
