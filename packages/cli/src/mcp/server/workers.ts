import type { ChildProcess } from "node:child_process";
import { setTimeout as sleep } from "node:timers/promises";
import type { CallRequest } from "../worker/messages.js";
import { type Answer, type Caller, WorkerProcess } from "./worker-process.js";

const mostWorkers = 8;
const retryMs = 100;

/**
 * Calls share the first worker, and so share module state. Other workers serve only while synchronous code blocks the
 * first.
 */
export class Workers {
  readonly #start: () => WorkerProcess;
  readonly #all = new Set<WorkerProcess>();
  #serving: WorkerProcess[] = [];
  /** Calls are handed over one at a time, since any call may block the worker's thread. */
  #handedOver: Promise<unknown> = Promise.resolve();
  #isStopping = false;

  constructor(start: () => ChildProcess, log: (text: string) => void) {
    this.#start = () => new WorkerProcess(start(), log);
  }

  async call(request: CallRequest, caller: Caller): Promise<Answer> {
    const handing = this.#handedOver.then(async () => {
      const worker = await this.#freeWorker(caller.signal);
      return { answer: worker.call(request, caller) };
    });
    this.#handedOver = handing.catch(() => {});
    return (await handing).answer;
  }

  async stop(): Promise<void> {
    this.#isStopping = true;
    await Promise.all([...this.#all].map((worker) => worker.stop()));
  }

  async #freeWorker(signal: AbortSignal): Promise<WorkerProcess> {
    for (;;) {
      const free = await this.#firstFree();
      if (this.#isStopping || signal.aborted) throw new Error("The call was cancelled: the server is stopping.");
      if (free) this.#stopSpares(free);
      this.#serving = this.#serving.filter(({ isAlive }) => isAlive);
      if (free?.isAlive) return free;
      if (this.#serving.length < mostWorkers) return this.#addWorker();
      await sleep(retryMs);
    }
  }

  async #firstFree(): Promise<WorkerProcess | undefined> {
    for (const worker of this.#serving) if (await worker.isFree()) return worker;
    return undefined;
  }

  #addWorker(): WorkerProcess {
    const worker = this.#start();
    this.#serving.push(worker);
    this.#all.add(worker);
    void worker.ended.then(() => this.#all.delete(worker));
    return worker;
  }

  #stopSpares(free: WorkerProcess): void {
    const spares = this.#serving.slice(this.#serving.indexOf(free) + 1).filter(({ isIdle }) => isIdle);
    this.#serving = this.#serving.filter((worker) => !spares.includes(worker));
    for (const spare of spares) void spare.stop();
  }
}
