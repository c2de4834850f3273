import { expect, test } from "vitest";
import { installed, projectWith } from "./project";

const reader = `const { readFileSync } = require("node:fs"); const { join } = require("node:path");
  exports.read = (name) => readFileSync(join(__dirname, "data", name), "utf8") + require("shared").edition;
  exports.shared = require("shared"); exports.plug = (name) => require(name);`;

test("a folder holds what cannot be bundled, through npm pack, a global install and a move", async () => {
  const { output } = projectWith({
    "package.json": JSON.stringify({
      name: "tool",
      version: "1.2.3",
      bin: "dist/tool.cjs",
      files: ["dist"],
      devDependencies: { plugin: "1" },
    }),
    ".gitignore": "node_modules\ndist\n",
    "src/tool.ts": `import { fork } from "node:child_process"; import { once } from "node:events";
      import { readFileSync } from "node:fs"; import { join } from "node:path"; import { Worker } from "node:worker_threads";
      import * as reader from "reader"; import * as shared from "shared"; import { older } from "older";
      const root = join(import.meta.dirname, "..");
      export default async (page = "a") => [
        reader.read("x.txt"), older(), reader.shared.state === shared.state, reader.plug("plugin"),
        readFileSync(join(root, "pages", page + ".md"), "utf8"),
        JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8")).version,
        (await once(new Worker(new URL("./thread.js", import.meta.url)), "message"))[0],
        (await once(fork(join(import.meta.dirname, "child.ts")), "message"))[0],
      ].join();`,
    "src/thread.ts": 'import { parentPort } from "node:worker_threads"; parentPort?.postMessage("thread" as string);',
    "src/child.ts": 'process.send?.("child" as string, () => process.disconnect()); export {};',
    "pages/a.md": "page",
    "pages/.env": "SECRET=1",
    ...installed("reader", { files: ["index.js"], dependencies: { shared: "1" } }, { "index.js": reader }),
    "node_modules/reader/data/x.txt": "x",
    "node_modules/reader/.npmignore": "data",
    ...installed("shared", {}, { "index.js": "exports.edition = 1; exports.state = {};" }),
    ...installed("plugin", {}, { "index.js": 'module.exports = "plugged";' }),
    ...installed(
      "older",
      { type: "module", dependencies: { shared: "0" } },
      {
        "index.js": 'import s from "shared"; export const older = () => new URL("./a", import.meta.url) && s.edition;',
      },
    ),
    ...installed("older/node_modules/shared", {}, { "index.js": "exports.edition = 0;" }),
  });
  await output("sigline build src/tool.ts -o dist/ --strict 2> said && grep -q 'pages/.env is not copied' said");
  await output("! grep -rq SECRET dist && npm pack --silent");
  await output(
    "npm install --silent --offline --global --prefix ../trial ./tool-1.2.3.tgz && rm -r ./* && mv ../trial ../moved",
  );
  expect(await output("../moved/bin/tool")).toBe("x1,0,true,plugged,page,1.2.3,thread,child");
});

test("a command loads only its own chunks, and modules keep their order, names and single state", async () => {
  const { output } = projectWith({
    "tool.ts": 'export { a } from "./a"; export { b } from "./b";',
    "a.ts": `import "./first"; import { Thing as Shared } from "./shared"; class Thing {}
      export const a = async () => [Thing.name, Shared.name, (await import("./shared")).Thing === Shared].join();`,
    "b.ts": 'import { Thing } from "./shared"; import "./old.cjs"; export const b = () => "ONLY_B" + Thing.name;',
    "first.ts": 'console.log("first");',
    "shared.ts": 'console.log("shared"); export class Thing {}',
    "old.cjs": 'leaked = "ONLY_B";',
    "package.json": '{ "sideEffects": false }',
  });
  await output("sigline build tool.ts -o d/ --minify");
  expect(await output("d/tool.cjs b")).toBe("shared\nONLY_BThing");
  expect(await output("grep -rlZ ONLY_B d | xargs -0 rm && d/tool.cjs a")).toBe("first\nshared\nThing,Thing,true");
});

test("building again removes what the last build wrote, and nothing else", async () => {
  const { output, bash, write } = projectWith({ "a.ts": "export default () => 1;", "b.ts": "export default () => 2;" });
  await output("sigline build a.ts -o d/ && sigline build b.ts -o d/ && cp -r d before");
  write({ "a.ts": 'import "./gone"; export default () => 3;' });
  expect((await bash("sigline build a.ts -o d/")).status).toBe(1);
  await output("diff -r d before");

  write({ "a.ts": "export default () => 3;", "d/a-00000000/mine.txt": "", "d/chunk-AAAA.cjs": "" });
  const old = await output("cd before; ls -d a-*");
  await output(`echo mine > d/${old}/added.txt && echo edited >> d/${old}/LICENCES.txt && sigline build a.ts -o d`);
  expect(await output(`d/a.cjs; d/b.cjs; ls d/${old} d/a-00000000 d/chunk* | grep '\\.' | sort`)).toBe(
    ["3", "2", "LICENCES.txt", "added.txt", "d/chunk-AAAA.cjs", "mine.txt"].join("\n"),
  );

  write({ "e/a.cjs": "mine" });
  expect((await bash("sigline build a.ts -o e/")).stderr).toContain("e/a.cjs was not written by sigline build");
  expect(await output("ls e; cat e/a.cjs")).toBe("a.cjs\nmine");
});

test("one file says what it cannot hold", async () => {
  const { bash } = projectWith({
    "tool.ts": `import { fork } from "node:child_process"; import { readFileSync } from "node:fs";
      export const data = () => readFileSync(new URL("./data.txt", import.meta.url), "utf8");
      export const child = () => void fork(new URL("./child.js", import.meta.url));
      export const any = (name: string) => import(name);`,
    "data.txt": "",
    "child.js": "",
  });
  const { status, stderr } = await bash("sigline build tool.ts -o out/tool.cjs");
  expect(status).toBe(0);
  expect(stderr).toMatch(/^tool.ts:2:46: note: data.txt is not in the built file, .* at out\/data.txt/m);
  expect(stderr).toMatch(/^tool.ts:3:44: warning: child.js is started by its path/m);
  expect(stderr).toMatch(/^tool.ts:4:51: note: This module's name is known only at run time/m);
});

test("no command replaces a package.json or a file that it reads", async () => {
  const { output, bash } = projectWith({
    "tool.ts": 'import type { Level } from "./types"; export default (level: Level) => level;',
    "types.ts": 'export type Level = "low";',
    "other/package.json": "{}",
  });
  await output("ln -s types.ts link && cp -R . ../before");
  for (const command of ["build", "docs", "extract", "convert --to usage"])
    for (const [file, reason] of [
      ["link", "is one of the files being read"],
      ["other/package.json", "describes a package"],
    ])
      expect((await bash(`sigline ${command} tool.ts -o ${file}`)).stderr, command).toContain(`${file} ${reason}`);
  await output("diff -r . ../before");
});

test("a signal that comes while a file is being written leaves no temporary file", async () => {
  const { bash, output } = projectWith({
    "tool.ts": "export default () => 1;",
    "interrupt.cjs": `const fs = require("node:fs"); const { renameSync } = fs;
      fs.renameSync = (from, to) => { if (to.includes("out")) process.kill(process.pid, "SIGTERM"); renameSync(from, to); };`,
  });
  const ended = await bash("NODE_OPTIONS='--require ./interrupt.cjs' sigline extract tool.ts -o out/t.json; echo $?");
  expect(ended.stdout).toBe("143\n");
  expect(await output("ls out")).toBe("t.json");
});
