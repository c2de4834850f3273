import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { root } from "../../../../test/support/checkout.js";

function sourcesOf(...packages: string[]) {
  const folders = packages.map((name) => join(root, "packages", name, "src"));
  const files = folders.flatMap((folder) =>
    readdirSync(folder, { recursive: true }).map((name) => `${folder}/${name}`),
  );
  return files
    .filter((file) => file.endsWith(".ts"))
    .map((file) => readFileSync(file, "utf8"))
    .join("\n");
}

const captured = (text: string, pattern: RegExp) => [...text.matchAll(pattern)].map((match) => match[1] as string);

const [usagePart = "", diagnosticsPart = ""] = readFileSync(join(root, "docs/errors.md"), "utf8").split("\n## Specs\n");
const codesIn = (part: string) => captured(part, /^\| (`[^|]+)\|/gm).flatMap((cell) => captured(cell, /`(.+?)`/g));

test("docs/errors.md lists the code of every usage error, and no other", () => {
  const source = sourcesOf("runtime");
  // The first argument may choose between two kinds.
  const configKinds = captured(source, /(?:ConfigError|configFault)\(\s*([^,]+),/g).flatMap((one) =>
    captured(one, /"([a-z-]+)"/g),
  );
  const codes = [...captured(source, /\bcode: "([a-z-]+)"/g), ...configKinds.map((kind) => `config-${kind}`)];
  expect(new Set(codesIn(usagePart))).toEqual(new Set(codes));
});

test("every diagnostic that docs/errors.md lists exists", () => {
  const source = sourcesOf("spec", "extract", "cli");
  expect(codesIn(diagnosticsPart)).toContain("no-commands");
  expect(codesIn(diagnosticsPart).filter((code) => !source.includes(`"${code}"`))).toEqual([]);
});
