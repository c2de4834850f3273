// Gives the loader to each worker and forked child that has no `execArgv` of its own.
import { syncBuiltinESMExports } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { WorkerOptions } from "node:worker_threads";
import { distFolder } from "../../installation.js";

const { getBuiltinModule } = process;

/** The flag that installs the loader. Cleared once `Worker` has been wrapped. */
let pendingFlag: string | undefined;

export function passToChildren(entry: string): void {
  pendingFlag = `--import=${pathToFileURL(join(distFolder, "preload.js"))}?entry=${encodeURIComponent(entry)}`;
  if (!process.execArgv.includes(pendingFlag)) process.execArgv.push(pendingFlag);
  process.getBuiltinModule = (id: string) => {
    beforeLoading(id);
    return getBuiltinModule(id);
  };
}

/** Loading `worker_threads` adds a tenth to Node's start, so `Worker` is wrapped only once something asks for it. */
export function beforeLoading(specifier: string): void {
  const flag = pendingFlag;
  if (!flag || (specifier !== "worker_threads" && specifier !== "node:worker_threads")) return;
  pendingFlag = undefined;
  const threads = getBuiltinModule("node:worker_threads");
  // A fork reads `process.execArgv`, but a worker inherits the flags that the process really started with.
  threads.Worker = new Proxy(threads.Worker, {
    construct(Worker, [file, options]: [string | URL, WorkerOptions?], subclass) {
      const start = (execArgv: string[]): object =>
        Reflect.construct(Worker, [file, { ...options, execArgv }], subclass);
      if (options?.execArgv) return start(options.execArgv);
      try {
        return start(process.execArgv);
      } catch (error) {
        // A worker rejects process-wide flags, such as V8's.
        if ((error as NodeJS.ErrnoException).code !== "ERR_WORKER_INVALID_EXEC_ARGV") throw error;
        return start([flag]);
      }
    },
  });
  syncBuiltinESMExports();
}
