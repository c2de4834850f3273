// Random specs, and random edits of them. Names come from small pools, so that they collide often.
import type { Random } from "./random.js";

export const commandNames = ["add", "list", "red", "db", "help", "yes"];
const parameterNames = ["name", "size", "tags", "db", "dryRun", "noDb", "json", "config", "help", "kind"];
const [shorts, variables] = [
  ["n", "s", "t", "h", "1"],
  ["ONE", "TWO", "APP_SIZE"],
];

const [text, number, boolean] = [{ type: "string" }, { type: "number" }, { type: "boolean" }];
const revived = (name) => ({ type: "string", "x-revive": name });
const list = (items) => ({ type: "array", items });
const object = (properties, required: string[] = []) => ({
  type: "object",
  properties,
  required,
  additionalProperties: false,
});

const scalars = [
  ...[text, text, number, number, boolean, boolean],
  ...[{ type: "integer" }, { ...number, maximum: 5 }, { ...text, pattern: "^[a-z]+$" }, { ...text, maxLength: 3 }],
  ...[{ enum: ["red", "green"] }, { enum: ["red", "Red", "1"] }, { enum: [1, 2] }, { const: true }, { const: "off" }],
  { enum: ["red", "green"], "x-members": [{ choice: "red", aliases: ["r", "7"] }] },
  ...[{ type: "null" }, {}, revived("Date"), revived("bigint"), revived("URL"), revived("RegExp")],
];

function randomSchema(random: Random, depth = 0) {
  const inner = () => randomSchema(random, depth + 1);
  if (depth > 1 || !random.oneIn(depth + 2)) return structuredClone(random.pick(scalars));
  return random.pick([
    () => list(inner()),
    () => list(inner()),
    () => ({ ...list(inner()), "x-revive": "Set" }),
    () => ({ type: "array", items: [inner(), inner()], minItems: 1 + random.below(2) }),
    () => object({ host: inner(), port: inner() }, random.some(["host"], 1)),
    () => ({ type: "object", additionalProperties: inner() }),
    () => ({ anyOf: [inner(), inner()] }),
    () => ({ anyOf: ["red", "green"].map((kind) => object({ kind: { const: kind }, port: inner() }, ["kind"])) }),
  ])();
}

type Edit = (target, random: Random, root) => unknown;

/** Sets a key that is absent, and removes or replaces one that is there. */
const toggle =
  (key: string, values: unknown[]): Edit =>
  (target, random) => {
    if (key in target && !random.oneIn(3)) delete target[key];
    else target[key] = structuredClone(random.pick(values));
  };

function replace(target, value) {
  for (const key of Object.keys(target)) delete target[key];
  Object.assign(target, value);
}

function move(items: unknown[] | undefined, random: Random, to = items) {
  if (items?.length) to?.splice(random.below(to.length + 1), 0, ...items.splice(random.below(items.length), 1));
}

const schemaEdits: Edit[] = [
  (schema, random) => replace(schema, randomSchema(random)),
  (schema, random) => replace(schema, { anyOf: [{ ...schema }, randomSchema(random, 1)] }),
  (schema, random) => replace(schema, { anyOf: [randomSchema(random, 1), { ...schema }] }),
  (schema, random) => schema.enum?.push(random.pick(["blue", "RED", "r", "1", "a,b", 0, 7, true, null])),
  (schema, random) => move(schema.anyOf ?? schema.enum, random),
  (schema, random) => Object.assign(schema.properties ?? {}, { extra: randomSchema(random, 1) }),
  (schema, random) =>
    schema.properties && Object.assign(schema, { required: random.some(Object.keys(schema.properties), 2) }),
  toggle("default", ["red", 1, true, false, [], { host: "red" }]),
  toggle("maximum", [1, 9]),
  toggle("pattern", ["^[a-z,]+$"]),
  toggle("minItems", [1, 2]),
  toggle("x-members", [[{ choice: "green", aliases: ["g", "1", "RED"] }]]),
];

const parameterEdits: Edit[] = [
  ...["required", "positional", "positional", "passthrough", "count", "noConfig"].map((key) => toggle(key, [true])),
  toggle("shared", [false]),
  toggle("short", shorts),
  toggle("short", shorts),
  toggle("env", variables),
  toggle("flag", [false, "size", "other"]),
  toggle("aliases", [["other"], ["dry-run"], ["t"]]),
  toggle("separator", [",", ":"]),
];

function randomParameter(random: Random, name = random.pick(parameterNames)) {
  const parameter = {
    name,
    schema: randomSchema(random),
    ...(random.oneIn(4) && { positional: true, required: true }),
  };
  for (const edit of random.some(parameterEdits, 2)) edit(parameter, random, undefined);
  if (random.oneIn(20)) Object.assign(parameter, { schema: list({ ...text }), positional: true, passthrough: true });
  return parameter;
}

