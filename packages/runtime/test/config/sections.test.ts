import { expect, test } from "vitest";
import { inputFrom } from "./project.js";

test.each([
  ["stop: {port: 2}\nport: 1", "stop", { port: 2 }],
  ["stop: {port: 2}\nport: 1", "start", { port: 1 }],
  ["timeout: 1\nstop:", "start", {}],
  ["verbose: no\nstop: {verbose: yes}", "stop", { verbose: true }],
  ["check_only: yes", "start", { dryRun: true }],
  ["release: prod", "remove", {}],
  ["remove: {release: prod}", "remove", { release: "prod" }],
  ["port: 1\ndb: {port: 2}", "db back-up", { port: 2 }],
  ["db: {backUp: {port: 3}, port: 2}", "db back-up", { port: 3 }],
  ["db.back-up.port: 3", "db back-up", { port: 3 }],
  ["db: {port: 2}", "start", {}],
  ["db: {port: 2, host: a}", "start", { db: { host: "a" } }],
  ["db: {port: 2, host: a}", "db back-up", { port: 2 }],
  ["db: {host: a, pool-size: 1}\nstart: {db: {host: b}}", "start", { db: { host: "b", poolSize: 1 } }],
  ["tags: [a]\nstart: {tags: [b]}", "start", { tags: ["b"] }],
])("%j gives %s its values", async (text, command, expected) => {
  expect(await inputFrom("yaml", text, command)).toEqual(expected);
});

test.each([
  ["prot: 1", 'Did you mean "port"?'],
  ["timeuot: 1", 'Did you mean "timeout"?'],
  ["stpo: {port: 1}", 'Did you mean "stop"?'],
  ["stop: {release: a}", 'Unknown key "release" in the section "stop"'],
  ["constructor: 1", 'Unknown key "constructor"'],
  ["stop: 1", '"stop" is a command'],
  ["zone: a", 'Move it into the section "remove"'],
  ["force: true", '"force" cannot be set in a config file'],
  ["db: {password: p}", '"db.password" cannot be set in a config file'],
  ["start: {dry-run: yes, dryRun: no}", "are the same key"],
])("%j is an error", async (text, message) => {
  const error = await inputFrom("yaml", `verbose: yes\n${text}`);
  expect(error).toMatch(/^2 .*c\.yaml:2/s);
  expect(error).toContain(message);
});
