// `npm run bench -- [section…] [--node <program>]… [--write]`: measures and prints tables. A whole run, or one with
// --write, also puts them into docs/performance.md and the README.
import { execSync, spawnSync } from "node:child_process";
import { rmSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { ensureBuilt } from "../scripts/workspace/ensure-built.mjs";

const pathTo = (path) => fileURLToPath(new URL(path, import.meta.url));

const options = { node: { type: "string", multiple: true }, write: { type: "boolean" } };
const { values, positionals } = parseArgs({ options, allowPositionals: true });

function refuse(message) {
  console.error(message);
  process.exit(2);
}

/** This Node, then the others that were named, or else `node24` where PATH has it. */
function findNodes() {
  const nodes = [process.execPath, ...(values.node ?? ["node24"])].flatMap((program) => {
    const { stdout } = spawnSync(program, ["-p", "JSON.stringify([process.execPath, process.versions.node])"]);
    if (!stdout?.length) return values.node ? refuse(`${program} is not a Node that can be started.`) : [];
    const [path, version] = JSON.parse(stdout);
    return { path, version, major: Number.parseInt(version, 10) };
  });
  return nodes.filter(({ path }, index) => nodes.findIndex((one) => one.path === path) === index);
}

await ensureBuilt("packages/cli");
execSync("npm install --prefix . --no-package-lock --no-audit --no-fund --prefer-offline --silent", {
  cwd: pathTo("."),
  stdio: "inherit",
});
// These import what has only now been installed and built.
const { timeInTurn } = await import("./measure.mjs");
const { machineOf, writeTables } = await import("./report.mjs");
const { sections } = await import("./sections.mjs");
const subjects = await import("./subjects.mjs");

const names = Object.keys(sections);
const unknown = positionals.find((name) => !names.includes(name));
if (unknown) refuse(`There is no section "${unknown}". The sections are ${names.join(", ")}.`);

subjects.startAfresh();
const nodes = findNodes();
for (const node of nodes)
  node.bareMs = timeInTurn({ bare: subjects.bareNode() }, node.path, { msEach: 500, leastRuns: 11 }).bare;
const tables = { machine: machineOf(nodes) };
console.log(tables.machine);
for (const name of names.filter((one) => positionals.length === 0 || positionals.includes(one))) {
  console.error(`\nMeasuring: ${name}…`);
  const measured = await sections[name](nodes);
  for (const [title, table] of Object.entries(measured)) if (!/headline$/i.test(title)) console.log(`\n${table}`);
  Object.assign(tables, measured);
}
rmSync(subjects.scratch, { recursive: true });

if (values.write || positionals.length === 0)
  for (const page of ["../docs/performance.md", "../README.md"]) writeTables(pathTo(page), tables);
