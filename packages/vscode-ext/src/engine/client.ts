import { Worker } from "node:worker_threads";
import type { AnswerOf, Reply, RequestName, RequestOf } from "../protocol.js";

export interface EngineOptions {
  script: string | URL;
  log(message: string): void;
}

class WorkerStopped extends Error {}

/** The worker thread as the extension sees it. It starts with the first request, and again after a crash. */
export class Engine {
  private worker?: Worker;
  private queue: Promise<unknown> = Promise.resolve();
  private disposed = false;

  constructor(private readonly options: EngineOptions) {}

  ask<M extends RequestName>(method: M, request: RequestOf<M>): Promise<AnswerOf<M>> {
    // Requests run one at a time, so that a crash or a timeout can be blamed on a known request.
    const answer = this.queue.then(() => this.sendWithRetry(method, request));
    this.queue = answer.catch(() => undefined);
    return answer as Promise<AnswerOf<M>>;
  }

  dispose(): void {
    this.disposed = true;
    this.stop();
  }

  private async sendWithRetry(method: RequestName, request: unknown): Promise<unknown> {
    try {
      return await this.send(method, request);
    } catch (error) {
      if (!(error instanceof WorkerStopped)) throw error;
      return await this.send(method, request);
    }
  }

  private send(method: RequestName, request: unknown): Promise<unknown> {
    if (this.disposed) return Promise.reject(new Error("The extension has shut down."));
    this.worker ??= this.start();
    const { worker } = this;
    // A typed line can keep a user's @pattern busy for ever, while a first extraction may really be slow.
    const patienceMs = method === "tryLine" ? 10_000 : 120_000;
    return new Promise((resolve, reject) => {
      const finish = (): void => {
        clearTimeout(timer);
        worker.off("message", onReply).off("exit", onExit);
      };
      const onReply = (reply: Reply): void => {
        finish();
        if ("answer" in reply) {
          resolve(reply.answer);
          return;
        }
        this.options.log(`${method} failed: ${reply.failure}`);
        // Restart the worker, since its cached program may be half updated.
        this.stop();
        reject(new Error(`sigline failed: ${reply.failure.split("\n")[0]}`));
      };
      const onExit = (): void => {
        finish();
        reject(new WorkerStopped("The sigline worker crashed. It starts again with the next change."));
      };
      const timer = setTimeout(() => {
        finish();
        this.stop();
        reject(new Error(`sigline gave up after ${patienceMs / 1000} s.`));
      }, patienceMs);
      worker.on("message", onReply).on("exit", onExit).postMessage({ method, request });
    });
  }

  private start(): Worker {
    // The extension host's own flags are not meant for workers.
    const worker = new Worker(this.options.script, { execArgv: [] });
    worker.on("error", (error: Error) => this.options.log(`The worker crashed: ${error.stack ?? error}`));
    worker.on("exit", () => {
      if (this.worker === worker) this.worker = undefined;
    });
    this.options.log("Started the worker.");
    return worker;
  }

  private stop(): void {
    void this.worker?.terminate();
    this.worker = undefined;
  }
}
