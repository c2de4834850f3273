import { candidatesFor } from "@sigline/runtime/completion";
import { createProgram, portableFileParts, portableParts } from "@sigline/runtime/program";
import { type Call, type OwningHost, type Parts, reportFailure, runProgram } from "@sigline/runtime/run";
import type { SandboxJob, TabCandidate } from "../protocol.js";
import { moduleImporter } from "./modules.js";
import { tools } from "./tools.js";

export interface TaskResult {
  status: number;
  candidates?: TabCandidate[];
}

export async function performTask(job: SandboxJob, host: OwningHost, prompt: Parts["prompt"]): Promise<TaskResult> {
  const { words, task } = job;
  if (task.kind === "tool") {
    const used = tools[task.name](words, job.files, host);
    return {
      status: await used.then(
        () => 0,
        (error) => reportFailure(error, host),
      ),
    };
  }
  const program = createProgram(task.spec, {
    importModule: moduleImporter(job),
    parts: { ...portableParts, ...portableFileParts, prompt, exec: () => ({ runExec: refuseExec }) },
  });
  if (task.kind === "complete") {
    const { candidates, paths } = await candidatesFor(program, words, task.prefix, host, { dynamic: task.dynamic });
    const names = paths === "file" ? [...job.files.keys()].filter((name) => name.startsWith(task.prefix)) : [];
    return { status: 0, candidates: [...candidates, ...names.map((value) => ({ value }))] };
  }
  // What `sigline parse` does.
  const intercept = async ({ route, input }: Call): Promise<number> => {
    await host.stdout.write(`${JSON.stringify({ command: route.path, input }, null, 2)}\n`);
    return 0;
  };
  return { status: await runProgram(program, words, host, task.kind === "run" ? {} : { intercept }) };
}

function refuseExec(): never {
  throw new Error(
    "This command starts a program, which a browser cannot do.\n`sigline parse` shows the input that the program would get.",
  );
}
