import { spawnSync } from "node:child_process";
import type { Spec } from "@sigline/spec";
import { rootRoute } from "@sigline/spec/model";
import { marked } from "marked";
import { describe, expect, test } from "vitest";
import { describeWith } from "../../../../test/support/programs.js";
import { textOf as textOfContent } from "../../src/presentation/docs/content.js";
import { manOf, markdownPage } from "../../src/presentation/docs/index.js";
import { depot } from "../help/depot.js";

const markdownOf = (spec: Spec) => markdownPage(rootRoute(spec)).text;
const date = new Date("2024-01-31");

const markupLike = [
  ".SH evil",
  "'br",
  "a | b \\ c \\fB \\n",
  "<script>alert(1)</script>",
  "[link](javascript:x) ![i](x)",
  "# heading",
  "*a* _b_ ~~c~~ snake_case",
  "&amp; $x$",
  "---",
  "> quote",
  'one ` tick, "quotes" ^ ~',
];

const shapes = [
  "",
  " ",
  "- a\n  - b\n\nc",
  "1. a\n\n```\n\nb\n```\n- c",
  "```\na\n```",
  "3. a\n   1. b\n      - c\n4. d",
  "| a | b |\n|-|-|\n| `x\\|y` | <i> | z |\n\nc",
  "long ".repeat(50),
  "日本語 ".repeat(30),
];

/** A spec with `text` in every place that takes text. */
function specWith(text: string): Spec {
  const schema = { enum: ["a"], "x-members": [{ choice: "a", description: text }] };
  const parameters = [{ name: "p", description: text, deprecated: text, defaultText: text, schema }];
  const command = { summary: text, description: text, examples: [text], parameters };
  return { sigline: 1, name: "x", ...command, commands: [{ name: "c", ...command }] };
}

const countOf = (text: string, page: string) => page.split(text).length - 1;

describe("Markdown", () => {
  const html = (spec: Spec) => marked.parse(markdownOf(spec), { async: false });
  const tagsOf = (page: string) => page.match(/<[^>]+>/g);
  const entities = { lt: "<", gt: ">", amp: "&", quot: '"', "#39": "'" };
  const textOf = (page: string) =>
    page.replace(/<[^>]+>/g, "").replace(/&(lt|gt|amp|quot|#39);/g, (_, name: keyof typeof entities) => entities[name]);

  test("the whole page", async () => {
    await expect(markdownOf(depot)).toMatchFileSnapshot("../fixtures/depot/pages/depot.md");
  });

  test.each(markupLike)("%s stays text", (text) => {
    const [page, plainPage] = [html(specWith(text)), html(specWith("PLAIN"))];
    expect(tagsOf(page)).toEqual(tagsOf(plainPage));
    expect(textOf(page)).toBe(textOf(plainPage).replaceAll("PLAIN", () => text));
  });

  test.each([depot, ...[...markupLike, ...shapes].map(specWith)])("is what a page shows: $name, $summary", (spec) => {
    const { content } = markdownPage(rootRoute(spec));
    const tagsIn = (piece) => (piece.tag ? [piece.tag, ...piece.children.flatMap(tagsIn)] : []);
    const isCompared = (tag) => /^(h\d|pre|ul|ol|li|strong|table|tr|th|td)$/.test(tag);
    const parsed = [...html(spec).matchAll(/<(\w+)/g)].map(([, tag]) => tag);
    expect(content.flatMap(tagsIn).filter(isCompared)).toEqual(parsed.filter(isCompared));
    expect(content.map(textOfContent).join("").replace(/\s/g, "")).toBe(textOf(html(spec)).replace(/\s/g, ""));
  });

  test("an example cannot close its fence", () => {
    expect(html({ sigline: 1, name: "x", examples: ["```\n<b>"] })).toContain("```\n&lt;b&gt;");
  });

  test("commands whose headings read alike get links of their own", () => {
    const commands = [{ name: "a-b" }, { name: "a", commands: [{ name: "b" }] }];
    expect(markdownOf({ sigline: 1, name: "x", commands }).match(/#x[\w-]+/g)).toEqual(["#x-a-b", "#x-a", "#x-a-b-1"]);
  });
});

test("the whole man page", async () => {
  await expect(manOf(depot, date)).toMatchFileSnapshot("../fixtures/depot/pages/depot.1");
});

describeWith(["mandoc"], "man", () => {
  const mandoc = (spec: Spec, ...options: string[]) => {
    const { stdout, stderr } = spawnSync("mandoc", options, { input: manOf(spec, date), encoding: "utf8" });
    return stdout + stderr;
  };

  test.each([depot, { sigline: 1, name: '.odd "name"' } as Spec, ...[...markupLike, ...shapes].map(specWith)])(
    "passes the linter: $name, $summary",
    (spec) => {
      expect(mandoc(spec, "-Tlint")).toBe("");
    },
  );

  test.each(markupLike)("%s stays text", (text) => {
    // Bold is a letter, a backspace and the letter again.
    const shown = (spec: Spec) => mandoc(spec, "-Tascii", "-Owidth=500").replace(/.[\b]/g, "");
    expect(countOf(text, shown(specWith(text)))).toBe(countOf("PLAIN", shown(specWith("PLAIN"))));
  });
});
