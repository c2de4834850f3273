import assert from "node:assert/strict";
import { rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { test } from "node:test";
import { errorOf, folderWith, outputOf } from "./support.mjs";

const batch = '@echo off\r\nnode "%~dp0show.cjs" %*\r\nexit /b %errorlevel%\r\n';
const specOf = (...exec) => ({ sigline: 1, name: "x", handler: { exec } });
const folder = folderWith({
  "bin/show.cjs": `
    console.log(JSON.stringify(process.argv.slice(2)));
    if (process.argv[2] === "fail") process.exitCode = 1;`,
  "bin/tool.cmd": batch,
  // npm writes a script for Git Bash beside each .cmd file.
  "bin/tool": "#!/bin/sh\n",
  "bin/kit-sync.cmd": batch,
  "kit.ts": "/**\n * @module\n * @plugins\n */\nexport const status = () => 1;",
});
process.env.PATH = join(folder.cwd, "bin") + delimiter + process.env.PATH;

function exec(...words) {
  folder.write("x.json", specOf(...words));
  return folder.sigline(["x.json"]);
}

const awkward = ["a b", "", "x & echo y", "a|b", "<in>", "^", "(1)", 'say "hi"', "end\\", "!OS!", "%OS%", "100%"];

test("exec starts an .exe, and gives it the input", () => {
  const script = "console.log(fs.readFileSync(process.env.SIGLINE_INPUT, 'utf8').trim())";
  assert.equal(outputOf(exec("node", "-e", script)), '{"command":[],"input":{}}\n');
});

test("exec starts a batch file, with or without its extension", () => {
  for (const program of ["tool.cmd", "tool", "TOOL", "bin\\tool", { path: "bin/tool.cmd" }, { path: "bin/tool" }])
    assert.equal(outputOf(exec(program, "a")), '["a"]\n');
  assert.deepEqual(exec("tool", "fail"), { status: 1, stdout: '["fail"]\n', stderr: "" });
});

test("a batch file gets each word as text", () => {
  assert.deepEqual(JSON.parse(outputOf(exec("tool", ...awkward))), awkward);
  assert.match(errorOf(exec("tool", "a\nb"), 1), /^error: Cannot start tool: .*line break/);
});

test("a program that cannot start is explained", () => {
  assert.equal(errorOf(exec("no-such-tool"), 1), "error: Cannot start no-such-tool: no such program is on PATH.\n");
  assert.equal(errorOf(exec("bin\\gone.cmd"), 1), "error: Cannot start bin\\gone.cmd: there is no such file.\n");
  assert.match(errorOf(exec({ path: "bin/show.cjs" }), 1), /show\.cjs: .* interpreter first/);
});

test("a built CLI starts a batch file with no package beside it", (t) => {
  const away = folderWith({}, tmpdir());
  t.after(() => rmSync(away.cwd, { recursive: true }));
  folder.write("x.json", specOf("tool", "a & b"));
  for (const output of ["x.cjs", "dist\\"]) outputOf(folder.sigline(["build", "x.json", "-o", join(away.cwd, output)]));
  for (const entry of ["x.cjs", "dist\\x.cjs"]) assert.equal(outputOf(away.node([entry])), '["a & b"]\n');
});

test("a plugin can be a batch file, as npm installs it", () => {
  assert.deepEqual(JSON.parse(outputOf(folder.sigline(["kit.ts", "sync", ...awkward]))), awkward);
  assert.match(outputOf(folder.sigline(["kit.ts", "--help"])), /sync +Start kit-sync\./);
});
