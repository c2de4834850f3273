import { setImmediate as nextTurn, setTimeout as sleep } from "node:timers/promises";
import type { Output } from "@sigline/runtime";
import { asGuest, type GuestOptions } from "@sigline/runtime/guest";
import { failureText, masked, type OwningHost, type Program } from "@sigline/runtime/run";
import { runCall } from "./call.js";
import { IsolatedCalls } from "./isolation.js";
import type { CallRequest, Ending, Order, WorkerReport } from "./messages.js";
import { ProgressSender } from "./progress.js";
import { Stalls } from "./stalls.js";

/** How long calls get to clean up once the server is gone. */
const cleanUpMs = 1500;

/** Runs the server's calls concurrently, until the server disconnects. */
export async function runCalls(load: () => Promise<Program>, host: OwningHost): Promise<void> {
  let worker: Worker | undefined;
  process.on("message", (order: Order) => {
    if (order.kind === "start") worker = new Worker(load, host, order.token);
    else worker?.obey(order);
  });
  await new Promise((resolve) => {
    if (!process.connected) resolve(undefined);
    process.once("disconnect", resolve);
    host.signal?.addEventListener("abort", resolve);
  });
  const cancelled = worker?.cancelAll();
  // With no answer to its ping, the server sends no more calls.
  worker = undefined;
  await Promise.race([cancelled, sleep(cleanUpMs)]);
  // Exit explicitly, since functions may have left servers or timers open.
  process.exit();
}

function report(message: WorkerReport): void {
  if (process.connected) process.send?.(message, undefined, undefined, () => {});
}

class Worker {
  readonly #host: OwningHost;
  readonly #isolation: IsolatedCalls;
  readonly #program: Promise<Program>;
  readonly #running = new Map<number, { controller: AbortController; done: Promise<void> }>();
  readonly #loads = new Set<Promise<unknown>>();
  readonly #secrets: Set<string>;
  readonly #stalls: Stalls;

  constructor(load: () => Promise<Program>, host: OwningHost, token: string) {
    this.#host = host;
    this.#isolation = new IsolatedCalls(token);
    this.#stalls = new Stalls(host);
    this.#secrets = new ReportedSecrets(host);
    this.#program = this.#whileLoading(load).then((program) => this.#adapted(program));
    // If the source fails to load, each call reports that error.
    this.#program.catch(() => {});
    process.on("exit", (status) => {
      const id = this.#isolation.currentId;
      if (id !== undefined) report({ sigline: "ending", id, ending: { status, hasExited: true } });
    });
  }

  obey(order: Order): void {
    if (order.kind === "ping") void this.#pong();
    if (order.kind === "cancel") this.#running.get(order.id)?.controller.abort();
    if (order.kind !== "call") return;
    const { id, request } = order;
    const controller = new AbortController();
    const stalled = this.#stalls.watch(id);
    const done = this.#isolation
      .run(id, (isolation) => this.#run(id, request, { controller, isolation, stalled }))
      .then((ending) => {
        this.#stalls.forget(id);
        this.#running.delete(id);
        report({ sigline: "ending", id, ending });
      });
    this.#running.set(id, { controller, done });
  }

  async cancelAll(): Promise<void> {
    for (const { controller } of this.#running.values()) controller.abort(this.#host.signal?.reason);
    await Promise.all([...this.#running.values()].map(({ done }) => done));
  }

  async #run(id: number, request: CallRequest, options: GuestOptions): Promise<Ending> {
    const secrets = this.#secrets;
    const host: OwningHost = {
      env: this.#host.env,
      cwd: this.#host.cwd,
      keptPipes: request.keptPipes,
      stdout: this.#output(1, id),
      stderr: this.#output(2, id),
      secrets,
    };
    const progress = new ProgressSender(({ message, ...numbers }) =>
      report({ sigline: "progress", id, progress: { ...numbers, message: message && masked(message, secrets) } }),
    );
    try {
      const program = await this.#program;
      const ending: Ending = { status: 0 };
      ending.status = await asGuest(host, { ...options, forgivesLateErrors: true }, (guest) =>
        runCall(request, { program, host: guest, progress, ending }),
      );
      return ending;
    } catch (error) {
      return { status: 1, error: failureText(error, host, []) };
    }
  }

  #output(fd: 1 | 2, id: number): Output {
    return { write: (chunk) => this.#isolation.print(fd, id, chunk) };
  }

  #adapted(program: Program): Program {
    const { importModule, beforeCall } = program;
    return {
      ...program,
      // Warnings about the source are for its author, not for a model.
      beforeCall: (route, host) => beforeCall?.(route, { ...host, stderr: this.#output(2, 0) }),
      importModule:
        importModule && ((...what) => this.#whileLoading(() => this.#isolation.loading(() => importModule(...what)))),
    };
  }

  /** Tells the server about loading, which may block the thread for long. A second worker would not help. */
  async #whileLoading<T>(load: () => Promise<T>): Promise<T> {
    report({ sigline: "loading", isLoading: true });
    const loading = load();
    this.#loads.add(loading);
    try {
      return await loading;
    } finally {
      this.#loads.delete(loading);
      report({ sigline: "loading", isLoading: this.#loads.size > 0 });
    }
  }

  /** Answers once earlier calls have reached their functions, so that no new call queues behind a blocking call. */
  async #pong(): Promise<void> {
    do {
      await Promise.allSettled(this.#loads);
      await nextTurn();
    } while (this.#loads.size > 0);
    report({ sigline: "pong" });
  }
}

/** Reports each secret to the server, which masks the calls' output, and to the host, which masks uncaught errors. */
class ReportedSecrets extends Set<string> {
  readonly #host: OwningHost;

  constructor(host: OwningHost) {
    super();
    this.#host = host;
  }

  override add(secret: string): this {
    if (!this.has(secret)) report({ sigline: "secret", secret });
    this.#host.secrets?.add(secret);
    return super.add(secret);
  }
}
