import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { root } from "../../../test/support/checkout";
import { describeWith } from "../../../test/support/programs";
import { installed, projectWith } from "./project";

const greet = `import { basename } from "node:path";
const greeting = await Promise.resolve("Hello");
export default (/** @format email */ to: string) => \`\${greeting} \${to} from \${basename(import.meta.url)}\`;`;

test("a built file runs under any name, as either kind of module", async () => {
  const { output } = projectWith({
    "tool.ts": greet,
    "module/package.json": '{ "type": "module" }',
    "commonjs/package.json": '{ "type": "commonjs" }',
  });
  await output("sigline build tool.ts -o built");
  for (const file of ["module/a.js", "module/b.cjs", "module/c", "commonjs/d.js", "commonjs/e.mjs", "f.js"]) {
    const command = `cp built ${file} && ln -sf ${file} link && node --disallow-code-generation-from-strings link a@b.example`;
    expect(await output(command)).toBe(`Hello a@b.example from ${file.split("/").at(-1)}`);
  }
});

for (const [program, start] of Object.entries({ bun: "bun", deno: "deno run --allow-all --quiet" }))
  describeWith([program], `on ${program}`, () => {
    test("a built file runs, refuses and helps", async () => {
      const { output, bash } = projectWith({ "tool.ts": greet });
      await output("sigline build tool.ts -o built.js");
      expect(await output(`${start} built.js a@b.example`)).toBe("Hello a@b.example from built.js");
      expect((await bash(`${start} built.js nobody`)).status).toBe(2);
      expect(await output(`${start} built.js --help`)).toBe(await output("./built.js --help"));
    });
  });

test("it keeps licences, holds no path of this machine, and is the same in another folder", async () => {
  const { output, cwd } = projectWith({
    "app/tool.ts": `import { UsageError, createCli } from "sigline"; import { n } from "dep";
      /*! My own notice. */
      export default () => [n, UsageError.name, createCli.name].join();`,
    ...installed("dep", { license: "ISC" }, { "index.js": "exports.n = 1;", LICENSE: "Copyright Dep */ authors" }),
  });
  expect(await output("sigline build app/tool.ts -o a.js && ./a.js")).toBe("1,UsageError,createCli");
  const text = readFileSync(join(cwd, "a.js"), "utf8");
  for (const notice of ["My own notice.", "dep 1.0.0 (ISC)", "Copyright Dep", "clipanion", "ajv 8"])
    expect(text.includes(notice), notice).toBe(true);
  for (const path of [root.slice(1), "work dir", ".pnpm"]) expect(text.includes(path), path).toBe(false);
  // A package's own relative paths stay as it wrote them, and only ajv's and yaml's go up twice.
  const theirFolders = ["compile", "vocabularies", "runtime", "nodes", "stringify"];
  const climbs = new Set(text.match(/(\.\.\/){2,}[\w.-]+/g)?.map((path) => path.replaceAll("../", "")));
  expect([...climbs].filter((name) => !theirFolders.includes(name))).toEqual([]);
  await output("mkdir deep && cp -r app node_modules deep && sigline build deep/app/tool.ts -o b.js && cmp a.js b.js");
});

test("--external packages are loaded from beside the built file, by the command that needs them", async () => {
  const { output, bash } = projectWith({
    "tool.ts": 'export { use } from "./use"; export { plain } from "./plain";',
    "plain.ts": 'export const plain = () => "plain";',
    "use.ts": 'import old from "old"; import { fresh } from "@x/fresh"; export const use = () => old + fresh;',
    ...installed("old", {}, { "index.js": 'module.exports = "MARK1";' }),
    ...installed(
      "@x/fresh",
      { type: "module", exports: { import: "./i.js" } },
      { "i.js": 'export const fresh = "MARK2";' },
    ),
  });
  await output("sigline build tool.ts -o out/t.cjs --external old --external '@x/*' && ! grep -q MARK out/t.cjs");
  expect(await output("out/t.cjs use")).toBe("MARK1MARK2");
  expect(await output("rm -r node_modules && out/t.cjs plain")).toBe("plain");
  expect(await bash("out/t.cjs use")).toMatchObject({ status: 1, stderr: expect.stringContaining("'old'") });
});

const mapped = [
  ["out/tool.cjs", ""],
  ["out/tool.cjs", "--minify"],
  ["out/", "--minify"],
];

