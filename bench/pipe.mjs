// One command's JSON Lines, piped into another that converts and checks each.
import { spawnSync } from "node:child_process";
import { median, plainEnvironment } from "./measure.mjs";
import { built, written } from "./subjects.mjs";

const count = 400_000;

const source = `
interface Sale { id: number; at: Date; item: string; amount: number }

export function* sales(count: number): Generator<Sale> {
  for (let id = 0; id < count; id++) yield { id, at: new Date(1.7e12 + id * 1000), item: \`item \${id % 100}\`, amount: 2 };
}

export async function total(sales: AsyncIterable<Sale>) {
  let sum = 0;
  for await (const { at, amount } of sales) if (at.getTime() > 0) sum += amount;
  return sum;
}
`;

/** For each end by itself and for the whole pipe, the median of three runs. */
export function linesPerSecond(node) {
  const cli = built(written("sales.ts", source), "sales.cjs");
  const env = { ...plainEnvironment, NODE: node, CLI: cli, LINES_FILE: written("sales.jsonl", "") };
  const [writer, reader] = [`"$NODE" "$CLI" sales ${count}`, '"$NODE" "$CLI" total'];
  const rateOf = (line, printed) => {
    const start = performance.now();
    const { stdout, stderr } = spawnSync("sh", ["-c", line], { env, encoding: "utf8" });
    if (Number(stdout) !== printed) throw new Error(`${line} printed:\n${stdout}${stderr}`);
    return (1000 * count) / (performance.now() - start);
  };
  const medianOf = (line, printed) => median(Array.from({ length: 3 }, () => rateOf(line, printed)));
  return {
    "Writing, into a pipe": medianOf(`${writer} | tee "$LINES_FILE" | wc -l`, count),
    "Reading, from a pipe": medianOf(`cat "$LINES_FILE" | ${reader}`, 2 * count),
    "From one command into the other": medianOf(`${writer} | ${reader}`, 2 * count),
  };
}
