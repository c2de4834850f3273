import { join } from "node:path";
import { createSandbox } from "../sandbox";
import { sharedFolder } from "../shared-folder";
import { casesTool, describeCases, isInMatrix } from "./describe-cases";

export interface BuiltWay {
  /** A folder gets every case. One file gets the case files that vary by build, unless the matrix is full. */
  kind?: "file" | "folder";
  /** The sigline that builds. */
  tool?: () => string;
  /** Commands that this runtime cannot pass, each with the reason. */
  exceptions?: Record<string, string>;
}

const runsSource = /\bsigline (run |[\w/-]+\.ts\b)/;

/** Runs the cases through `sigline build`. `runtime` is the command that runs a built file. */
export function describeBuiltCases(runtime: string, way: BuiltWay = {}): void {
  const { kind = "file", tool = () => casesTool, exceptions = {} } = way;
  describeCases({
    openSandbox(topicFolder) {
      const sandbox = createSandbox({ tool: join(import.meta.dirname, "through-build.sh"), sharesCache: true });
      Object.assign(sandbox.env, {
        SIGLINE: tool(),
        BUILD_KIND: kind,
        RUNTIME: runtime,
        CASE_FOLDER: sandbox.cwd,
        TOPIC_FOLDER: topicFolder,
        SHARED_BUILDS: sharedFolder("builds"),
        // Bun and Deno would look for updates of themselves, and report crashes.
        DENO_NO_UPDATE_CHECK: "1",
        DO_NOT_TRACK: "1",
      });
      return sandbox;
    },
    applies: ({ command, notBuilt, notOneFile }, file) =>
      (kind === "folder" || (isInMatrix(file, "build") && !notOneFile)) &&
      runsSource.test(command) &&
      !notBuilt &&
      !(command in exceptions),
  });
}
