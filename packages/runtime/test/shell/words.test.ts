import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { describeWith } from "../../../../test/support/programs.js";
import { quoterFor, quoteWord } from "../../src/terminal/shell/quote.js";
import { scanWords } from "../../src/terminal/shell/split.js";

const splitWords = (line) => scanWords(line).map(({ text }) => text);

const awkward = [
  "",
  "a b",
  "it's",
  '"',
  "\\",
  "$(echo x)",
  "`x`",
  "*",
  "~",
  "=ls",
  "a\nb",
  "#",
  "!x",
  "{a,b}",
  "日本",
  "-n",
];

test.each([
  ["", []],
  ["  a \t b\n", ["a", "b"]],
  [`'' ""`, ["", ""]],
  [`a'b c'"d e"f`, ["ab cd ef"]],
  ["a\\ b \\'", ["a b", "'"]],
  ['\'C:\\new\' "C:\\new \\" \\$"', ["C:\\new", 'C:\\new " $']],
  ["a \\\n b\\\nc", ["a", "bc"]],
  ["$'a\\tb\\x41\\'' $HOME * $", ["a\tbA'", "$HOME", "*", "$"]],
  ["'left open", ["left open"]],
  ["end\\", ["end"]],
])("%j splits into %j", (line, words) => {
  expect(splitWords(line)).toEqual(words);
});

test("a word knows its place and its open quote", () => {
  expect(scanWords(`a --b="c d`)[1]).toEqual({ text: "--b=c d", start: 2, end: 10, openQuote: '"' });
});

test("a plain word gets no quotes", () => {
  expect(quoteWord("--db.host=a/b:80")).toBe("--db.host=a/b:80");
});

test("quoted words split back into themselves", () => {
  expect(splitWords(awkward.map(quoteWord).join(" "))).toEqual(awkward);
});

for (const shell of ["sh", "bash", "zsh"]) {
  describeWith([shell], shell, () => {
    test("reads quoted words back as they are", () => {
      const output = execFileSync(shell, ["-c", `printf '%s\\0' ${awkward.map(quoteWord).join(" ")}`]);
      expect(output.toString().split("\0").slice(0, -1)).toEqual(awkward);
    });
  });
}

const quoteForWindows = quoterFor({ OS: "Windows_NT" });

test("a hint quotes for cmd.exe and PowerShell on Windows, but not in Git Bash", () => {
  expect(["src\\a.ts", "my dir\\a.ts", "it's", "a,b"].map(quoteForWindows)).toEqual([
    "src\\a.ts",
    '"my dir\\a.ts"',
    `"it's"`,
    '"a,b"',
  ]);
  expect(quoterFor({ OS: "Windows_NT", MSYSTEM: "MINGW64" })("a b")).toBe("'a b'");
  expect(quoterFor({})("a b")).toBe("'a b'");
});

describeWith(["pwsh"], "PowerShell", () => {
  test("reads the words of a Windows hint back as they are", () => {
    const words = [...awkward, "src\\a.ts", "my dir\\", "@a", "\u201Cit\u2019s\u201D $x"];
    const script = `& printf '%s\\0' ${words.map(quoteForWindows).join(" ")}`;
    const output = execFileSync("pwsh", [
      "-NoProfile",
      "-EncodedCommand",
      Buffer.from(script, "utf16le").toString("base64"),
    ]);
    expect(output.toString().split("\0").slice(0, -1)).toEqual(words);
  });
});
