import { type OwningHost, reportFailure, runProgram, write } from "@sigline/runtime/run";
import { loadProgram } from "../program.js";
import { assignmentsOf, quoted } from "./assignments.js";

export async function printAsJson(source: string, words: string[], host: OwningHost): Promise<number> {
  return runProgram(await loadProgram(source, words), words, host, {
    async intercept({ route, input }) {
      await write(host.stdout, `${JSON.stringify({ command: route.path, input }, null, 2)}\n`);
      return 0;
    },
  });
}

/** `eval` ignores our exit status, so for anything but a call the printed code must exit the script itself. */
export async function printForShell(source: string, words: string[], host: OwningHost): Promise<number> {
  let printed = "";
  let assignments: string | undefined;
  const stdout = {
    write(chunk: string | Uint8Array): void {
      printed += Buffer.from(chunk).toString();
    },
  };
  const { stdin, stderr, env, cwd, canAsk } = host;
  const status = await loadProgram(source, words).then(
    (program) =>
      runProgram(
        program,
        words,
        { stdin, stdout, stderr, env, cwd, canAsk },
        {
          async intercept(call, confirm) {
            const unconfirmed = await confirm();
            if (unconfirmed !== undefined) return unconfirmed;
            assignments = assignmentsOf(call);
            return 0;
          },
        },
      ),
    (error) => reportFailure(error, host),
  );
  await write(host.stdout, assignments ?? `${printed && `printf %s ${quoted(printed)}\n`}exit ${status}\n`);
  return status;
}
