// A field of the format is whole when every reader of a spec knows it.
import { readdirSync, readFileSync } from "node:fs";
import { createCli } from "@sigline/runtime";
import { manOf, markdownPage } from "@sigline/runtime/help";
import { diffSpecs, parseSpec, validateSpec } from "@sigline/spec";
import { isRunnable, rootRoute, routesFrom } from "@sigline/spec/model";
import { Ajv2020 } from "ajv/dist/2020.js";
import { describe, expect, test } from "vitest";
import { writeForeign } from "../src/formats/convert-file";
import { Losses } from "../src/formats/losses";
import { describeTool } from "../src/mcp/tools/describe";
import { offerOf } from "../src/mcp/tools/offer";

const inSpec = (path) => new URL(`../../spec/${path}`, import.meta.url);
const read = (path) => readFileSync(inSpec(path), "utf8");
const formats = ["format-1/", "format-2/", ""].map((folder) => JSON.parse(read(`${folder}sigline.schema.json`)));
const [first, latest] = [formats[0], formats.at(-1)];
const fixtures = ["format-2", "format-3"].flatMap((format) =>
  readdirSync(inSpec(`test/fixtures/${format}`)).map((file) => {
    const name = `${format}/${file}`;
    return { name, text: read(`test/fixtures/${name}`) };
  }),
);

/** As `Parameter.spare`. The root counts as a command. */
const fieldsOf = (format) =>
  [["Command", format], ...Object.entries(format.definitions)].flatMap(([name, { properties = {} }]) =>
    Object.keys(properties).map((key) => `${name}.${key}`),
  );
const added = [...new Set(fieldsOf(latest))].filter((field) => !fieldsOf(first).includes(field));

/** Each field in a value, with the object that holds it. */
function* usesIn(value, schema = latest, name = "Command") {
  if (typeof value !== "object" || !value || typeof schema !== "object") return;
  const target = schema.$ref?.split("/").at(-1);
  if (target) yield* usesIn(value, latest.definitions[target], target);
  for (const member of [...(schema.anyOf ?? []), ...(schema.allOf ?? [])]) yield* usesIn(value, member, name);
  if (Array.isArray(value)) for (const item of value) yield* usesIn(item, schema.items ?? false, name);
  else if ((schema.required ?? []).every((key) => key in value))
    for (const [key, inner] of Object.entries(value)) {
      if (schema.properties?.[key]) yield { field: `${name}.${key}`, holder: value, key };
      yield* usesIn(inner, schema.properties?.[key] ?? schema.additionalProperties ?? false, "");
    }
}

const uses = fixtures.flatMap(({ text }) => {
  const spec = JSON.parse(text);
  return [...usesIn(spec)].map((use) => ({ ...use, spec, text }));
});

/** The added fields whose removal, wherever a fixture can do without them, `shows` never sees. */
function unnoticedBy(shows) {
  const verdictsOf = (field) =>
    uses
      .filter((use) => use.field === field)
      .flatMap(({ spec, text, holder, key }) => {
        const value = holder[key];
        holder[key] = undefined;
        const without = JSON.parse(JSON.stringify(spec));
        holder[key] = value;
        return validateSpec(without).length > 0 ? [] : [shows(JSON.parse(text), without)];
      });
  return added.filter((field) => String([...new Set(verdictsOf(field))]) === "false");
}

/** How a handler is found and called, and what is masked, which no user of the CLI sees. */
const isWiring = (field) =>
  /^(Completer|FunctionReference|ModuleHandler|StandardSchemaReference|Provider|Hook|Instance)\.|^FileUse\.class$|[dD]efaultSecrets/.test(
    field,
  );
/** Other tools write these, and they allow and refuse nothing. */
const annotations = ["Schema.discriminator", "Schema.contentSchema", "Schema.id"];

test("the fixtures use every field that formats 2 and 3 add", () => {
  expect(added).toEqual(expect.arrayContaining(["Parameter.spare", "Parameter.noMcp"]));
  expect(added.filter((field) => !uses.some((use) => use.field === field))).toEqual([]);
});

test("diff notices that a field is removed, unless users cannot", () => {
  const unnoticed = unnoticedBy((before, after) => diffSpecs(before, after).changes.length > 0);
  expect(unnoticed.filter((field) => !isWiring(field))).toEqual(annotations);
});

describe.each(["usage", "opencli"] as const)("convert to %s", (format) => {
  const converted = (spec) => {
    const losses = new Losses();
    return { text: writeForeign(spec, format, losses), lost: losses.lines().join("\n") };
  };

  test("keeps each field of a command or a parameter, or says that it does not", () => {
    const unnoticed = unnoticedBy(
      (before, after) => JSON.stringify(converted(before)) !== JSON.stringify(converted(after)),
    );
    expect(
      unnoticed.filter((field) => /^(Command|Parameter|ParameterOptions)\./.test(field) && !isWiring(field)),
    ).toEqual([]);
  });

  test.each(fixtures)("has words for what $name loses", ({ text }) =>
    expect(converted(JSON.parse(text)).lost).not.toMatch(/not kept: "/),
  );
});

test.each(fixtures)("$name gives help, docs, completion and MCP tools", async ({ name, text }) => {
  const { spec, diagnostics } = parseSpec(text, name);
  expect(diagnostics).toEqual([]);
  const cli = createCli(spec);
  const [markdown, man] = [markdownPage(rootRoute(spec)).text, manOf(spec).replaceAll("\\-", "-")];
  for (const route of routesFrom(rootRoute(spec))) {
    const title = [spec.name, ...route.path].join(" ");
    for (const page of [cli.help(route.path), markdown, man]) {
      expect(page).toContain(title);
      expect(page).not.toMatch(/undefined|\[object Object]/);
    }
    const offered = [];
    const output = { write: (piece) => void offered.push(piece) };
    await cli.run(["--completion", "fish", "--", ...route.path, "--"], { stdout: output, stderr: output, env: {} });
    expect(offered.join("")).toContain("word\t--help");
    if (!isRunnable(route.command)) continue;
    const { inputSchema } = describeTool("tool", offerOf(route, []), []);
    expect([inputSchema.type, new Ajv2020().validateSchema(inputSchema)]).toEqual(["object", true]);
  }
});
