import { type Remote, wrap } from "comlink";
import type { CompilerWorker } from "./protocol.js";

/** Some types keep the compiler busy for minutes. After this long it is restarted, so that the next edit is read. */
const patienceMs = 20_000;

interface Connection {
  worker: Worker;
  remote: Promise<Remote<CompilerWorker>>;
  broken: Promise<never>;
  giveUp(reason: string): void;
}

let connection: Connection | undefined;

function connect(): Connection {
  const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
  let giveUp: (reason: string) => void = () => {};
  const broken = new Promise<never>((_, reject) => {
    giveUp = (reason) => {
      worker.terminate();
      if (connection?.worker === worker) connection = undefined;
      reject(new Error(reason));
    };
  });
  worker.addEventListener("error", () =>
    giveUp("The compiler did not load. Check your connection, then edit or reload."),
  );
  const remote = new Promise<Remote<CompilerWorker>>((resolve) => {
    worker.addEventListener("message", () => resolve(wrap<CompilerWorker>(worker)), { once: true });
  });
  return { worker, remote, broken, giveUp };
}

/** Sends a request to the compiler's worker, which starts on first use. */
export async function askCompiler<T>(question: (compiler: Remote<CompilerWorker>) => Promise<T>): Promise<T> {
  connection ??= connect();
  const { remote, broken, giveUp } = connection;
  const compiler = await Promise.race([remote, broken]);
  const timer = setTimeout(giveUp, patienceMs, "The compiler was stopped after 20 seconds. Simplify the types.");
  try {
    return await Promise.race([question(compiler), broken]);
  } finally {
    clearTimeout(timer);
  }
}
