// Compiles the format's JSON Schema ahead of time: loading a spec then costs no compilation.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { Ajv } from "ajv";
import standalone from "ajv/dist/standalone/index.js";

const format = JSON.parse(readFileSync("sigline.schema.json", "utf8"));

/** A failed `anyOf` reports every branch. Picking the branch first, by type and key, leaves the one true error. */
function pickBranches(node) {
  if (Array.isArray(node)) return node.map(pickBranches);
  if (typeof node !== "object" || node === null) return node;
  const entries = Object.entries(node).filter(([key, value]) => key !== "description" || typeof value !== "string");
  const picked = Object.fromEntries(entries.map(([key, value]) => [key, pickBranches(value)]));
  if (!Array.isArray(picked.anyOf)) return picked;
  const branches = picked.anyOf.map((branch) => {
    const { type, required } = branch.$ref ? format.definitions[branch.$ref.split("/").at(-1)] : branch;
    return { branch, type, guard: { type, ...(required && { required }) } };
  });
  const types = [...new Set(branches.flatMap(({ type }) => type))];
  const anyObject = branches.findLast(({ type }) => type === "object")?.branch ?? true;
  // biome-ignore lint/suspicious/noThenProperty: a keyword of JSON Schema
  const choose = (otherwise, { guard, branch }) => ({ if: guard, then: branch, else: otherwise });
  const fallback = choose({ type: types }, { guard: { type: "object" }, branch: anyObject });
  return branches.reduceRight(choose, types.includes("object") ? fallback : { type: types });
}

const options = { allErrors: true, verbose: true, messages: false, strict: false, inlineRefs: false };
const ajv = new Ajv({ ...options, code: { source: true, esm: true } });
const helpers = new Map();
const code = standalone
  .default(ajv, ajv.compile(pickBranches(format)))
  .replace(/require\("(ajv\/dist\/runtime\/(\w+))"\)\.default/g, (_, path, name) => {
    helpers.set(name, `import ${name} from "${path}.js";\n`);
    return `(${name}.default ?? ${name})`;
  });

mkdirSync("generated", { recursive: true });
writeFileSync("generated/validate-format.js", [...helpers.values(), code].join(""));
writeFileSync(
  "generated/validate-format.d.ts",
  "declare const validate: { (value: unknown): boolean; errors?: unknown };\nexport default validate;\n",
);