const randomParameters = (random: Random, most = 4) =>
  random.some(parameterNames, most).map((name) => randomParameter(random, name));
const namesOf = (command): string[] => command.parameters.map(({ name }) => name);

function randomMember(names: string[], random: Random, value?: string) {
  const parameters = random.some(
    names.filter((name) => name !== "kind"),
    2,
  );
  return { parameters, required: random.some(parameters, 1), ...(value && { values: [value] }) };
}

function addUnion(command, random: Random) {
  const isTagged = random.oneIn(2) && !namesOf(command).includes("kind");
  const members = ["red", "green"].map((value) => randomMember(namesOf(command), random, isTagged ? value : undefined));
  if (isTagged)
    command.parameters.push({ name: "kind", schema: { enum: ["red", "green"] }, required: random.oneIn(2) });
  command.unions = [{ members, optional: random.oneIn(3), ...(isTagged && { discriminant: "kind" }) }];
}

const ruleEdits: Edit[] = [
  (command, random) => Object.assign(command, { exclusive: [random.some(namesOf(command), 4)] }),
  addUnion,
  (command, random) =>
    Object.assign(command, { overloads: [...(command.overloads ?? []), { parameters: randomParameters(random, 2) }] }),
  toggle("envPrefix", ["APP"]),
  toggle(
    "aliases",
    commandNames.map((name) => [name]),
  ),
  toggle("runnable", [true]),
];

function randomCommand(random: Random, name: string, depth: number) {
  const names = depth < 2 && random.oneIn(2 + depth * 3) ? random.some(commandNames, 3) : [];
  const commands = names.map((one) => randomCommand(random, one, depth + 1));
  const command = { name, parameters: randomParameters(random, names.length > 0 ? 2 : 4), commands };
  if (names.length > 0 && random.oneIn(2)) Object.assign(command, { defaultCommand: random.pick(names) });
  for (const edit of random.some(ruleEdits, 2)) edit(command, random, undefined);
  return command;
}

export function randomSpec(random: Random) {
  return { sigline: 1 as const, ...randomCommand(random, "app", 0), ...(random.oneIn(3) && { config: "app" }) };
}

const commandsIn = (command) => [command, ...command.commands.flatMap(commandsIn)];

function schemasIn(schema) {
  const inside = [schema.anyOf, schema.items, schema.additionalProperties, Object.values(schema.properties ?? {})];
  return [schema, ...inside.flat().filter(Boolean).flatMap(schemasIn)];
}

const commandEdits: Edit[] = [
  ...ruleEdits,
  ...Array(5).fill((command, random) => command.parameters.push(randomParameter(random))),
  (command, random) => move(command.parameters, random),
  (command, random, root) => move(command.parameters, random, random.pick<typeof root>(commandsIn(root)).parameters),
  ...Array(2).fill((command, random) => command.commands.push(randomCommand(random, random.pick(commandNames), 2))),
  toggle("defaultCommand", commandNames),
  (command, random) => delete command[random.pick(["exclusive", "unions", "overloads"])],
  (command, random) => {
    const union = command.unions?.[0];
    const at = random.below(3);
    if (union)
      union.members[at] = randomMember(namesOf(command), random, union.discriminant && ["red", "green", "blue"][at]);
  },
  (command) => command.unions && Object.assign(command.unions[0], { optional: !command.unions[0].optional }),
  (command, random) => Object.assign(command, { aliases: [command.name], name: random.pick(commandNames) }),
  (command) => {
    if (command.commands.length > 0) return;
    const { name, aliases, sigline, config, ...rest } = command;
    replace(command, {
      sigline,
      name,
      aliases,
      config,
      parameters: [],
      commands: [{ ...rest, name: "add" }],
      defaultCommand: "add",
    });
  },
  (_command, random, root) => toggle("config", ["app"])(root, random, root),
];

/** A copy of `spec` with one or two edits. It may be invalid. */
export function edited(spec, random: Random) {
  const root = structuredClone(spec);
  do {
    const command = random.pick<typeof root>(commandsIn(root));
    const parameter = random.pick<typeof root>(
      [command, ...(command.overloads ?? [])].flatMap((one) => one.parameters),
    );
    const level = random.below(9);
    if (!parameter || level < 3) random.pick(commandEdits)(command, random, root);
    else if (level < 5) random.pick(parameterEdits)(parameter, random, root);
    else random.pick(schemaEdits)(random.pick(schemasIn(parameter.schema)), random, root);
  } while (random.oneIn(4));
  return JSON.parse(JSON.stringify(root));
}
