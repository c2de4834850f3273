import { setTimeout as sleep } from "node:timers/promises";
import { Builtins, Cli, Command, Option } from "clipanion";
import { describe, expect, test } from "vitest";
import * as api from "../../src/api/node/index.js";
import * as portable from "../../src/index.js";
import { flag, list, number, positional, ran, recordingHost, specOf, string } from "./support.js";

const { calledDirectly, createCli, currentCommand, mount, override, toClipanion, UsageError } = api;

const add = {
  name: "add",
  aliases: ["a"],
  summary: "Add an item.",
  parameters: [positional("item"), flag("unitPrice", { ...number, default: 1 })],
};
const stock = specOf([], {
  name: "stock",
  version: "1.2.0",
  commands: [add, { name: "remote", aliases: ["r"], commands: [{ name: "set-url" }] }],
});
const handlers = { add: ({ item, unitPrice }) => `${item} ${unitPrice}`, remote: { setUrl: () => "set" } };
const bound = (name, rest) => ({ module: "./x.ts", export: name, ...rest });

test("browsers get the same exports as Node", () =>
  expect(Object.keys(portable).sort()).toEqual(Object.keys(api).sort()));

describe("createCli", () => {
  test("finds handlers in an object shaped like the tree", async () => {
    expect(await ran(stock, handlers, "a pen")).toEqual({ status: 0, stdout: "pen 1\n", stderr: "" });
    expect((await ran(stock, handlers, "remote set-url")).stdout).toBe("set\n");
    expect((await ran(stock, handlers, "--version")).stdout).toBe("1.2.0\n");
  });

  test("finds a module's default export, and spreads the input as the binding says", async () => {
    const spread = ["a", null, { object: { size: "b" }, optional: true }, { spread: "c" }];
    const parameters = [flag("a"), flag("b"), flag("c", list(string))];
    const commands = [
      { name: "show", parameters, handler: bound("default", { arguments: spread }) },
      { name: "other" },
    ];
    const spec = specOf([], { commands, defaultCommand: "show" });
    const module = { default: (...values) => JSON.stringify(values) };
    expect((await ran(spec, module, "--a 1")).stdout).toBe('["1"]\n');
    expect((await ran(spec, module, "show --b 2 --c x y")).stdout).toBe('[null,null,{"size":"2"},"x","y"]\n');
    expect((await ran(spec, module, "other")).stderr).toContain('"tool other" has no handler');
  });

  test("of two exports with one command name, takes the one that the spec names", async () => {
    const spec = specOf([], { commands: [{ name: "dry-run", handler: bound("dryRun") }] });
    expect((await ran(spec, { DryRun: () => "internal", dryRun: () => "meant" }, "dry-run")).stdout).toBe("meant\n");
  });

  test("spreads a value that is no list as one argument", async () => {
    const spec = specOf([flag("a")], { handler: bound("default", { arguments: [{ spread: "a" }] }) });
    expect((await ran(spec, (...values) => values, "--a word")).stdout).toBe("word\n");
  });

  test("says which @parse function the handlers lack", async () => {
    const spec = specOf([flag("time", string, { parse: bound("minutes") })]);
    expect((await ran(spec, () => 1, "--time 2m")).stderr).toContain('"minutes" of ./x.ts. Add it to the handlers.');
  });

  test("does not take what every object inherits for a handler", async () => {
    const { status, stderr } = await ran(specOf([], { commands: [{ name: "to-string" }] }), {}, "to-string");
    expect([status, stderr]).toEqual([1, expect.stringContaining("has no handler")]);
  });

  test("imports the modules that a spec names when it is given no handlers", async () => {
    const handler = { module: "node:path", export: "posix", member: ["join"], arguments: [{ spread: "parts" }] };
    expect((await ran(specOf([positional("parts", list(string))], { handler }), undefined, "a b ../c")).stdout).toBe(
      "a/c\n",
    );
    const { stderr } = await ran(specOf([], { handler: { module: "node:path", export: "gone" } }), undefined, "");
    expect(stderr).toContain('node:path declare the function "gone", but the installed version does not have it');
  });

  test("refuses a bad spec at once", () =>
    expect(() => createCli(specOf([flag("a"), flag("a")]))).toThrow(/\/parameters\/1\/name.*duplicate-parameter/));

  test("help names the command, and an unknown path throws", () => {
    expect(createCli(stock).help(["add"])).toContain("stock add");
    expect(() => createCli(stock).help("remot")).toThrow('Did you mean "remote"?');
  });

  test("an unavailable command says where and why", async () => {
    const unavailable = { reason: "It needs a callback.", file: "x.ts", line: 2, column: 3 };
    const { status, stderr } = await ran(specOf([], { commands: [{ name: "each", unavailable }] }), {}, "each a --b");
    expect([status, stderr]).toEqual([1, 'x.ts:2:3: error: "each" is unavailable. It needs a callback.\n']);
  });

  test("runs that overlap share nothing", async () => {
    const cli = createCli(specOf([flag("wait", number), flag("who", string, { env: "WHO" })]), async ({ wait }) => {
      await sleep(wait);
      const { input, origins } = currentCommand();
      return `${input.who} ${origins.who.kind}`;
    });
    const [slow, fast] = [recordingHost({ env: { WHO: "ada" } }), recordingHost()];
    await Promise.all([cli.run(["--wait", "30"], slow), cli.run(["--wait", "1", "--who", "bob"], fast)]);
    expect([slow.stdout.text, fast.stdout.text]).toEqual(["ada environment\n", "bob argument\n"]);
    expect(currentCommand()).toBeUndefined();
  });
});

