// Compiles the format's JSON Schema ahead of time: loading a valid spec then costs no compilation.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { Ajv } from "ajv";
import standalone from "ajv/dist/standalone/index.js";
import { buildSync } from "esbuild";

const format = JSON.parse(readFileSync("sigline.schema.json", "utf8"));

/** A failed `anyOf` reports every branch. Picking the branch first, by type and key, leaves the one true error. */
function pickBranches(node, root) {
  if (Array.isArray(node)) return node.map((one) => pickBranches(one, root));
  if (typeof node !== "object" || node === null) return node;
  const entries = Object.entries(node).filter(([key, value]) => key !== "description" || typeof value !== "string");
  const picked = Object.fromEntries(entries.map(([key, value]) => [key, pickBranches(value, root)]));
  if (!Array.isArray(picked.anyOf)) return picked;
  const branches = picked.anyOf.map((branch) => {
    const { type, required } = branch.$ref ? root.definitions[branch.$ref.split("/").at(-1)] : branch;
    return { branch, type, guard: { type, ...(required && { required }) } };
  });
  const types = [...new Set(branches.flatMap(({ type }) => type))];
  const anyObject = branches.findLast(({ type }) => type === "object")?.branch ?? true;
  // biome-ignore lint/suspicious/noThenProperty: a keyword of JSON Schema
  const choose = (otherwise, { guard, branch }) => ({ if: guard, then: branch, else: otherwise });
  const fallback = choose({ type: types }, { guard: { type: "object" }, branch: anyObject });
  return branches.reduceRight(choose, types.includes("object") ? fallback : { type: types });
}

/** A released format lets any `x-` key pass, and its reader would ignore our later annotations, so those are ruled out by name. */
function withoutLaterFields(frozen, current) {
  const later = Object.keys(current?.properties ?? {}).map((key) => [key, false]);
  return frozen.properties ? { ...frozen, properties: { ...Object.fromEntries(later), ...frozen.properties } } : frozen;
}

/** ajv writes far less code for a verdict alone: under `not` it describes no errors. */
function forVerdict(schema) {
  const isDescription = (key, value) => key === "description" && typeof value === "string";
  const bare = JSON.stringify(schema, (key, value) => (isDescription(key, value) ? undefined : value));
  const { $schema: _, definitions, ...root } = JSON.parse(bare);
  const quiet = (one) => ({ not: { not: one } });
  const entries = Object.entries(definitions).map(([name, one]) => [name, quiet(one)]);
  return { ...quiet(root), definitions: Object.fromEntries(entries) };
}

function write(name, schema) {
  const ajv = new Ajv({ messages: false, strict: false, inlineRefs: false, code: { source: true, esm: true } });
  // ajv's code calls `require` for its helpers even in an ES module, so they are bundled in.
  // Minifying also drops their paths, which would name the folder of this install.
  const stdin = { contents: standalone.default(ajv, ajv.compile(forVerdict(schema))), resolveDir: "." };
  buildSync({ stdin, bundle: true, format: "esm", minify: true, outfile: `generated/${name}.js` });
  writeFileSync(`generated/${name}.d.ts`, "export default function fits(value: unknown): boolean;\n");
}

function releasedFormat(version) {
  const released = JSON.parse(readFileSync(`format-${version}/sigline.schema.json`, "utf8"));
  for (const [name, frozen] of Object.entries(released.definitions))
    released.definitions[name] = withoutLaterFields(frozen, format.definitions[name]);
  return withoutLaterFields(released, format);
}

mkdirSync("generated", { recursive: true });
write("fits-format", format);
writeFileSync(
  "generated/format.js",
  `export default ${JSON.stringify(JSON.stringify(pickBranches(format, format)))};\n`,
);
writeFileSync("generated/format.d.ts", "declare const text: string;\nexport default text;\n");
for (const version of [1, 2]) write(`fits-format-${version}`, releasedFormat(version));
await import("./compile-plain-checks.mjs");
