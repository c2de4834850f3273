import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";

const project = import.meta.dirname;
export const tool = join(project, "node_modules/sigline/packages/cli/bin/sigline.js");

process.env.PATH = [join(project, "node_modules/.bin"), dirname(process.execPath), process.env.PATH].join(delimiter);
process.env.LOCALAPPDATA = join(project, "local");
process.env.APPDATA = join(project, "roaming");
for (const name of ["FORCE_COLOR", "MSYSTEM", "HOME", "XDG_CONFIG_HOME", "XDG_CACHE_HOME", "SIGLINE_CACHE_DIR"])
  delete process.env[name];

/** A new working folder with these files. The space in its name catches code that forgets to quote or encode a path. */
export function folderWith(files, parent = project) {
  const cwd = mkdtempSync(join(parent, "work dir "));
  const write = (name, content) => {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, name), typeof content === "string" || Buffer.isBuffer(content) ? content : json(content));
  };
  for (const [name, content] of Object.entries(files)) write(name, content);
  const run = (program, words, { env, ...options } = {}) => {
    const settings = { cwd, encoding: "utf8", timeout: 300_000, env: { ...process.env, ...env }, ...options };
    const { status, stdout, stderr, error } = spawnSync(program, words, settings);
    if (error) throw error;
    return { status, stdout, stderr };
  };
  return {
    cwd,
    write,
    read: (name, encoding = "utf8") => readFileSync(join(cwd, name), encoding),
    list: (name = ".") => readdirSync(join(cwd, name)).sort(),
    node: (words, options) => run(process.execPath, words, options),
    sigline: (words, options) => run(process.execPath, [tool, ...words], options),
    /** Runs a line in cmd.exe, where `sigline` is npm's shim. */
    cmd: (line, options) => run(line, [], { shell: true, ...options }),
    start: (words) => watched(spawn(process.execPath, [tool, ...words], { cwd })),
  };
}

const json = (value) => JSON.stringify(value, null, 2);

/** The stdout of a run that must succeed and say nothing else. */
export function outputOf({ status, stdout, stderr }) {
  assert.deepEqual({ status, stderr }, { status: 0, stderr: "" });
  return stdout;
}

/** The stderr of a run that must end with this exit code and print no result. */
export function errorOf({ status, stdout, stderr }, expected) {
  assert.deepEqual({ status, stdout }, { status: expected, stdout: "" }, stderr);
  return stderr;
}

/** A running process. `printed` waits until its output so far, on both streams, matches. */
export function watched(child) {
  let output = "";
  const ended = once(child, "close").then(([status]) => ({ status, output }));
  for (const stream of [child.stdout, child.stderr])
    stream.setEncoding("utf8").on("data", (text) => {
      output += text;
      child.emit("output");
    });
  async function printed(pattern) {
    while (!pattern.test(output))
      if ((await Promise.race([once(child, "output"), ended])).output !== undefined) assert.match(output, pattern);
    return output;
  }
  return { child, ended, printed };
}
