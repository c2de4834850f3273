import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { dist } from "./support/site.js";

const files = readdirSync(dist, { recursive: true, withFileTypes: true })
  .filter((entry) => entry.isFile())
  .map(({ parentPath, name }) => ({ name, content: readFileSync(join(parentPath, name)) }));

const gzipped = (some) => some.reduce((sum, { content }) => sum + gzipSync(content).length, 0);

test("the page, what it links to and the fonts are under 300 kB gzipped", () => {
  const page = readFileSync(join(dist, "index.html"), "utf8");
  const first = files.filter(({ name }) => page.includes(name) || /\.(html|woff2)$/.test(name));
  expect(first.some(({ name }) => name.endsWith(".js"))).toBe(true);
  expect(gzipped(first)).toBeLessThan(300_000);
});

test("the whole site is under 2.5 MB gzipped", () => {
  expect(gzipped(files)).toBeLessThan(2_500_000);
});

test("one copy of TypeScript does all its jobs", () => {
  const message = "Unterminated_string_literal_1002";
  expect(files.flatMap(({ content }) => content.toString().split(message).slice(1))).toHaveLength(1);
});
