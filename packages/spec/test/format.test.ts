import { readdirSync, readFileSync } from "node:fs";
import { Ajv } from "ajv";
import { expect, test } from "vitest";
import { formatSchema } from "../scripts/format-schema.mjs";
import { parseSpec, stringifySpec } from "../src/index.js";

const read = (path) => readFileSync(new URL(path, import.meta.url), "utf8");
const published = JSON.parse(read("../sigline.schema.json"));
const fixtures = readdirSync(new URL("fixtures/format-1", import.meta.url)).map((name) => `fixtures/format-1/${name}`);
const objects = Object.entries({ Spec: published, ...published.definitions }).filter(([, one]) => one.properties);
const fields = objects.flatMap(([name, { properties }]) =>
  Object.entries(properties).filter(([key]) => name !== "Schema" || key.startsWith("x-")),
);

test("the published JSON Schema is the one that the types give (pnpm schema rewrites it)", () =>
  expect(published).toEqual(formatSchema()));

test("every field has a description", () =>
  expect(fields.filter(([, field]) => !field.description).map(([key]) => key)).toEqual([]));

test("the format's page documents every field", () => {
  const page = read("../../../docs/spec-format.md");
  expect(fields.map(([key]) => key).filter((key) => !page.includes(`\`${key}\``))).toEqual([]);
});

test("the format-1 fixtures use every field", () => {
  const texts = fixtures.map(read).join("");
  expect(fields.map(([key]) => key).filter((key) => !texts.includes(`"${key}":`))).toEqual([]);
});

test.each(fixtures)("%s opens whole, and any draft-07 validator accepts it", (file) => {
  const { spec, diagnostics } = parseSpec(read(file), file);
  expect(diagnostics).toEqual([]);
  expect(JSON.parse(stringifySpec(spec))).toEqual(JSON.parse(read(file)));
  expect(new Ajv({ strict: false }).validate(published, spec)).toBe(true);
});
