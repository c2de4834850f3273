import { readFileSync } from "node:fs";
import { docTags } from "@sigline/extract";
import { expect, test } from "vitest";
import { fixedFormsOf, placesOf, referenceAt, snippetOf, tagAt } from "../src/logic/tags.js";
import { engine, project, wordAt } from "./support/project.js";

test.each([
  ["/** @| */", ""],
  ["/**@sho|rt x */", "short"],
  ["/**\n * Text. |@env\n */", "env"],
  ["/** @short x| */", undefined],
  ["/** mail me@exa|mple.org */", undefined],
  ["/** Done. */ @deco|rator", undefined],
  ["/* @sho| */", undefined],
  ['/**\n * @example t "src/**"\n * @ren|der\n */', "render"],
  ['/** Done. */ const glob = "src/**";\n@deco|', undefined],
  ['const glob = "src/**";\n@deco|', undefined],
])("the tag at %j is %j", (text, name) => {
  expect(tagAt(text.replace("|", ""), text.indexOf("|"))?.name).toBe(name);
});

test.each([
  [undefined, "tag"],
  ["[name]", "tag"],
  ["off", "tag off"],
  ["<letter>", "tag ${1:letter}"],
  ["<PREFIX>|off", "tag ${1:PREFIX}"],
  ["<name>[=value]", "tag ${1:name}"],
  ["last|list|object", "tag ${1|last,list,object|}"],
])("a tag that takes %s is inserted as %s", (value, snippet) => {
  expect(snippetOf({ name: "tag", value })).toBe(snippet);
});

test("every tag of the manual completes and has a hover", async () => {
  const offered = await engine.docTags({});
  const page = readFileSync(new URL("../../../docs/tags.md", import.meta.url), "utf8");
  const listed = String(page.match(/^\| `.*?` \|/gm)).match(/(?<=`@)\w+/g);
  expect(new Set(offered.map(({ name }) => name))).toEqual(new Set(listed));
  for (const tag of offered) {
    expect(tagAt(`/** @${tag.name} */`, 5)?.name).toBe(tag.name);
    expect(snippetOf(tag)).toMatch(/^\w+( \w+|( \$\{\d[:|][^<>[\]{}$]+\})+)?$/);
    expect(`${tag.summary} ${placesOf(tag)}`).toMatch(/^(?!.*undefined).+\. A sigline tag, for \w/);
  }
});

test("the words that give a tag another meaning complete too", () => {
  expect(docTags.flatMap(fixedFormsOf).map(snippetOf)).toEqual([
    "envPrefix off",
    "builtin version -V",
    "builtin json off",
    "formats settings",
    "context always",
    "implies yes",
  ]);
});

test.each([
  ["/** @parse re|ad */", "read"],
  ["/** @around first, sec|ond - why */", "second"],
  ["/** @around first - wh|y */", undefined],
  ["/**\n * @schema shapes.User|\n */", "shapes.User"],
  ["/** @complete fi|le */", undefined],
  ["/** @alias re|ad */", undefined],
  ["/** @render */ ta|ble", undefined],
])("the name at %j is %j", (text, name) => {
  expect(referenceAt(text.replace("|", ""), text.indexOf("|"), docTags)?.name).toBe(name);
});

test.each([
  ["own", "t.ts", "mine"],
  ["timed", "hooks.ts", "timed"],
  ["shapes.User", "shapes.ts", "User"],
  ["hidden", "t.ts", "hidden"],
])("%s is declared in %s", async (name, file, word) => {
  const { at, read } = project({
    "tsconfig.json": '{ "compilerOptions": { "paths": { "~/*": ["./*"] } } }',
    "t.ts": `import * as shapes from "./shapes.js";\nexport * from "~/hooks";\nfunction mine() {}\nexport { mine as own };\nconst hidden = 1;`,
    "hooks.ts": "export const timed = () => {};",
    "shapes.ts": "export const User = {};",
  });
  const location = await engine.definition({ file: at("t.ts"), name, buffers: {} });
  expect([location.file, wordAt(read(file), location)]).toEqual([at(file), word]);
});
