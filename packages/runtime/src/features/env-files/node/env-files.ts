import { limits } from "@sigline/spec/model";
import { decodeText } from "@sigline/spec/text";
import type { Surroundings } from "../../../core/host.js";
import type { FileVariables } from "../../../core/outcome.js";
import type { EnvFilesPart } from "../../../core/program.js";
import { standingOf } from "../../../node/found-file.js";
import { readAtMost } from "../../../node/read-at-most.js";
import { envEntriesOf, type ParseEnv } from "../env-text.js";

/** These decide which code runs, which a file in whatever folder one stands in must not. Windows ignores their case. */
const forbidden = new RegExp("^(NODE_OPTIONS|PATH|(LD|DYLD|SIGLINE)_.*)$", process.platform === "win32" ? "i" : "");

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

/** What earlier runs have put into `process.env`. It is not the real environment, and the files may have changed since. */
const shared = new Map<string, string>();

/** `.env` files on this machine. `parser` is called only if there is one to read. */
export function createEnvFilesPart(parser: () => { parse: ParseEnv }): EnvFilesPart {
  return { readEnvFiles: (files, surroundings) => readEnvFiles(files, surroundings, parser), shareVariables };
}

function readEnvFiles(files: string[], surroundings: Surroundings, parser: () => { parse: ParseEnv }): FileVariables {
  const real = realEnvironment(surroundings);
  const variables: FileVariables = { env: { ...real }, places: new Map(), faults: [], warnings: [] };
  const { env, places, faults, warnings } = variables;
  const { cwd } = surroundings;
  if (cwd === undefined) return variables;
  for (const file of files) {
    const text = textOf(file, cwd, variables);
    for (const entry of text === undefined ? [] : envEntriesOf(text, parser().parse)) {
      const place = `${file}:${entry.line}`;
      if ("flaw" in entry) {
        const { message, hint } = flaws[entry.flaw];
        faults.push({ code: "env-file", message: `${place}: ${message}`, hint });
      } else if (forbidden.test(entry.name)) {
        warnings.push(`${place}: ${entry.name} is skipped, since only the real environment can set it.`);
      } else if (typeof real[entry.name] !== "string") {
        if (entry.isCutShort)
          warnings.push(`${place}: The value of ${entry.name} ends at its "#". To keep the rest, put it in quotes.`);
        env[entry.name] = entry.value;
        places.set(entry.name, { file, line: entry.line });
      }
    }
  }
  return variables;
}

function realEnvironment({ env = {} }: Surroundings): NonNullable<Surroundings["env"]> {
  if (env !== process.env || shared.size === 0) return env;
  return Object.fromEntries(Object.entries(env).filter(([name, value]) => shared.get(name) !== value));
}

function textOf(file: string, cwd: string, { faults, warnings }: FileVariables): string | undefined {
  const path = process.getBuiltinModule("node:path").resolve(cwd, file);
  const standing = standingOf(path);
  if (standing === "foreign") warnings.push(`${file} is skipped, since it belongs to neither you nor root.`);
  if (standing === "pipe") warnings.push(`${file} is skipped, since it is a named pipe and no regular file.`);
  if (standing !== "trusted") return undefined;
  const refuse = (reason: string, hint: string): undefined =>
    void faults.push({ code: "env-file", message: `${file} ${reason}.`, hint });
  let bytes: Uint8Array;
  try {
    bytes = readAtMost(path, limits.fileBytes + 1);
  } catch {
    return refuse("cannot be read", "Check its permissions.");
  }
  if (bytes.length > limits.fileBytes)
    return refuse(`is larger than ${limits.fileBytes / 2 ** 20} MB`, "Keep large data in a file of its own.");
  return decodeText(bytes) ?? refuse("is neither UTF-8 nor UTF-16", "Save it as UTF-8.");
}

function shareVariables({ env, places }: FileVariables, surroundings: Surroundings): void {
  if (surroundings.env !== process.env) return;
  for (const [name, value] of shared) if (process.env[name] === value && !places.has(name)) delete process.env[name];
  shared.clear();
  for (const name of places.keys()) {
    process.env[name] = env[name];
    shared.set(name, env[name] as string);
  }
}
