import { setTimeout as sleep } from "node:timers/promises";
import { Cli } from "clipanion";
import { afterEach, expect, test } from "vitest";
import { createCli, toClipanion } from "../../src/api/node/index.js";

const spec = { sigline: 1, name: "t", commands: [{ name: "go" }] };
const quiet = { stdout: { write() {} }, stderr: { write() {} } };
const statusOf = (go) => createCli(spec, { go }).run(["go"], quiet);
const set = (code) => {
  process.exitCode = code;
};

afterEach(() => set(undefined));

test.each([
  ["at once", () => set(3), 3],
  ["after an await", () => sleep(1).then(() => set(4)), 4],
  ["in a callback", () => new Promise((done) => setImmediate(() => done(set("5")))), 5],
  ["and takes back", () => [3, 0].forEach(set), 0],
  ["before it throws", () => Promise.reject(new Error(`${set(3)}`)), 1],
])("run() returns what a handler puts in process.exitCode %s", async (_, go, status) => {
  expect(await statusOf(go)).toBe(status);
  expect(process.exitCode).toBeUndefined();
});

test("the process's own status neither reaches a run nor is lost", async () => {
  set(7);
  let seen = "nothing";
  const running = statusOf(async () => {
    await sleep(5);
    seen = process.exitCode;
  });
  await sleep(1);
  expect(process.exitCode).toBe(7);
  set(8);
  expect([await running, seen, process.exitCode]).toEqual([0, undefined, 8]);
});

test("runs that overlap, and a run inside another, each have their own", async () => {
  const slowly = (code) => async () => {
    if (code) set(code);
    await sleep(10 - code);
    expect(process.exitCode).toBe(code || undefined);
  };
  const outer = async () => {
    set(6);
    expect([await statusOf(slowly(9)), await statusOf(slowly(0))]).toEqual([9, 0]);
  };
  expect(await Promise.all([slowly(3), slowly(0), outer, slowly(4)].map(statusOf))).toEqual([3, 0, 6, 4]);
  expect(process.exitCode).toBeUndefined();
});

test("a command of toClipanion() returns it too", async () => {
  expect(await Cli.from(toClipanion(spec, { go: () => set(3) })).run(["go"], quiet)).toBe(3);
  expect(process.exitCode).toBeUndefined();
});
