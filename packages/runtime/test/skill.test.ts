import { expect, it } from "vitest";
import { parse } from "yaml";
import { skillOf } from "../src/presentation/docs/skill.js";

function read(spec) {
  const [, head, body] = /^---\n(.*?)\n---\n(.*)$/s.exec(skillOf({ sigline: 2, ...spec }));
  return { ...parse(head), body };
}

it.each([
  ["ops", "ops"],
  ["@acme/MyTool_v2", "acme-my-tool-v2"],
  ["café--", "cafe"],
  ["1e3", "1e3"],
  ["true", "true"],
  ["日本", "cli"],
  [`${"a".repeat(63)}-b`, "a".repeat(63)],
])("names the skill of %s as the format allows", (name, skill) => expect(read({ name }).name).toBe(skill));

it("keeps any summary as text, within the format's limit", () => {
  const summary = `Ship: "it" <b>now</b>\n---\nname: other ${"long ".repeat(400)}`;
  const { name, description, body } = read({ name: "ship", summary });
  expect([name, description.length <= 1024]).toEqual(["ship", true]);
  expect(description).toMatch(/^Ship: "it" .* Use when a task calls for the ship command-line tool\.$/);
  expect(body).not.toContain("<b>");
});

it("lists the visible commands with their usage and effect", () => {
  const team = { name: "team", positional: true, required: true };
  const commands = [
    {
      name: "teams",
      commands: [{ name: "purge", summary: "Delete a team.", confirm: { question: "Sure?" }, parameters: [team] }],
    },
    { name: "debug", hidden: true },
  ];
  const { body } = read({ name: "ops", commands });
  expect(body).toContain("- `ops teams purge [flags] <team>`: Delete a team. (destructive; asks first)");
  expect(body).toContain("Add `--yes` only once the user has agreed");
  expect(body).not.toContain("debug");
});

const many = (count, more = () => ({})) =>
  Array.from({ length: count }, (_, at) => ({ name: `c${at}`, summary: "Do one of many things.", ...more() }));

it.each([
  [many(800), "740 more commands"],
  [many(20, () => ({ commands: many(40) })), "- `big c19 <command>`"],
])("stays short for hundreds of commands, and points to help (%#)", (commands, line) => {
  const { body } = read({ name: "big", commands });
  expect(body.split("\n").length).toBeLessThan(100);
  expect(body).toContain(line);
  expect(body).toContain("`big --help`");
});
