import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { Engine } from "../src/engine/client.js";

const dist = (name) => fileURLToPath(new URL(`../dist/${name}`, import.meta.url));

test("the code that activation loads holds neither the compiler nor the runtime", () => {
  const code = readFileSync(dist("extension.cjs"), "utf8");
  expect(code.length).toBeLessThan(60_000);
  const required = [...code.matchAll(/\b(?:require|import)\("([^"]+)"\)/g)].map(([, name]) => name);
  expect(new Set(required.filter((name) => !name.startsWith("node:")))).toEqual(new Set(["vscode"]));
});

test("the built worker brings Node's types, with those that they import", async () => {
  const engine = new Engine({ script: dist("worker/main.js"), log: () => {} });
  onTestFinished(() => engine.dispose());
  const source = "/no/such/project/t.ts";
  const text = 'export default function t(encoding: BufferEncoding, redirect: NonNullable<RequestInit["redirect"]>) {}';
  const { cli, diagnostics } = await engine.ask("analyse", { source, buffers: { [source]: text }, specs: [] });
  expect(diagnostics).toEqual([]);
  const [encoding, redirect] = JSON.parse(cli.spec).parameters;
  expect(encoding.schema.enum).toContain("utf8");
  expect(redirect.schema.enum).toContain("manual");
});
