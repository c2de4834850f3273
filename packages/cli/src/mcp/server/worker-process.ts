import type { ChildProcess } from "node:child_process";
import { randomBytes } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { masked } from "@sigline/runtime/run";
import {
  type CallRequest,
  type Ending,
  marks,
  type Order,
  type ProgressUpdate,
  type WorkerReport,
} from "../worker/messages.js";
import { Printed } from "./printed.js";

/** How long a worker may block its thread before it counts as busy. */
const patienceMs = 2000;
/** How long a worker may take to stop. A client kills the server two seconds after sending SIGTERM. */
const killAfterMs = 1800;
/** How long to wait for an exited worker's last output. Its child processes may keep the pipes open for ever. */
const lastOutputMs = 500;

/** How a call ended, with its output. */
export interface Answer extends Ending {
  stdout: string;
  stderr: string;
  secrets: Iterable<string>;
}

export interface Caller {
  signal: AbortSignal;
  onProgress(progress: ProgressUpdate): void;
}

interface Pending {
  caller: Caller;
  resolve(answer: Answer): void;
  ending?: Ending;
  /** How many of stdout and stderr have not yet reached the call's end mark. */
  openStreams: number;
}

/**
 * A process that runs calls. The server owns its streams, so no function or child process can write to the protocol.
 */
export class WorkerProcess {
  readonly ended: Promise<void>;
  isAlive = true;
  readonly #child: ChildProcess;
  readonly #log: (text: string) => void;
  readonly #streams: [stdout: Printed, stderr: Printed];
  readonly #pending = new Map<number, Pending>();
  readonly #secrets = new Set<string>();
  #lastId = 0;
  /** The call whose code ran last. */
  #turn?: number;
  #isLoading = true;
  #probe?: { answer: Promise<boolean>; settle(isFree: boolean): void; timer?: NodeJS.Timeout };
  #whyEnded?: string;

  constructor(child: ChildProcess, log: (text: string) => void) {
    const token = randomBytes(8).toString("hex");
    this.#child = child;
    this.#log = (text) => text && log(masked(text, this.#secrets));
    this.#streams = [this.#read(child.stdout, token), this.#read(child.stderr, token)];
    child.on("message", (report: WorkerReport | null) => report && this.#hear(report));
    const closed = new Promise((resolve) => child.once("close", resolve));
    this.ended = new Promise<string>((resolve) => {
      child.on("error", ({ message }) => resolve(`failed (${message})`));
      child.on("exit", (status, signal) => resolve(signal ? `was ended by ${signal}` : `ended with status ${status}`));
    }).then(async (reason) => {
      this.isAlive = false;
      this.#endProbe(false);
      await Promise.race([closed, sleep(lastOutputMs, undefined, { ref: false })]);
      for (const stream of [child.stdout, child.stderr]) stream?.destroy();
      const error = this.#whyEnded ?? `The command's process ${reason} before it answered.`;
      for (const [id, { ending }] of this.#pending) this.#answer(id, ending ?? { status: 1, error });
    });
    this.#send({ kind: "start", token });
  }

  get isIdle(): boolean {
    return this.#pending.size === 0;
  }

  /** Whether the worker can take a call soon. Once false, it stays false until the worker's thread is unblocked. */
  isFree(): Promise<boolean> {
    if (!this.isAlive) return Promise.resolve(false);
    if (!this.#probe) {
      let settle = (_isFree: boolean): void => {};
      const answer = new Promise<boolean>((resolve) => {
        settle = resolve;
      });
      this.#probe = { answer, settle };
      this.#startPatience();
      this.#send({ kind: "ping" });
    }
    return this.#probe.answer;
  }

  call(request: CallRequest, caller: Caller): Promise<Answer> {
    const id = ++this.#lastId;
    const answer = new Promise<Answer>((resolve) => this.#pending.set(id, { caller, resolve, openStreams: 2 }));
    this.#send({ kind: "call", id, request });
    caller.signal.addEventListener("abort", () => this.#cancel(id), { once: true });
    return answer;
  }

  /** Cancels the running calls, and waits for the worker to exit. */
  async stop(): Promise<void> {
    this.#whyEnded ??= "The call was cancelled: the server is stopping.";
    const timer = setTimeout(() => this.#child.kill("SIGKILL"), killAfterMs);
    if (this.#child.connected) this.#child.disconnect();
    await this.ended;
    clearTimeout(timer);
  }

  /** A function that never awaits cannot see a cancellation, so its process is killed. */
  async #cancel(id: number): Promise<void> {
    this.#send({ kind: "cancel", id });
    while (this.isAlive && this.#pending.has(id)) {
      if (!(await this.isFree()) && this.#turn === id && this.#pending.has(id)) {
        this.#whyEnded ??= "The command's process was ended, to cancel another call that would not stop.";
        this.#child.kill("SIGKILL");
      }
      await sleep(patienceMs / 4, undefined, { ref: false });
    }
  }

  /** Send errors are ignored: a send fails only if the worker has exited, and its exit answers every call. */
  #send(order: Order): void {
    if (this.#child.connected) this.#child.send(order, () => {});
  }

  #read(stream: ChildProcess["stdout"], token: string): Printed {
    const decoder = new TextDecoder();
    const printed = new Printed(token, {
      onStray: (bytes) => this.#log(decoder.decode(bytes, { stream: true })),
      onMark: (mark, id) => {
        if (mark === marks.turn) this.#turn = id;
        const pending = mark === marks.end ? this.#pending.get(id) : undefined;
        if (pending && --pending.openStreams === 0 && pending.ending) this.#answer(id, pending.ending);
      },
    });
    stream?.on("data", (chunk: Buffer) => printed.write(chunk));
    return printed;
  }

  #hear(report: WorkerReport): void {
    if (report.sigline === "pong") this.#endProbe(true);
    if (report.sigline === "secret") this.#secrets.add(report.secret);
    if (report.sigline === "progress") this.#pending.get(report.id)?.caller.onProgress(report.progress);
    if (report.sigline === "loading") {
      this.#isLoading = report.isLoading;
      this.#startPatience();
    }
    const pending = report.sigline === "ending" ? this.#pending.get(report.id) : undefined;
    if (!pending || report.sigline !== "ending") return;
    pending.ending = report.ending;
    if (pending.openStreams === 0) this.#answer(report.id, report.ending);
  }

  #startPatience(): void {
    const probe = this.#probe;
    clearTimeout(probe?.timer);
    if (probe && !this.#isLoading) probe.timer = setTimeout(() => probe.settle(false), patienceMs);
  }

  #endProbe(isFree: boolean): void {
    clearTimeout(this.#probe?.timer);
    this.#probe?.settle(isFree);
    this.#probe = undefined;
  }

  #answer(id: number, ending: Ending): void {
    const [stdout, stderr] = [this.#streams[0].take(id), this.#streams[1].take(id)];
    this.#log(stdout + stderr);
    this.#pending.get(id)?.resolve({ ...ending, stdout, stderr, secrets: this.#secrets });
    this.#pending.delete(id);
  }
}