test.each(mapped)("-o %s --sourcemap %s makes stack traces name the source", async (path, flag) => {
  const { output, bash, cwd } = projectWith({
    "src/tool.ts":
      'interface A {}\nexport default function fail(): never {\n  throw new Error("no");\n}\nimport "./old.cjs";',
    "src/old.cjs": '\nif (process.env.OLD) throw new Error("old");',
  });
  await output(`sigline build src/tool.ts -o ${path} --sourcemap ${flag}`);
  expect((await bash("SIGLINE_DEBUG=1 out/tool.cjs")).stderr).toContain(`${cwd}/src/tool.ts:3:9`);
  expect((await bash("OLD=1 SIGLINE_DEBUG=1 out/tool.cjs")).stderr).toContain(`${cwd}/src/old.cjs:2:28`);
  expect((await bash("SIGLINE_DEBUG=1 node --enable-source-maps out/tool.cjs")).stderr).toContain("src/tool.ts:3:9");
});

test("a folder keeps V8's code, and does not use it for a file that was edited since", async () => {
  const { output } = projectWith({ "t.ts": "export default (/** Say before. */ n = 1) => n;" }, { sharesCache: false });
  await output("sigline build t.ts -o d/ && rm -rf $SIGLINE_CACHE_DIR");
  const help = "d/t.cjs --help | grep -o 'Say [a-z]*'";
  const edit = "edit 's/Say before/Say edited/' d/*/runtime-*.cjs";
  expect(await output(`${help}; ${help}; ${edit}; ${help}`)).toBe("Say before\nSay before\nSay edited");
  expect(await output("ls $SIGLINE_CACHE_DIR")).toContain(".sigline-cache");
});

test("console.log is the usual one, which writes through process.stdout", async () => {
  const { output } = projectWith({
    "tool.ts": `export default function print() {
      console.log("one", 1);
      const { write } = process.stdout;
      process.stdout.write = (text: string) => write.call(process.stdout, text.toUpperCase());
      console.log("three");
    }`,
  });
  await output("sigline build tool.ts -o t.cjs");
  expect(await output("./t.cjs 2>&1 | cat")).toBe("one 1\nTHREE");
  expect(await output("FORCE_COLOR=1 ./t.cjs 2>&1 | cat")).toContain("one \x1b[33m1");
});

test("it holds only the parts that its spec uses", async () => {
  const { output } = projectWith({
    "plain.ts": "export default (port = 1) => port;",
    "full.ts": "/** @module\n@config app */\nexport default (port = 1) => port;",
    "app.config.yaml": "port: 2",
  });
  await output("sigline build plain.ts -o plain.js && sigline build full.ts -o full.js");
  expect(await output("./full.js; rm app.config.yaml; echo 'port = 3' > app.config.toml; ./full.js")).toBe("2\n3");
  expect(await output("grep -l YAMLParseError *.js; ! grep -l -e clack -e SIGLINE_INPUT *.js")).toBe("full.js");
});

test("a spec's programs are found from the built file, and packages and node: modules build too", async () => {
  const { output } = projectWith({
    "specs/t.sigline.json": JSON.stringify({ sigline: 1, name: "t", handler: { exec: ["sh", { path: "t.sh" }] } }),
    "specs/t.sh": "echo from-sh",
    ...installed(
      "twice",
      {},
      {
        "index.js": "module.exports = (n) => n * 2;",
        "index.d.ts": "declare function f(n: number): number; export = f;",
      },
    ),
  });
  await output("sigline build specs/t.sigline.json -o bin/t && mkdir moved && mv bin specs moved");
  expect(await output("moved/bin/t")).toBe("from-sh");
  expect(await output("sigline build twice -o t.js && rm -r node_modules && ./t.js 4")).toBe("8");
  expect(await output("sigline build node:path -o p.js 2>/dev/null && ./p.js join a b")).toBe("a/b");
});

test("a failed build says where, and leaves every file as it was", async () => {
  const { bash, output } = projectWith({
    "good.ts": "export default () => 1;",
    "bad.ts": 'import "./gone";\nexport default () => 1;',
    "loose.ts": "export default (x) => x;",
    "old.js": "old",
  });
  const failures = {
    "bad.ts -o old.js": 'bad.ts:1:8: error: Could not resolve "./gone"',
    "loose.ts -o old.js --strict": "loose.ts:1:",
    "good.ts -o good.ts": "good.ts is one of the files being read",
    "good.ts -o old.js/t.js": "Cannot write old.js/t.js: a part of the path is a file",
  };
  for (const [words, message] of Object.entries(failures))
    expect(await bash(`sigline build ${words}`)).toMatchObject({ status: 1, stderr: expect.stringContaining(message) });
  expect(await output("cat old.js good.ts; echo; ls | wc -l | tr -d ' '")).toBe("oldexport default () => 1;\n4");
});
