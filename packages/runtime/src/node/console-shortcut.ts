/** A way to a standard stream's descriptor that needs no stream. */
export interface Shortcut {
  isPossible(): boolean;
  /** Returns what it did not write. */
  write(text: string): string | Uint8Array | undefined;
}

/** Has `console` print through `shortcut` while it can, and through the real stream from the first difficulty on. */
export function shortenConsole(name: "stdout" | "stderr", shortcut: Shortcut): void {
  const key = `_${name}`;
  const property = Object.getOwnPropertyDescriptor(console, key);
  if (!property?.get || !property.configurable) return;
  let standIn: object | undefined;
  Object.defineProperty(console, key, {
    ...property,
    get() {
      standIn ??= standInFor(name, shortcut);
      const isPossible = shortcut.isPossible();
      ruleOutColors(isPossible && process.env.FORCE_COLOR === undefined);
      return isPossible ? standIn : property.get?.call(console);
    },
    set(stream) {
      ruleOutColors(false);
      Object.defineProperty(console, key, property);
      Reflect.set(console, key, stream);
    },
  });
}

let colorMode: symbol | undefined;

/** `console` asks for its stream, and then whether to use colours. To find that out, Node 20 opens standard error. */
function ruleOutColors(isRuledOut: boolean): void {
  colorMode ??= Object.getOwnPropertySymbols(console).find(({ description }) => description === "kColorMode");
  if (colorMode) Reflect.set(console, colorMode, isRuledOut ? false : "auto");
}

/** Has what `console` uses of a stream. Whoever asks for more gets it from the real one. */
function standInFor(name: "stdout" | "stderr", shortcut: Shortcut): object {
  const used = {
    isTTY: undefined,
    listenerCount: () => 1,
    once() {},
    removeListener() {},
    write(chunk: string | Uint8Array, done?: (error: Error | null | undefined) => void): boolean {
      let rest: typeof chunk | undefined = chunk;
      try {
        if (typeof chunk === "string" && typeof done !== "string" && shortcut.isPossible())
          rest = shortcut.write(chunk);
      } catch {
        // The stream will meet the same error, and its listeners know what to do.
      }
      if (rest !== undefined) return process[name].write(rest, done);
      done?.(null);
      return true;
    },
  };
  return new Proxy(used, {
    get(_, key) {
      if (Object.hasOwn(used, key)) return Reflect.get(used, key);
      const value: unknown = Reflect.get(process[name], key);
      return typeof value === "function" ? value.bind(process[name]) : value;
    },
  });
}