test("a UsageError prints the command's usage", async () => {
  const refuse = () => {
    throw new UsageError("No such item.", { hint: "Try a pen." });
  };
  const { status, stdout, stderr } = await ran(stock, { add: refuse }, "add x");
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toMatch(/No such item\.[\s\S]*Try a pen\.[\s\S]*stock add/);
});

test("what a @parse function throws is a usage error, and the handler does not run", async () => {
  const spec = specOf([positional("time", string, { parse: bound("minutes") })], {
    handler: bound("default", { arguments: ["time"] }),
  });
  const minutes = (text) =>
    text.endsWith("m") ? Number.parseInt(text, 10) * 60 : Promise.reject(new Error("expected minutes"));
  const module = { minutes, default: (seconds) => seconds };
  expect((await ran(spec, module, "2m")).stdout).toBe("120\n");
  expect(await ran(spec, module, "2x")).toEqual({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining("expected minutes"),
  });
});

test("calledDirectly tells the selected function from those that it calls", async () => {
  const inner = () => calledDirectly(inner);
  const outer = () => [calledDirectly(outer), inner()];
  const spec = specOf([], { commands: [{ name: "inner" }, { name: "outer" }] });
  expect((await ran(spec, { inner, outer }, "outer")).stdout).toBe("true\nfalse\n");
  expect((await ran(spec, { inner, outer }, "inner")).stdout).toBe("true\n");
  expect(inner()).toBe(false);
});

describe("classes", () => {
  const method = (name) => ({
    name,
    handler: bound("default", { instance: { arguments: ["tag"], member: [name] }, arguments: [] }),
  });
  const spec = specOf([flag("tag")], { commands: ["lines", "fail", "hang"].map(method) });
  const moduleWith = (log) => ({
    default: class {
      constructor(tag) {
        log.push(`new ${tag}`);
      }
      *lines() {
        log.push("yield");
        yield 1;
      }
      fail() {
        throw new Error("no");
      }
      hang() {
        return new Promise(() => {});
      }
      async [Symbol.asyncDispose]() {
        await sleep(1);
        log.push("dispose");
      }
    },
  });
  test.each([
    ["lines", 0, ["new a", "yield", "dispose"]],
    ["fail", 1, ["new a", "dispose"]],
    ["hang", 130, ["new a", "dispose"]],
  ])("the instance is made once and disposed of after %s", async (name, status, expected) => {
    const log = [];
    const host = name === "hang" ? { signal: AbortSignal.timeout(200) } : {};
    expect((await ran(spec, moduleWith(log), `--tag a ${name}`, host)).status).toBe(status);
    expect(log).toEqual(expected);
  });

  test("a failure to dispose does not hide the method's own", async () => {
    class Leaky extends moduleWith([]).default {
      async [Symbol.asyncDispose]() {
        throw new Error("still open");
      }
    }
    expect((await ran(spec, Leaky, "fail")).stderr).toMatch(/\bno\b[\s\S]*still open/);
    expect(await ran(spec, Leaky, "lines")).toEqual({ status: 1, stdout: "1\n", stderr: "error: still open\n" });
  });
});

