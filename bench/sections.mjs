// Each section measures on the given Nodes, and gives its tables by their names in the docs.
import { statSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { runnable } from "./depot.mjs";
import { peakMemory, timeInTurn } from "./measure.mjs";
import { linesPerSecond } from "./pipe.mjs";
import { headlineOf, ratio, table, tableOf } from "./report.mjs";
import * as subjects from "./subjects.mjs";

const relativeTime = "Time ÷ bare Node";

const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([name, value]) => [name, change(value, name)]));

/** A column for each Node and size. The first Node, whose figures the README shows, gets twice the time. */
function timeColumns(subjectsOf, nodes, { msEach, leastRuns, leastOnOthers = leastRuns }) {
  const bySize = subjects.sizes.map((size) => [size, subjectsOf(size)]);
  return nodes.flatMap((node, index) =>
    bySize.map(([size, all]) => {
      const effort = index === 0 ? { msEach: 2 * msEach, leastRuns } : { msEach, leastRuns: leastOnOthers };
      const times = timeInTurn({ bare: subjects.bareNode(), ...all }, node.path, effort);
      return { node, size, all, figures: mapValues(all, (_, name) => times[name] / times.bare) };
    }),
  );
}

export const sections = {
  built(nodes) {
    const columns = timeColumns(subjects.builtSubjects, nodes, { msEach: 1000, leastRuns: 15 });
    const [first] = nodes;
    const bareMb = peakMemory(subjects.bareNode(), first.path);
    const memory = columns
      .filter(({ node }) => node === first)
      .map((column) => ({ ...column, figures: mapValues(column.all, (one) => peakMemory(one, first.path) - bareMb) }));
    return {
      built: tableOf(relativeTime, columns),
      headline: headlineOf(columns),
      memory: tableOf("MB over bare Node", memory, (value) => value.toFixed(1).replace("-0.0", "0.0")),
    };
  },

  requests: (nodes) => ({
    requests: tableOf(relativeTime, timeColumns(subjects.requestSubjects, nodes, { msEach: 400, leastRuns: 15 })),
  }),

  warm: (nodes) => ({
    warm: tableOf(relativeTime, timeColumns(subjects.warmSubjects, nodes, { msEach: 1000, leastRuns: 15 })),
  }),

  cold(nodes) {
    const columns = timeColumns(subjects.coldSubjects, nodes, { msEach: 400, leastRuns: 5, leastOnOthers: 3 });
    for (const { figures } of columns)
      figures["Cache empty ÷ trpc-cli"] = figures[subjects.coldRun] / figures[subjects.trpcRun];
    return { cold: tableOf(relativeTime, columns) };
  },

  edits([node]) {
    const variants = {
      "": {},
      ", with `@formats`": { hasFormats: true },
      ", with a `Readable`": { takesStream: true },
    };
    const rows = Object.entries(variants).flatMap(([suffix, variant]) => [
      [`A body${suffix}`, variant, "bodyEdit"],
      [`A signature${suffix}`, variant, "signatureEdit"],
    ]);
    const columns = Object.values(runnable).map((command) => {
      const ours = rows.map(([name, variant, edit]) => [name, subjects.editedDepot(command, variant, edit)]);
      const twin = subjects.editedDepot(command, {}, "bodyEdit", { isTwin: true });
      return timeInTurn({ twin, ...Object.fromEntries(ours) }, node.path, { msEach: 0, leastRuns: 5 });
    });
    const head = [`Time ÷ tsx + commander on Node ${node.major}, after an edit to`, ...Object.keys(runnable)];
    const cells = rows.map(([name]) => [name, ...columns.map((times) => ratio(times[name] / times.twin))]);
    return { edits: table(head, cells), editsHeadline: table(head, cells.slice(0, 2)) };
  },

  size() {
    const greet = subjects.built(fileURLToPath(new URL("../examples/greet.ts", import.meta.url)), "greet.cjs");
    return { size: `\`examples/greet.ts\` as one minified file has ${(statSync(greet).size / 1000).toFixed(1)} kB.` };
  },

  pipe(nodes) {
    const rates = nodes.map(({ path }) => linesPerSecond(path));
    const head = ["Lines a second", ...nodes.map(({ major }) => `Node ${major}`)];
    const rounded = (rate) => (Math.round(rate / 1000) * 1000).toLocaleString("en");
    const rows = Object.keys(rates[0]).map((name) => [name, ...rates.map((one) => rounded(one[name]))]);
    return { pipe: table(head, rows) };
  },

  // Last, since a large process is slower to start others.
  async extraction([node]) {
    const { timeExtractionAgain } = await import("./extraction.mjs");
    const columns = subjects.sizes.map((size) => ({
      node,
      size,
      figures: { "After an edit": timeExtractionAgain(size) },
    }));
    return { extraction: tableOf("Milliseconds", columns, Math.round) };
  },
};
