// Turns the measurements into the tables of docs/performance.md.
import { readFileSync, writeFileSync } from "node:fs";
import { availableParallelism, cpus } from "node:os";
import { peers } from "./sources.mjs";

export const ratio = (value) => value.toFixed(value < 10 ? 2 : 1);

export function table(head, rows) {
  const line = (cells) => `| ${cells.join(" | ")} |`;
  return [line(head), `|${"---|".repeat(head.length)}`, ...rows.map(line)].join("\n");
}

/** A column is `{ node, size, figures }`, with a figure for each subject. */
export function tableOf(title, columns, format = ratio) {
  const head = columns.map(({ node, size }) => `Node ${node.major}, ${size.toLocaleString("en")} commands`);
  const names = Object.keys(columns[0].figures);
  return table(
    [title, ...head],
    names.map((name) => [name, ...columns.map(({ figures }) => format(figures[name]))]),
  );
}

/** The README's excerpt of the table of builds: the handlers that log, on the Node that runs the benchmark. */
export function headlineOf(columns) {
  const [{ node }] = columns;
  const names = ["sigline folder, logs", "sigline file, logs", ...Object.keys(peers)];
  const rows = columns
    .filter((column) => column.node === node)
    .map(({ size, figures }) => [
      `${size.toLocaleString("en")} commands`,
      ...names.map((name) => ratio(figures[name])),
    ]);
  return table([`Time ÷ bare Node ${node.major}`, ...names.map((name) => name.replace(", logs", ""))], rows);
}

export function machineOf(nodes) {
  const times = nodes.map(({ version, bareMs }) => `Bare Node ${version} took ${bareMs.toFixed(1)} ms.`);
  return `${process.platform} ${process.arch}, ${availableParallelism()} cores (${cpus()[0]?.model}). ${times.join(" ")}`;
}

/** Replaces what stands between `<!-- bench:name -->` and `<!-- /bench -->`, for the tables that there are. */
export function writeTables(page, tables) {
  const text = readFileSync(page, "utf8").replace(
    /(<!-- bench:(\w+) -->\n).*?(<!-- \/bench -->)/gs,
    (whole, start, name, end) => (name in tables ? `${start}${tables[name]}\n${end}` : whole),
  );
  writeFileSync(page, text);
}
