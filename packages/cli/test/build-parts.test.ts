import { expect, test } from "vitest";
import { projectWith } from "./project";

test("a build holds the YAML reader only if the CLI reads config files", async () => {
  const source = (tags) => `/** @module\n * ${tags} */\nexport function greet(name = "you") { return name; }`;
  const { output } = projectWith({
    "plain.ts": source(""),
    "tuned.ts": source("@config tuned"),
    "tuned.config.yaml": "name: Ada\n",
  });
  const sizeOf = async (name) =>
    Number(await output(`sigline build ${name}.ts -o ${name}.cjs 2>/dev/null && wc -c < ${name}.cjs`));
  expect((await sizeOf("tuned")) - (await sizeOf("plain"))).toBeGreaterThan(50_000);
  expect((await output("node tuned.cjs")).trim()).toBe("Ada");
  expect((await output("node plain.cjs")).trim()).toBe("you");
});
