import { mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { root } from "../../../test/support/checkout";
import { describeWith } from "../../../test/support/programs";
import { projectWith } from "./project";

const source = `import { main } from "sigline";
export function cents(text: string): number { return Number(text) * 100; }
function pay(/** @parse cents */ amount: number, times: number = 1) { return amount * times + unit; }
main(import.meta, { pay });
await new Promise((done) => setTimeout(done, 5));
const unit = "c";`;
const compiled = source.replace(/: (string|number)|\/\*\*.*?\*\//g, "");

function projectWithSigline(files) {
  const project = projectWith({ "package.json": '{ "type": "module" }', ...files });
  mkdirSync(join(project.cwd, "node_modules"));
  symlinkSync(join(root, "packages/cli"), join(project.cwd, "node_modules/sigline"));
  return project;
}

test("compiled JavaScript uses the spec beside it, also through a link, and does nothing when imported", async () => {
  const { output } = projectWithSigline({ "src/tool.ts": source, "out/tool.js": compiled });
  await output("sigline extract src/tool.ts -o out/tool.sigline.json && rm -r src && ln -s out/tool.js link");
  expect(await output("node out/tool.js pay 2 --times 3 && node link pay 1 && node out/tool pay 1")).toBe(
    "600c\n100c\n100c",
  );
  expect(await output(`node --input-type=module -e 'import "./out/tool.js"' pay 1`)).toBe("");
});

test("compiled JavaScript uses the declarations beside it", async () => {
  const { output } = projectWithSigline({
    "tool.js":
      'import { main } from "sigline";\nexport function add(a, b) { return a + b; }\nmain(import.meta, { plus: add });',
    "tool.d.ts": "export declare function add(a: number, b: number): number;",
  });
  expect(await output("node tool.js plus 1 2")).toBe("3");
});

test.each(["a, b", "a = 1, b = 2"])("compiled JavaScript refuses when its declarations lack add(%s)", async (list) => {
  const { bash } = projectWithSigline({
    "tool.js": `import { main } from "sigline";\nfunction add(${list}) { return a + b; }\nmain(import.meta, { add });`,
    "tool.d.ts": "export {};",
  });
  expect(await bash("node tool.js add 1 2")).toMatchObject({
    status: 1,
    stdout: "",
    stderr: expect.stringContaining("does not export"),
  });
});

test("JavaScript with no types refuses", async () => {
  const { bash } = projectWithSigline({ "tool.js": compiled });
  expect(await bash("node tool.js pay 2")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("sigline build"),
  });
});

test("sigline run calls the command once", async () => {
  expect(await projectWithSigline({ "tool.ts": source }).output("sigline tool.ts pay 2")).toBe("200c");
});

describeWith(["bun"], "on Bun", () => {
  test("TypeScript runs itself", async () => {
    const { output } = projectWithSigline({ "tool.ts": source.replace(/^await.*$/m, "") });
    expect(await output("bun tool.ts pay 2 && bun tool.ts pay 3")).toBe("200c\n300c");
  });

  test("the tool runs a source", async () => {
    const { output } = projectWith({
      "tool.ts": 'import { sep } from "node:path";\nexport default (n: number) => sep + n;',
    });
    expect(await output('bun "$(command -v sigline)" tool.ts 2')).toBe("/2");
  });
});
