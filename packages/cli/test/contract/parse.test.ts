import { cpSync, existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, describe, expect, it } from "vitest";
import { describeWith } from "../../../../test/support/programs";
import { createSandbox } from "../../../../test/support/sandbox";
import { run } from "../../../../test/support/spawn";

const sandbox = createSandbox({ sharesCache: true });
afterAll(sandbox.remove);
const { cwd, env, bash } = sandbox;
cpSync(join(import.meta.dirname, "../../../../examples"), join(cwd, "examples"), { recursive: true });

const parameters = [
  { name: "words", positional: true, schema: { type: "array", items: { type: "string" } } },
  { name: "title" },
  { name: "pin", secret: true, schema: { type: "integer" } },
  { name: "db", schema: { type: "object", properties: { maxSize: { type: "number" }, host: { type: "string" } } } },
];
const commands = [{ name: "note", commands: [{ name: "add", parameters, handler: { exec: ["touch", "executed"] } }] }];
writeFileSync(
  join(cwd, "app.json"),
  JSON.stringify({ sigline: 1, name: "app", summary: "It's $(touch executed).", commands }),
);

describe("sigline parse", () => {
  it("prints the command and its input, and runs nothing", async () => {
    const { stdout } = await bash("sigline parse app.json note add a --db.max-size 2 --json");
    expect(JSON.parse(stdout)).toEqual({ command: ["note", "add"], input: { words: ["a"], db: { maxSize: 2 } } });
    expect(existsSync(join(cwd, "executed"))).toBe(false);
  });

  it("does not print a secret in an error", async () => {
    const { status, stdout, stderr } = await bash("sigline parse app.json note add --pin hunter2");
    expect([status, stdout]).toEqual([2, ""]);
    expect(stderr).toContain("--pin");
    expect(stderr).not.toContain("hunter2");
  });
});

for (const shell of ["bash", "zsh"])
  describeWith([shell], `sigline parse --shell in ${shell}`, () => {
    const script = (then: string, words: string[], source = "app.json") =>
      run(shell, ["-c", `eval "$(sigline parse --shell ${source} "$@")"; ${then}`, "script", ...words], {
        cwd,
        env: { ...env, arg_title: "inherited" },
      });

    it("keeps every value as it is", async () => {
      const values = [
        "it's",
        "$(touch executed)",
        "`touch executed`",
        "a\nb\n",
        "",
        "*",
        "~",
        "a:=ls",
        "[0]=x",
        "\\",
        "\x01\x7f",
        "é;)",
      ];
      const { stdout } = await script('printf "%s\\0" "$sigline_command" "$arg_title" "${arg_words[@]}"', [
        "note",
        "add",
        "--title",
        "a:=ls",
        ...values,
      ]);
      expect(stdout.split("\0").slice(0, -1)).toEqual(["note add", "a:=ls", ...values]);
      expect(existsSync(join(cwd, "executed"))).toBe(false);
    });

    it("unsets what is absent, and sets each property of an object", async () => {
      const { stdout } = await script('echo "${arg_title-unset} ${#arg_words[@]} $arg_db $arg_db_max_size"', [
        "note",
        "add",
        "--db.max-size=2",
      ]);
      expect(stdout).toBe('unset 0 {"maxSize":2} 2\n');
    });

    it("ends the script after help, a usage error, a missing spec and a value that it cannot hold", async () => {
      const lines = [["--help"], ["note"], ["note", "add", "--db", '{"host":"\\u0000"}']];
      const results = await Promise.all([
        ...lines.map((words) => script("echo went on", words)),
        script("echo went on", [], "absent.json"),
      ]);
      expect(results.map(({ status }) => status)).toEqual([0, 2, 1, 1]);
      expect(results.map(({ stdout }) => stdout)).toEqual([
        expect.stringContaining("It's $(touch executed)."),
        "",
        "",
        "",
      ]);
      expect(results[0]?.stdout).not.toContain("went on");
    });

    it("runs the shell example", async () => {
      const pack = `${shell} examples/shell/pack.sh`;
      const { stdout } = await bash(
        `touch 'a b' c; ${pack} create -n x.tgz 'a b'; ${pack} create x.tgz 'a b' c; ${pack} list x.tgz`,
      );
      expect(stdout).toBe("would pack a b\na b\nc\n");
    });
  });

describeWith(["python3"], "the Python example", () => {
  it("reads its input and ours, and its status is ours", async () => {
    const words = "sigline examples/python/words.sigline.json";
    expect((await bash(`echo 'The cat, the hat' | ${words} -in 1`)).stdout).toBe("2 the\n");
    expect(await bash(`${words} absent.txt`)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("absent.txt"),
    });
  });
});

it("runs the hand-written spec with its module", async () => {
  expect((await bash("sigline examples/stock.sigline.json a pen 12 -p 2.5")).stdout).toBe("12 × pen: 30.00\n");
  const { stdout } = await bash("sigline examples/stock.sigline.json ls --sort count --below 20");
  expect(JSON.parse(stdout).map(({ item }) => item)).toEqual(["ink", "paper"]);
});
