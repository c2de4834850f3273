import { readdirSync, readFileSync } from "node:fs";
import { Ajv } from "ajv";
import { expect, test } from "vitest";
import { formatSchema } from "../scripts/format-schema.mjs";
import { parseSpec, stringifySpec, withFormatVersion } from "../src/index.js";

const read = (path) => readFileSync(new URL(path, import.meta.url), "utf8");
const published = JSON.parse(read("../sigline.schema.json"));
const fixturesIn = (folder) => readdirSync(new URL(folder, import.meta.url)).map((name) => `${folder}/${name}`);
const [first, second, third] = [1, 2, 3].map((version) => fixturesIn(`fixtures/format-${version}`));
const fixtures = [...first, ...second, ...third];
const fieldsOf = (format) =>
  Object.entries({ Spec: format, ...format.definitions }).flatMap(([name, { properties = {} }]) =>
    Object.entries(properties).filter(([key]) => name !== "Schema" || key.startsWith("x-")),
  );
const fields = fieldsOf(published);

test("the published JSON Schema is the one that the types give (pnpm schema rewrites it)", () =>
  expect(published).toEqual(formatSchema()));

test("every field has a description", () =>
  expect(fields.filter(([, field]) => !field.description).map(([key]) => key)).toEqual([]));

test("the format's page documents every field", () => {
  const page = read("../../../docs/spec-format.md");
  expect(fields.map(([key]) => key).filter((key) => !page.includes(`\`${key}\``))).toEqual([]);
});

test.each([
  [
    "the format-1 fixtures use every field of format 1",
    first,
    fieldsOf(JSON.parse(read("../format-1/sigline.schema.json"))),
  ],
  [
    "the fixtures of formats 1 and 2 use every field of format 2",
    [...first, ...second],
    fieldsOf(JSON.parse(read("../format-2/sigline.schema.json"))),
  ],
  ["the fixtures use every field", fixtures, fields],
])("%s", (_, files, wanted) => {
  const texts = files.map(read).join("");
  expect(wanted.map(([key]) => key).filter((key) => !texts.includes(`"${key}":`))).toEqual([]);
});

test.each(first)("%s needs only version 1", (file) =>
  expect(withFormatVersion({ ...JSON.parse(read(file)), sigline: 2 }).sigline).toBe(1),
);

test.each(second)("%s is read under either number", (file) =>
  expect(parseSpec(JSON.stringify({ ...JSON.parse(read(file)), sigline: 1 }), file).diagnostics).toEqual([]),
);

test.each(second.filter((file) => !file.includes("smallest")))("%s needs version 2", (file) =>
  expect(withFormatVersion({ ...JSON.parse(read(file)), sigline: 1 }).sigline).toBe(2),
);

test.each(third)("%s needs version 3, and is read under a lower number too", (file) => {
  const spec = { ...JSON.parse(read(file)), sigline: 2 };
  expect(withFormatVersion(spec).sigline).toBe(3);
  expect(parseSpec(JSON.stringify(spec), file).diagnostics).toEqual([]);
});

test("a field or a kind of value that a format lacks raises the version, and another tool's key does not", () => {
  const versionWith = (more) =>
    withFormatVersion({ sigline: 1, name: "t", commands: [{ name: "c", parameters: [{ name: "p", ...more }] }] })
      .sigline;
  expect([{ spare: true }, { later: true }, { env: ["A"] }, { "x-theirs": 1 }].map(versionWith)).toEqual([2, 3, 3, 1]);
});

test.each(fixtures)("%s opens whole, and any draft-07 validator accepts it", (file) => {
  const { spec, diagnostics } = parseSpec(read(file), file);
  expect(diagnostics).toEqual([]);
  expect(JSON.parse(stringifySpec(spec))).toEqual(JSON.parse(read(file)));
  expect(new Ajv({ strict: false }).validate(published, spec)).toBe(true);
});
