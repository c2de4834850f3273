import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import { join, parse } from "node:path";
import { test } from "node:test";
import { folderWith, outputOf, watched } from "./support.mjs";

const folder = folderWith({
  "mail.ts": `
    export function send(to: string, /** @secret @env MAIL_TOKEN */ token: string) {
      console.log("sending");
      return { to, hasToken: token !== "" };
    }
    export const size = (/** @contents */ text: string) => text.length;`,
  "note.txt": "four",
});
const outside = folderWith({ "private.txt": "private" });

/** Starts a server as a client does, without a shell and in a folder of the client's choice. */
async function resultsOf({ command, args, env }, calls) {
  const child = spawn(command, args, { cwd: parse(folder.cwd).root, env: { ...process.env, ...env } });
  const server = watched(child);
  const results = [];
  for (const [id, [name, input]] of calls.entries()) {
    const params = { name, arguments: input };
    child.stdin.write(`${JSON.stringify({ jsonrpc: "2.0", id, method: "tools/call", params })}\n`);
    const answer = new RegExp(`\\{"result".*"id":${id}\\}\\n`);
    results.push(JSON.parse(answer.exec(await server.printed(answer))[0]).result);
  }
  child.stdin.end();
  assert.equal((await server.ended).status, 0);
  return results;
}

test("the manual's settings for Windows start a server", async () => {
  const blocks = readFileSync(join(import.meta.dirname, "mcp.md"), "utf8").matchAll(/```json\r?\n(.*?)```/gs);
  const settings = [...blocks]
    .map(([, text]) => JSON.parse(text).mcpServers.mail)
    .find(({ command }) => command === "cmd");
  const args = settings.args.map((word) => (word.startsWith("C:\\") ? folder.cwd : word));
  const [sent] = await resultsOf({ ...settings, args }, [["send", { to: "ada" }]]);
  assert.deepEqual(sent.structuredContent, { to: "ada", hasToken: true });
  assert.match(sent.content[1].text, /sending/);
});

test("a built server keeps file parameters inside its folder", async () => {
  outputOf(folder.sigline(["build", "mail.ts", "-o", "dist\\", "--mcp"]));
  const args = [join(folder.cwd, "dist/mail.cjs"), "--mcp", "--cwd", folder.cwd];
  const paths = [".\\NOTE.txt", join(outside.cwd, "private.txt"), `..\\${parse(outside.cwd).base}\\private.txt`, "NUL"];
  const calls = paths.map((text) => ["size", { text }]);
  const [inside, ...others] = await resultsOf({ command: "node", args, env: { mail_token: "t" } }, calls);
  assert.deepEqual(inside.structuredContent, { result: 4 });
  for (const { isError, content } of others)
    assert.ok(isError && /working directory/.test(content[0].text), content[0].text);
});
