import assert from "node:assert/strict";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { runCli } from "sigline/testing";
import { folderWith, outputOf } from "./support.mjs";

const folder = folderWith({
  "serve.ts": `
    /**
     * @module
     * @config serve
     * @configLayers
     * @envFile
     */
    export const start = (/** @env SERVE_PORT */ port = 80, host = "localhost") => \`\${host}:\${port}\`;
    export const variable = (name: string) => process.env[name] ?? "unset";
    export function rename(name: string, other: string) {
      process.env[name] = "set";
      return process.env[other];
    }
    export function ask(/** @flag @env PATH */ path: string) { return path.length > 0; }`,
});
const source = join(folder.cwd, "serve.ts");

test("config files are found in %APPDATA% and in the project, with CRLF and in UTF-16", () => {
  mkdirSync(join(process.env.APPDATA, "serve"), { recursive: true });
  writeFileSync(join(process.env.APPDATA, "serve/serve.config.json"), '\uFEFF{\r\n  "host": "mine"\r\n}\r\n');
  const { cwd } = folderWith({ "serve.config.yaml": Buffer.from("\uFEFFport: 81\r\n", "utf16le") });
  assert.equal(outputOf(folder.sigline([source, "start"], { cwd })), "mine:81\n");
});

test("with @envFile, a variable's name ignores case", () => {
  const { cwd } = folderWith({ ".env": "serve_port=82\r\n" });
  const start = (env) => outputOf(folder.sigline([source, "start", "--host=h"], { cwd, env }));
  assert.equal(start({}), "h:82\n");
  assert.equal(start({ Serve_Port: "83" }), "h:83\n");
  assert.equal(outputOf(folder.sigline([source, "variable", "SERVE_PORT"], { cwd })), "82\n");
});

test("a .env file cannot set Path", () => {
  const { cwd } = folderWith({ ".env": "pAth=C:\\elsewhere\r\n" });
  assert.match(folder.sigline([source, "ask"], { cwd }).stderr, /\.env:1: pAth is skipped/);
});

test("runCli gives the output and the exit code", async () => {
  assert.deepEqual(await runCli(source, ["start", "--host=h"], { env: {} }), {
    status: 0,
    stdout: "h:80\n",
    stderr: "",
  });
  assert.equal((await runCli(source, ["start", "--port=x"])).status, 2);
});

test("under runCli, a variable's name ignores case", async () => {
  const output = async (words, env) => outputOf(await runCli(source, words, { env }));
  assert.equal(await output(["start", "--host=h"], { serve_port: "84" }), "h:84\n");
  assert.equal(await output(["variable", "pATH"]), `${process.env.PATH}\n`);
  assert.equal(await output(["variable", "PATH"], { paTh: "C:\\only" }), "C:\\only\n");
  assert.equal(await output(["variable", "PATH"], { paTh: undefined }), "unset\n");
  assert.equal(await output(["rename", "Colour", "COLOUR"], {}), "set\n");
  assert.equal(await output(["ask"], {}), "true\n");
});

test("under runCli, a test's env hides the user's config folder", async () => {
  mkdirSync(join(process.env.APPDATA, "serve"), { recursive: true });
  writeFileSync(join(process.env.APPDATA, "serve/serve.config.json"), '{ "host": "mine" }');
  assert.equal(outputOf(await runCli(source, ["start"])), "mine:80\n");
  assert.equal(outputOf(await runCli(source, ["start"], { env: {} })), "localhost:80\n");
});
