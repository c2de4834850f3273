import { deflateSync } from "node:zlib";
import { expect, test } from "vitest";
import { fragmentOf, projectOf } from "../src/project/link.js";
import { sourceNameOf } from "../src/project/project.js";

const project = {
  name: "tool",
  source: "export const hi = () => '日本 🎉 #%&';",
  modules: [{ name: "a.js", text: "" }],
};
const linkTo = (value) => `#code=${deflateSync(JSON.stringify(value)).toString("base64url")}`;

test("a link gives its project back, and needs no escaping", async () => {
  const fragment = await fragmentOf(project);
  expect(fragment).toMatch(/^#code=[\w-]+$/);
  expect(await projectOf(fragment)).toEqual(project);
});

test("a link that is cut short anywhere is damaged", async () => {
  const fragment = await fragmentOf(project);
  for (let length = "#code=".length; length < fragment.length; length++)
    await expect(projectOf(fragment.slice(0, length))).rejects.toThrow("damaged");
});

test.each([null, "text", { ...project, name: "../x" }, { ...project, source: 1 }, { ...project, modules: [null] }])(
  "a link to %j is damaged",
  (value) => expect(projectOf(linkTo(value))).rejects.toThrow("damaged"),
);

test("the limit holds in both directions", async () => {
  const large = { ...project, source: " ".repeat(1_000_001) };
  await expect(fragmentOf(large)).rejects.toThrow("1 MB");
  await expect(projectOf(linkTo(large))).rejects.toThrow("1 MB");
});

test.each([
  ['// a comment\n/* { */ { "sigline": 1 }', "tool.sigline.json"],
  ["/** {@link x} */ export {}", "tool.ts"],
  ["", "tool.ts"],
])("%j is in %s", (source, file) => {
  expect(sourceNameOf({ ...project, source })).toBe(file);
});
