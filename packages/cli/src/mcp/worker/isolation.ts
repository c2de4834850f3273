import { currentIsolation, type Isolation } from "@sigline/runtime/guest";
import { workingDirectory, writeWhole } from "@sigline/runtime/process";
import { type Mark, marks, markText } from "./messages.js";

interface CallState extends Isolation {
  id: number;
  /** The call's working directory, if the call has changed it. */
  folder?: string;
}

/** Gives each call that runs in this process its own output and working directory. */
export class IsolatedCalls {
  readonly #token: string;
  #home = workingDirectory();
  /** The call whose code ran last. */
  #turn?: CallState;

  constructor(token: string) {
    this.#token = token;
  }

  get currentId(): number | undefined {
    return (currentIsolation() as CallState | undefined)?.id;
  }

  async run<T>(id: number, body: (isolation: Isolation) => Promise<T>): Promise<T> {
    const call: CallState = {
      id,
      capture: (name, chunk) => {
        this.print(name === "stdout" ? 1 : 2, id, chunk);
        return true;
      },
      onTurn: () => this.#giveTurn(call),
    };
    this.#markBoth(marks.begin, id);
    try {
      return await body(call);
    } finally {
      this.#markBoth(marks.end, id);
    }
  }

  /**
   * A module that changes the working directory while it loads does so only once, so the change applies to every call.
   */
  async loading<T>(load: () => Promise<T>): Promise<T> {
    const before = workingDirectory();
    const loaded = await load();
    if (workingDirectory() !== before) this.#home = workingDirectory();
    return loaded;
  }

  /** Writes output for the call with this id. Id 0 writes only to the server's log. */
  print(fd: 1 | 2, id: number, chunk: string | Uint8Array): void {
    const [open, close] = [markText(this.#token, marks.open, id), markText(this.#token, marks.close, id)];
    write(fd, Buffer.concat([open, chunk, close].map((part) => Buffer.from(part))));
  }

  #markBoth(mark: Mark, id: number): void {
    for (const fd of [1, 2] as const) write(fd, markText(this.#token, mark, id));
  }

  #giveTurn(call: CallState): void {
    if (call === this.#turn) return;
    const here = workingDirectory();
    if (this.#turn) this.#turn.folder = here === this.#home ? undefined : here;
    this.#turn = call;
    const folder = call.folder ?? this.#home;
    try {
      if (folder !== undefined && folder !== here) process.chdir(folder);
    } catch {
      // The folder has been deleted.
    }
    // Tells the server which call is running, in case that call blocks the thread.
    write(2, markText(this.#token, marks.turn, call.id));
  }
}

function write(fd: 1 | 2, chunk: string | Uint8Array): void {
  try {
    writeWhole(fd, chunk);
  } catch {
    // The server is gone, and this process is about to end.
  }
}
