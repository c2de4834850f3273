import { expect, test } from "vitest";
import { projectWith } from "./project";

test("a build holds the parts that its spec needs, and no others", async () => {
  const greet = 'export default function greet(name = "you") { return name; }';
  const { output } = projectWith({
    "plain.ts": greet,
    "tuned.ts": `/** @module\n * @config tuned */\n${greet}`,
    "tuned.config.yaml": "name: Ada\n",
  });
  const sizeOf = async (name) =>
    Number(await output(`sigline build ${name}.ts -o ${name}.cjs 2>/dev/null && wc -c < ${name}.cjs`));
  // The readers of YAML and TOML are most of the difference.
  expect((await sizeOf("tuned")) - (await sizeOf("plain"))).toBeGreaterThan(100_000);
  expect((await output("node tuned.cjs")).trim()).toBe("Ada");
  expect((await output("node plain.cjs")).trim()).toBe("you");
  expect(await output("node plain.cjs --help")).toContain("Usage: ");
  expect(await output("node plain.cjs --nope 2>&1 || true")).toContain("--nope");
});