describe("sequences", () => {
  const steps = [
    { name: "first", arguments: ["a"] },
    { name: "second", arguments: [] },
  ];
  const specWith = (results) => specOf([flag("a")], { handler: bound("default", { steps, results }) });
  function* first(a) {
    yield a;
  }
  test.each([
    ["last", 2],
    ["list", [["x"], 2]],
    ["object", { first: ["x"], second: 2 }],
  ])("@results %s", async (results, expected) =>
    expect(JSON.parse((await ran(specWith(results), [first, () => 2], "--a x --json")).stdout)).toEqual(expected),
  );
  test("stops at the first failure", async () => {
    const log = [];
    const { status } = await ran(specWith("last"), [() => Promise.reject(new Error("no")), () => log.push(2)], "");
    expect([status, log]).toEqual([1, []]);
  });
});

describe("override", () => {
  test("changes a copy", async () => {
    const before = structuredClone(stock);
    const parameters = { unitPrice: { short: "p", schema: { maximum: 5 } } };
    const changed = override(stock, "add", { aliases: undefined, parameters });
    expect((await ran(changed, handlers, "add pen -p 2")).stdout).toBe("pen 2\n");
    expect((await ran(changed, handlers, "add pen -p 6")).status).toBe(2);
    expect((await ran(changed, handlers, "a pen")).status).toBe(2);
    expect(stock).toEqual(before);
  });
  test("a renamed command keeps its handler and stays the default", async () => {
    const spec = specOf([], { defaultCommand: "list", commands: [{ name: "list", handler: bound("list") }] });
    expect((await ran(override(spec, ["list"], { name: "ls" }), { list: () => "listed" }, "")).stdout).toBe("listed\n");
  });
  test("a parameter with no schema stays a string", () =>
    expect(
      override(specOf([{ name: "a" }]), [], { parameters: { a: { schema: { default: "x" } } } }).parameters,
    ).toEqual([{ name: "a", schema: { type: "string", default: "x" } }]));
  test("refuses what does not exist or is not valid", () => {
    expect(() => override(stock, "add", { parameters: { unitPrise: {} } })).toThrow('Did you mean "unitPrice"?');
    expect(() => override(stock, "add", { name: "remote" })).toThrow("duplicate-command");
  });
});

describe("mount", () => {
  const shop = specOf([], { name: "shop", commands: [{ name: "open" }] });
  test("under a path, making the groups on the way", async () => {
    const spec = mount(shop, "back office", stock);
    expect((await ran(spec, { back: { office: handlers } }, "back office add pen")).stdout).toBe("pen 1\n");
  });
  test("at the root", () =>
    expect(mount(shop, [], stock).commands.map(({ name }) => name)).toEqual(["open", "add", "remote"]));
  test("refuses a name that is taken", () => expect(() => mount(shop, "open", stock)).toThrow("duplicate-command"));
});

describe("toClipanion", () => {
  class Hello extends Command {
    static paths = [["hello"]];
    name = Option.String();
    async execute() {
      this.context.stdout.write(`hello ${this.name}\n`);
    }
  }
  const cli = Cli.from([Hello, Builtins.HelpCommand, ...toClipanion(stock, handlers)], { binaryName: "outer" });
  test.each([
    ["hello ada", 0, "hello ada"],
    ["a pen --unit-price -5", 0, "pen -5"],
    ["remote set-url", 0, "set"],
    ["r set-url", 0, "set"],
    ["add --help", 0, "outer add"],
    ["--help", 0, "Add an item."],
    ["add pen --unit-price x", 2, "--unit-price"],
    ["remote set-ur", 2, "set-url"],
  ])("%s", async (line, status, text) => {
    const host = recordingHost();
    expect(await cli.run(line.split(" "), host)).toBe(status);
    expect(host[status === 0 ? "stdout" : "stderr"].text).toContain(text);
  });
});
