import { Terminal } from "@xterm/headless";
import { describe, expect, test } from "vitest";
import { completionOf } from "../src/terminal/completion.js";
import { TerminalShell } from "../src/terminal/shell.js";
import { operatorIn, scan, splitAssignments, stagesOf, wordsOf } from "../src/terminal/syntax.js";

const [left, up, down, home] = ["\x1b[D", "\x1b[A", "\x1b[B", "\x1b[H"];
const pasted = (text) => `\x1b[200~${text}\x1b[201~`;

async function typed(keys, { cols = 40, output = "", offered = [] } = {}) {
  const terminal = new Terminal({ cols, rows: 12, convertEol: true, allowProposedApi: true });
  const ran = [];
  const shell = new TerminalShell(terminal, {
    async run(line, screen, _signal, readLine) {
      if (/^(ask|secret)/.test(line)) {
        ran.push(await readLine({ isSecret: line.startsWith("secret") }));
        return 0;
      }
      ran.push(line.trim());
      screen.write(output);
      return line.startsWith("fail") ? 3 : 0;
    },
    async complete(line) {
      const from = line.lastIndexOf(" ") + 1;
      return completionOf(
        offered.map((value) => ({ value })),
        line.slice(from),
        from,
      );
    },
  });
  for (const data of keys) shell.receive(data);
  await new Promise((resolve) => setTimeout(resolve));
  await new Promise((resolve) => terminal.write("", resolve));
  const { active } = terminal.buffer;
  const rows = Array.from({ length: active.length }, (_, row) => active.getLine(row).translateToString().trimEnd());
  return { ran, screen: rows.join("\n").trimEnd(), cursor: [active.cursorY, active.cursorX] };
}

describe("the line", () => {
  test.each([
    ["inserts at the cursor", ["ac", left, "b"], "$ abc", [0, 4]],
    ["deletes a whole accented letter", ["ae\u0301", "\x7f"], "$ a", [0, 3]],
    ["counts a wide character as two columns", ["日本", left], "$ 日本", [0, 4]],
    ["cuts a word and puts it back", ["one two", "\x17", home, "\x19"], "$ twoone", [0, 5]],
    ["ignores the terminal's answers", ["a", "\x1b[?1;2c", "\x1b]11;rgb:00/00/00\x1b\\"], "$ a", [0, 3]],
    ["is dropped by Ctrl-C", ["abc", "\x03"], "$ abc^C\n$", [1, 2]],
  ])("%s", async (_, keys, screen, cursor) => {
    expect(await typed(keys)).toMatchObject({ screen, cursor });
  });

  test("wraps, and unwraps without leaving anything behind", async () => {
    expect(await typed(["12345678"], { cols: 10 })).toMatchObject({ screen: "$ 12345678", cursor: [1, 0] });
    expect(await typed(["123456789012", home, "x"], { cols: 10 })).toMatchObject({
      screen: "$ x1234567\n89012",
      cursor: [0, 3],
    });
    expect(await typed(["123456789012", "\x15"], { cols: 10 })).toMatchObject({ screen: "$", cursor: [0, 2] });
  });

  test("goes through the history, and back to the draft", async () => {
    expect((await typed(["one\r", "two\r", up, up, "\r"])).ran).toEqual(["one", "two", "one"]);
    expect((await typed(["one\r", "draft", up, down, "\r"])).ran).toEqual(["one", "draft"]);
  });

  test("holds a paste until Enter, and takes its control characters out", async () => {
    const paste = pasted("one\ta\x1b\rtwo \\\r b\r");
    expect((await typed([paste])).ran).toEqual([]);
    expect((await typed([paste, "\r"])).ran).toEqual(["one a", "two \\\n b"]);
  });

  test("goes on after an open quote", async () => {
    expect(await typed(["say 'a\r", "b'\r"])).toMatchObject({ ran: ["say 'a\nb'"], screen: "$ say 'a\n> b'\n$" });
  });
});

describe("a run", () => {
  test("shows a status other than 0, below output that has no line break", async () => {
    expect((await typed(["fail\r"], { output: "no" })).screen).toBe("$ fail\nno\n[exit 3]\n$");
  });
});

describe("a question", () => {
  test("takes a line, which joins no history", async () => {
    const { ran, screen } = await typed(["ask\r", "no", "\x15", "yes\r"]);
    expect({ ran, screen }).toEqual({ ran: ["yes"], screen: "$ ask\n> yes\n$" });
    expect((await typed(["ask\r", "yes\r", up])).screen).toMatch(/\$ ask$/);
  });

  test("hides a secret", async () => {
    expect(await typed(["secret\r", "abc\r"])).toMatchObject({ ran: ["abc"], screen: "$ secret\n> ***\n$" });
  });

  test.each(["\x03", "\x04"])("has no answer after %j", async (key) => {
    expect((await typed(["ask\r", key])).ran).toEqual([undefined]);
  });
});

describe("Tab", () => {
  test.each([
    [["New York"], "$ go 'New York'"],
    [["Nantes", "Nancy"], "$ go Nan"],
    [["Nice", "Nancy"], "$ go N\nNice\nNancy\n$ go N"],
  ])("with %j", async (offered, screen) => {
    expect((await typed(["go N\t"], { offered })).screen).toBe(screen);
  });
});

describe("the syntax", () => {
  test("only unquoted names in front are variables", () => {
    expect(splitAssignments(wordsOf(`A=1 B="x y=z" 'C=2' D=3`))).toEqual({
      env: { A: "1", B: "x y=z" },
      words: ["C=2", "D=3"],
    });
  });

  test("only an unquoted operator is one", () => {
    expect(operatorIn(wordsOf(`a '|' "x;y" \\> b`))).toBeUndefined();
    expect(operatorIn(wordsOf("a 'x'>>b"))).toBe(">>");
  });

  test("an unquoted bar joins commands, also across a line break", () => {
    const stages = (line) => stagesOf(line).map((words) => words.map(({ text }) => text));
    expect(stages(`a 'x|y'|b \\| "|" | c`)).toEqual([["a", "x|y"], ["b", "|", "|"], ["c"]]);
    expect(stages("a || b")).toEqual([["a", "||", "b"]]);
    expect(scan("a |").isUnfinished).toBe(true);
    expect(scan("a |\nb\nc").commands).toEqual(["a |\nb\n", "c"]);
  });

  test("a comment ends at its line, whatever it holds", () => {
    expect(scan("a b#c # it's\nd")).toEqual({ commands: ["a b#c \n", "d"], isUnfinished: false });
  });
});
