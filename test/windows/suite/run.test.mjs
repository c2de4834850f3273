import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { errorOf, folderWith, outputOf } from "./support.mjs";

const folder = folderWith({
  "src/ship.ts": `
    import { greeting } from "./words";
    /** Greet somebody. */
    export const greet = (name: string, times = 1) => greeting(name).repeat(times);
    export const tag = (/** @flag */ label: string, size: "very large" | "small" = "small") => [label, size];
    export function fail() { throw new Error("It broke."); }`.replaceAll("\n", "\r\n"),
  "src/words.ts": "export const greeting = (name: string) => `Hello, ${name}!`;",
  "my tool.ts": "export default (count: number) => count;",
});

test("a source runs, with either slash and by its absolute path", () => {
  for (const source of ["src\\ship.ts", "src/ship.ts", join(folder.cwd, "src/ship.ts")])
    assert.equal(outputOf(folder.sigline([source, "greet", "Zoë 日本"])), "Hello, Zoë 日本!\n");
  assert.notDeepEqual(readdirSync(join(process.env.LOCALAPPDATA, "sigline/cache")), []);
});

test("npm's shim starts the tool, and passes on its exit code", () => {
  assert.equal(outputOf(folder.cmd('sigline src\\ship.ts greet "Ada L"')), "Hello, Ada L!\n");
  assert.match(errorOf(folder.cmd("sigline src\\ship.ts greet"), 2), /<name>/);
});

test("help lists the commands", () => {
  assert.match(outputOf(folder.sigline(["src\\ship.ts", "--help"])), /greet +Greet somebody\.\n/);
});

test("a usage error has exit code 2, and a thrown error 1", () => {
  assert.match(errorOf(folder.sigline(["src\\ship.ts", "greet", "a", "--times", "x"]), 2), /expected a number/);
  assert.equal(errorOf(folder.sigline(["src\\ship.ts", "fail"]), 1), "error: It broke.\n");
});

test("a syntax error is located", () => {
  folder.write("src/bad.ts", "export function (");
  assert.match(errorOf(folder.sigline(["src\\bad.ts"]), 1), /^src\\bad\.ts:1:\d+: error: /);
});

test("hints can be pasted into cmd.exe", () => {
  const pasted = (words) => /^Run "(.*)" for more\.$/m.exec(errorOf(folder.sigline(words), 2))[1];
  assert.equal(pasted(["src\\ship.ts", "greet"]), "sigline src\\ship.ts greet --help");
  assert.match(outputOf(folder.cmd(pasted(["my tool.ts"]))), /<count>/);
  assert.match(errorOf(folder.sigline(["src\\ship.ts", "tag", "--label", "-a b"]), 2), /write --label="-a b"\./);
  assert.match(errorOf(folder.sigline(["src\\ship.ts", "tag", "--label=a", "very large"]), 2), /--size "very large"/);

  const check = ["extract", "my tool.ts", "-o", "specs\\my tool.json", "--check"];
  outputOf(folder.cmd(/To write it: (.*)/.exec(errorOf(folder.sigline(check), 1))[1]));
  outputOf(folder.sigline(check));
});

test("the PowerShell completion script is printed, and Tab has an answer", () => {
  assert.match(outputOf(folder.sigline(["src\\ship.ts", "--completion", "powershell"])), /Register-ArgumentCompleter/);
  assert.match(outputOf(folder.sigline(["src\\ship.ts", "--completion", "powershell", "--", "gr"])), /greet/);
});

test("a file that calls main() runs", () => {
  folder.write(
    "self.mjs",
    `import { main } from "sigline";
    /** @param {number} n */
    export const twice = (n) => 2 * n;
    main(import.meta, { twice });`,
  );
  assert.equal(outputOf(folder.node(["self.mjs", "twice", "4"])), "8\n");
});

test("--watch runs the command again after an edit", async (t) => {
  const { start, write } = folderWith({ "w.ts": 'export default () => "first";' });
  const watcher = start(["run", "--watch", "w.ts"]);
  t.after(() => watcher.child.kill() && watcher.ended);
  await watcher.printed(/first/);
  write("w.ts", 'export default () => "second";');
  await watcher.printed(/second/);
});

test("./db and ./Db are one module, when the file is Db.ts", () => {
  const { sigline, node } = folderWith({
    "Lib/Db.ts": `
      export class Db { #name = "main"; name() { return this.#name; } }
      /** @context */
      export const db = (): Db => new Db();`,
    "users.ts": `import { Db } from "./lib/db";
      export const list = (db: Db) => \`\${db.name()} \${db instanceof Db}\`;`,
    "ops.ts": 'export { db } from "./Lib/Db";\nexport * as users from "./users";',
  });
  assert.equal(outputOf(sigline(["ops.ts", "users", "list"])), "main true\n");
  assert.match(
    errorOf(sigline(["build", "ops.ts", "-o", "ops.cjs"]), 0),
    /^users\.ts:1:\d+: warning: .*case-sensitive/,
  );
  assert.equal(outputOf(node(["ops.cjs", "users", "list"])), "main true\n");
});

test("init writes a project whose printed steps and scripts work in cmd.exe", () => {
  const { sigline, cmd, read } = folderWith({});
  const [, step] = /^ {2}(cd .*)$/m.exec(outputOf(sigline(["init", "tools\\my app"])));
  assert.equal(step, 'cd "tools\\my app"');
  // Wine's cmd.exe first echoes a comment of npm.cmd.
  assert.match(outputOf(cmd(`${step} && npm start --silent -- greet Ada`)), /^Hello, Ada!$/m);
  outputOf(cmd(`${step} && npm run build --silent`));
  assert.equal(outputOf(cmd(`${step} && node dist\\my-app.cjs add 1 2`)), "3\n");
  assert.equal(JSON.parse(read("tools/my app/my-app.sigline.json"))["x-source"], "./src/cli.ts");
});
