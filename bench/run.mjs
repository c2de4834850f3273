// `npm run bench`: measures, prints the tables, and writes them into docs/performance.md and the README.
import { execSync } from "node:child_process";
import { rmSync, statSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { ensureBuilt } from "../scripts/workspace/ensure-built.mjs";

const pathTo = (path) => fileURLToPath(new URL(path, import.meta.url));

await ensureBuilt("packages/cli");
execSync("npm install --prefix . --no-package-lock --no-audit --no-fund --prefer-offline --silent", {
  cwd: pathTo("."),
  stdio: "inherit",
});
// These import what has only now been installed and built.
const { peakMemory, timeInTurn } = await import("./measure.mjs");
const { tablesOf, writeTables } = await import("./report.mjs");
const subjects = await import("./subjects.mjs");

const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([name, value]) => [name, change(value, name)]));

subjects.startAfresh();
const bare = subjects.bareNode();
const bareMb = peakMemory(bare);
const figures = { built: {}, requests: {}, source: {}, memory: {}, extraction: {} };

for (const size of subjects.sizes) {
  console.error(`Timing built files of ${size} commands…`);
  const built = subjects.builtSubjects(size);
  const requests = subjects.requestSubjects(built.sigline);
  const times = timeInTurn({ bare, ...built, ...requests }, 6000);
  figures.bareMs ??= times.bare;
  figures.built[size] = mapValues(built, (_, name) => times[name] / times.bare);
  figures.requests[size] = mapValues(requests, (_, name) => times[name] / times.bare);
  figures.memory[size] = mapValues(built, (subject) => peakMemory(subject) - bareMb);

  console.error(`Timing sources of ${size} commands…`);
  const sources = subjects.sourceSubjects(size);
  const sourceTimes = timeInTurn({ bare, ...sources }, 1500);
  figures.source[size] = mapValues(sources, (_, name) => sourceTimes[name] / sourceTimes.bare);
}
// Last, since a large process is slower to start others.
const { timeExtractionAgain } = await import("./extraction.mjs");
for (const size of subjects.sizes) figures.extraction[size] = timeExtractionAgain(size);
figures.greetKb = statSync(subjects.built(pathTo("../examples/greet.ts"), "greet.cjs", [])).size / 1000;
rmSync(subjects.scratch, { recursive: true });

const tables = tablesOf(figures);
const { headline: _excerpt, ...wholeTables } = tables;
console.log(Object.values(wholeTables).join("\n\n"));
for (const page of ["../docs/performance.md", "../README.md"]) writeTables(pathTo(page), tables);
