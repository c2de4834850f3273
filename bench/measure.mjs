import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

// Each of these adds the same time to every process, which pulls all ratios towards 1.
const { NODE_OPTIONS: _options, NODE_EXTRA_CA_CERTS: _certificates, ...plainEnvironment } = process.env;

export { plainEnvironment };

/**
 * A subject is one way to start Node: `{ words, prints, env?, before? }`. Its output must contain `prints`, and
 * `before` is called, untimed, ahead of every run.
 */
function runOnce(subject, node, nodeWords = []) {
  subject.before?.();
  const { words, prints, env } = subject;
  const options = { env: { ...plainEnvironment, ...env }, encoding: "utf8", stdio: ["ignore", "pipe", "pipe"] };
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(node, [...nodeWords, ...words], options);
  const ms = performance.now() - start;
  if (status !== 0 || !stdout.includes(prints))
    throw new Error(`node ${words.join(" ")} gave status ${status}:\n${stdout}${stderr}`);
  return { ms, stderr };
}

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/**
 * Each subject's median wall time in milliseconds. They run in turn, round after round, so that a change in the
 * machine's speed reaches all alike. A subject stops once it has had `msEach` and at least `leastRuns` runs.
 */
export function timeInTurn(subjects, node, { msEach, leastRuns }) {
  const entries = Object.entries(subjects).map(([name, subject]) => ({ name, subject, times: [], spent: 0 }));
  // The first run of a source reads its types, and the second leaves V8's code for a warm one.
  for (const { subject } of entries) for (let run = 0; run < (subject.before ? 1 : 2); run++) runOnce(subject, node);
  const rounds = Math.max(leastRuns, Math.round(msEach / runOnce(entries[0].subject, node).ms));
  for (let round = 1; round <= rounds; round++) {
    // A slow subject skips rounds, which spreads its few runs over the whole time.
    const share = round / rounds;
    const due = entries.filter(
      ({ times, spent }) => spent <= 1.25 * msEach * share || times.length < leastRuns * share,
    );
    const offset = round % due.length;
    for (const entry of [...due.slice(offset), ...due.slice(0, offset)]) {
      const { ms } = runOnce(entry.subject, node);
      entry.times.push(ms);
      entry.spent += ms;
    }
  }
  return Object.fromEntries(entries.map(({ name, times }) => [name, median(times)]));
}

/** The median of the process's peak resident memory, in MB. */
export function peakMemory(subject, node) {
  const probe = ["--require", fileURLToPath(new URL("peak-memory.cjs", import.meta.url))];
  return median(Array.from({ length: 3 }, () => Number(runOnce(subject, node, probe).stderr) / 1024));
}
