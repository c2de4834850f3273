import { limits } from "@sigline/spec/model";
import { decodeText } from "@sigline/spec/text";
import type { KeptPipes, ServedSurroundings, Surroundings, TabSurroundings } from "../../../core/host.js";
import type { FileVariables } from "../../../core/outcome.js";
import type { EnvFilesPart } from "../../../core/program.js";
import { byVariableName } from "../../../core/variables.js";
import { standingOf } from "../../../node/found-file.js";
import { readAtMost } from "../../../node/read-at-most.js";
import { envEntriesOf, type ParseEnv } from "../env-text.js";
import { readPipe } from "./pipe.js";

const ignoresCase = process.platform === "win32";

/**
 * These variables decide which code runs. No `.env` file may set them, since any working directory can supply that
 * file.
 */
const forbidden = new RegExp("^(NODE_OPTIONS|PATH|(LD|DYLD|SIGLINE)_.*)$", ignoresCase ? "i" : "");

const mostBytes = limits.fileBytes + 1;

const flaws = {
  "no-assignment": {
    message: "This line is not NAME=value.",
    hint: 'Start a comment with "#", and put a value of several lines in quotes.',
  },
  "open-quote": {
    message: "The quote that opens this value does not close at its end.",
    hint: "Close it, with nothing but a comment after. Around a value that holds quotes, use another kind.",
  },
  "null-character": { message: "This value holds a null character, which no variable can.", hint: "Remove it." },
};

/** Variables that earlier runs copied into `process.env`. They must not count as real, since the files may change. */
const shared = new Map<string, string>();

/** A pipe can be read only once, and one run interprets its line again for each overload and each prompt. */
const readByRun = new WeakMap<Surroundings, Map<string, ReturnType<typeof readPipe>>>();

/** Makes the `.env` part. `parser` is called only if there is a file to read. */
export function createEnvFilesPart(parser: () => { parse: ParseEnv }): EnvFilesPart {
  return {
    readEnvFiles: (files, surroundings) => readEnvFiles(files, surroundings, parser),
    keepPipes,
    shareVariables,
  };
}

function readEnvFiles(
  files: string[],
  surroundings: TabSurroundings,
  parser: () => { parse: ParseEnv },
): FileVariables {
  const env = byVariableName(realEntries(surroundings), ignoresCase);
  const variables: FileVariables = { env, places: byVariableName([], ignoresCase), faults: [], warnings: [] };
  const { places, faults, warnings } = variables;
  for (const file of files) {
    const text = textOf(file, surroundings, variables);
    for (const entry of text === undefined ? [] : envEntriesOf(text, parser().parse)) {
      const place = `${file}:${entry.line}`;
      if ("flaw" in entry) {
        const { message, hint } = flaws[entry.flaw];
        faults.push({ code: "env-file", message: `${place}: ${message}`, hint });
      } else if (forbidden.test(entry.name)) {
        warnings.push(`${place}: ${entry.name} is skipped, since only the real environment can set it.`);
      } else if (env[entry.name] === undefined || entry.name in places) {
        if (entry.isCutShort)
          warnings.push(`${place}: The value of ${entry.name} ends at its "#". To keep the rest, put it in quotes.`);
        env[entry.name] = entry.value;
        places[entry.name] = { file, line: entry.line };
      }
    }
  }
  return variables;
}

function realEntries({ env = {} }: Surroundings): [string, string | undefined][] {
  return Object.entries(env).filter(([name, value]) => env !== process.env || shared.get(name) !== value);
}

function textOf(file: string, surroundings: TabSurroundings, { faults, warnings }: FileVariables): string | undefined {
  if (surroundings.cwd === undefined) return undefined;
  const path = process.getBuiltinModule("node:path").resolve(surroundings.cwd, file);
  const standing = standingOf(path);
  const skip = (reason: string): undefined => void warnings.push(`${file} is skipped, since ${reason}.`);
  const refuse = (reason: string, hint: string): undefined =>
    void faults.push({ code: "env-file", message: `${file} ${reason}.`, hint });
  if (standing === "foreign") return skip("it belongs to neither you nor root");
  if (standing === "absent" || (standing === "pipe" && surroundings.skipsPipes)) return undefined;
  let read: ReturnType<typeof readPipe>;
  try {
    read =
      standing === "pipe" ? readPipeOnce(path, surroundings) : { bytes: readAtMost(path, mostBytes), isClosed: true };
  } catch {
    return refuse("cannot be read", "Check its permissions.");
  }
  if (!read) return skip("it is a named pipe and no program wrote to it within a second");
  if (!read.isClosed) warnings.push(`${file} may be incomplete, since its writer did not close the pipe.`);
  if (read.bytes.length > limits.fileBytes)
    return refuse(`is larger than ${limits.fileBytes / 2 ** 20} MB`, "Keep large data in a file of its own.");
  return decodeText(read.bytes) ?? refuse("is neither UTF-8 nor UTF-16", "Save it as UTF-8.");
}

function readPipeOnce(path: string, run: ServedSurroundings): ReturnType<typeof readPipe> {
  const kept = run.keptPipes?.[path];
  if (kept === null) return undefined;
  if (kept) return { bytes: Buffer.from(kept.base64, "base64"), isClosed: kept.isClosed };
  const pipes = readByRun.get(run) ?? new Map();
  readByRun.set(run, pipes);
  if (!pipes.has(path)) pipes.set(path, readPipe(path, mostBytes));
  return pipes.get(path);
}

function keepPipes(files: string[], cwd: string, kept: KeptPipes): void {
  for (const file of files) {
    const path = process.getBuiltinModule("node:path").resolve(cwd, file);
    if (kept[path] || standingOf(path) !== "pipe") continue;
    try {
      const read = readPipe(path, mostBytes, { awaitsWriter: !(path in kept) });
      kept[path] = read ? { base64: Buffer.from(read.bytes).toString("base64"), isClosed: read.isClosed } : null;
    } catch {
      // The call then opens the pipe itself, and reports why it cannot be read.
      delete kept[path];
    }
  }
}

function shareVariables({ env, places }: FileVariables, surroundings: Surroundings): void {
  if (surroundings.env !== process.env) return;
  for (const [name, value] of shared) if (process.env[name] === value && !(name in places)) delete process.env[name];
  shared.clear();
  for (const name of Object.keys(places)) {
    process.env[name] = env[name];
    shared.set(name, env[name] as string);
  }
}
