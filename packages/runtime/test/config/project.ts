import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { onTestFinished } from "vitest";
import { createCli } from "../../src/api/node/index.js";

const flag = (name, schema = { type: "string" }, rest = {}) => ({ name, schema, ...rest });
const port = flag("port", { type: "number" });
const db = {
  type: "object",
  additionalProperties: false,
  properties: {
    host: { type: "string" },
    poolSize: { type: "number" },
    password: { type: "string", "x-parameter": { noConfig: true } },
  },
};

export const spec = {
  sigline: 1,
  name: "app",
  config: "app",
  parameters: [flag("verbose", { type: "boolean" })],
  commands: [
    {
      name: "start",
      parameters: [
        port,
        flag("dryRun", { type: "boolean" }, { aliases: ["check-only"] }),
        flag("release"),
        flag("id", { type: "string", pattern: "^-?\\d+$", "x-revive": "bigint" }),
        flag("since", { type: "string", format: "date-time", "x-revive": "Date" }),
        flag("tags", { type: "array", items: { type: "string" } }),
        flag("labels", { type: "object", additionalProperties: { type: "string" } }),
        flag("mirrors", { type: "array", items: db }),
        flag("extra", {}),
        flag("size", { const: { width: 1, height: 2 } }),
        flag("db", db),
        flag("force", { type: "boolean" }, { noConfig: true }),
      ],
    },
    { name: "stop", parameters: [port, flag("timeout", { type: "number" })] },
    {
      name: "remove",
      parameters: [flag("release", undefined, { positional: true }), flag("zone", undefined, { positional: true })],
    },
    { name: "db", commands: [{ name: "back-up", parameters: [port] }] },
  ],
};

const echo = (input) => input;
const usualCli = createCli(spec, { start: echo, stop: echo, remove: echo, db: { backUp: echo } });

/** A scratch folder with these files. `run` gives a command's input, or the text of its usage error. */
export function project(files, cli = usualCli) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "sigline-config-")));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  const warnings = [];
  const run = async (line, { cwd = ".", env = {} } = {}) => {
    let text = "";
    const write = (chunk) => {
      if (chunk.startsWith("warning:")) warnings.push(chunk.replaceAll(`${folder}/`, ""));
      else text += chunk;
    };
    const output = { write };
    const host = {
      stdout: output,
      stderr: output,
      cwd: join(folder, cwd),
      env: { HOME: folder, XDG_CONFIG_DIRS: join(folder, "etc"), COLUMNS: "500", ...env },
    };
    const status = await cli.run([...line.split(" "), "--json"], host);
    return status === 0 ? JSON.parse(text) : `${status} ${text.replaceAll(`${folder}/`, "")}`;
  };
  return { folder, run, warnings };
}

export function inputFrom(extension, content, command = "start") {
  return project({ [`c.${extension}`]: content }).run(`${command} --config c.${extension}`);
}
