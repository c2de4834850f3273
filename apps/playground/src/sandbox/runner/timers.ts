const { setTimeout, setInterval, clearTimeout } = globalThis;

type Callback = (...values: unknown[]) => void;

const pending = new Map<number, Timer>();
let lastId = 0;

/** Node's `Timeout`. */
class Timer {
  readonly #id = ++lastId;
  #handle?: ReturnType<typeof setTimeout>;
  #isHeld = true;

  constructor(
    private readonly callback: () => void,
    private readonly delay: number | undefined,
    private readonly repeats: boolean,
  ) {
    this.refresh();
  }

  refresh(): this {
    clearTimeout(this.#handle);
    pending.set(this.#id, this);
    const fire = (): void => {
      if (!this.repeats) pending.delete(this.#id);
      this.callback();
    };
    this.#handle = this.repeats ? setInterval(fire, this.delay) : setTimeout(fire, this.delay);
    return this;
  }

  close(): this {
    clearTimeout(this.#handle);
    pending.delete(this.#id);
    return this;
  }

  ref(): this {
    this.#isHeld = true;
    return this;
  }

  unref(): this {
    this.#isHeld = false;
    return this;
  }

  hasRef(): boolean {
    return this.#isHeld;
  }

  [Symbol.toPrimitive](): number {
    return this.#id;
  }
}

function starter(repeats: boolean): (callback: Callback, delay?: number, ...values: unknown[]) => Timer {
  return (callback, delay, ...values) => new Timer(() => callback(...values), delay, repeats);
}

function clear(timer: unknown): void {
  pending.get(Number(timer))?.close();
}

/** Node's timer functions. */
export const timerGlobals = {
  setTimeout: starter(false),
  setInterval: starter(true),
  setImmediate: (callback: Callback, ...values: unknown[]): Timer => starter(false)(callback, 0, ...values),
  clearTimeout: clear,
  clearInterval: clear,
  clearImmediate: clear,
};

/** Waits until the browser has reported a rejection that nobody handles. */
export function nextTurn(): Promise<unknown> {
  return new Promise((resolve) => setTimeout(resolve, 5));
}

/** Waits until no timer holds the run, as Node does before it exits. */
export async function timersDone(): Promise<void> {
  do await nextTurn();
  while ([...pending.values()].some((timer) => timer.hasRef()));
}
