import { fileURLToPath } from "node:url";
import { runInNewContext } from "node:vm";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { extract, host } from "./support";

test("the portable entry runs without Node, given the stubs that it names", () => {
  const stubs = ["path", "crypto", "glob", "fs", "ts-node/register"];
  const empty = fileURLToPath(new URL("fixtures/empty.cjs", import.meta.url));
  const { outputFiles } = buildSync({
    entryPoints: [fileURLToPath(new URL("../src/index.ts", import.meta.url))],
    bundle: true,
    write: false,
    platform: "browser",
    globalName: "portable",
    conditions: ["sigline-source"],
    alias: Object.fromEntries(stubs.map((name) => [name, empty])),
    logLevel: "error",
  });
  const { createExtractor } = runInNewContext(`${outputFiles[0].text}; portable`);
  const { spec } = extract("export default (at: URL, ids: number[] = [1]) => {}", { using: createExtractor(host) });
  expect(spec.parameters.map(({ schema }) => schema.type)).toEqual(["string", "array"]);
});
