import { expect, test } from "vitest";
import { snippetOf, tagAt } from "../src/logic/tags.js";

test.each([
  ["/** @| */", ""],
  ["/**@sho|rt x */", "short"],
  ["/**\n * Text. |@env\n */", "env"],
  ["/** @short x| */", undefined],
  ["/** mail me@exa|mple.org */", undefined],
  ["/** Done. */ @deco|rator", undefined],
  ["/* @sho| */", undefined],
  ['const glob = "src/**";\n@deco|', undefined],
])("the tag at %j is %j", (text, name) => {
  expect(tagAt(text.replace("|", ""), text.indexOf("|"))?.name).toBe(name);
});

test.each([
  [undefined, "tag"],
  ["[name]", "tag"],
  ["off", "tag off"],
  ["<letter>", "tag ${1:letter}"],
  ["last|list|object", "tag ${1|last,list,object|}"],
])("a tag that takes %s is inserted as %s", (value, snippet) => {
  expect(snippetOf({ name: "tag", value })).toBe(snippet);
});
