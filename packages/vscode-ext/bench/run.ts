// Keystroke to preview, in the packaged extension in a real VS Code:  npm run bench:editor -- [--write] [--keystrokes 30]
// Needs code-server and chromium on PATH, and a machine that is doing nothing else. --write puts the figures
// in docs/editor.md.
import { readFileSync, writeFileSync } from "node:fs";
import { cpus, loadavg } from "node:os";
import { parseArgs } from "node:util";
import { createExtractor } from "@sigline/extract";
import { nodeHost } from "@sigline/extract/node";
import { stringifySpec } from "@sigline/spec";
import { startEditor, writeFiles } from "../test/support/code-server.js";
import type { Workbench } from "../test/support/workbench.js";

const { values: flags } = parseArgs({ options: { write: { type: "boolean" }, keystrokes: { type: "string" } } });
const keystrokes = Number(flags.keystrokes ?? 30);
if (!Number.isInteger(keystrokes) || keystrokes < 1) throw new Error("--keystrokes takes a whole number above 0.");
const pauseMs = 500;
const scenarios = [
  { commands: 10, hasSpec: false, goalMs: 200 },
  { commands: 10, hasSpec: true, goalMs: 200 },
  { commands: 500, hasSpec: false, goalMs: 1000 },
  { commands: 500, hasSpec: true, goalMs: 1000 },
];

function sourceOf(commands: number): string {
  const functions = Array.from(
    { length: commands },
    (_, index) => `/**
 * Run task ${index}.
 * @param target What to act on.
 */
export function task${index}(target: string, count: number, options: {
  /** How much to say. */
  level?: "quiet" | "normal" | "loud";
  /** Labels to add. */
  tags?: string[];
} = {}, z = false) {
  return basename(target);
}
`,
  );
  return ['import { basename } from "node:path";\n', ...functions].join("\n");
}

/** From the key's event in the editor to the first frame in which the preview has `expected`. Both on one clock. */
async function timeKey(workbench: Workbench, key: string, expected: string): Promise<number> {
  const page = workbench.preview.locator("#page");
  const painted = await page.evaluateHandle((node, text) => {
    const time = new Promise<number>((resolve) => {
      const observer = new MutationObserver(() => {
        if (!node.textContent?.includes(text)) return;
        observer.disconnect();
        requestAnimationFrame(() => setTimeout(() => resolve(Date.now())));
      });
      observer.observe(node, { childList: true });
    });
    return { time };
  }, expected);
  const pressed = await workbench.page.evaluateHandle(() => ({
    time: new Promise<number>((resolve) => {
      const note = ({ timeStamp }: Event): void => resolve(Date.now() - (performance.now() - timeStamp));
      addEventListener("keydown", note, { capture: true, once: true });
    }),
  }));
  await workbench.press(key);
  return (await painted.evaluate(({ time }) => time)) - (await pressed.evaluate(({ time }) => time));
}

/** Renames the first command's last parameter, a letter at a time. */
async function measure(workbench: Workbench, file: string, source: string): Promise<number[]> {
  await workbench.open(file);
  await workbench.goAfter(source, "} = {}, z");
  await workbench.command("sigline: Open CLI Preview");
  await workbench.preview.locator("#page", { hasText: `${file.replace(".ts", "")} task0` }).waitFor();
  // VS Code's own TypeScript server is still loading the file.
  await workbench.page.waitForTimeout(10_000);
  const times: number[] = [];
  let flag = "--z";
  for (let count = 0; count < keystrokes; count++) {
    const letter = String.fromCharCode(97 + (count % 26));
    flag += letter;
    times.push(await timeKey(workbench, letter, flag));
    await workbench.page.waitForTimeout(pauseMs);
  }
  await workbench.command("View: Revert and Close Editor");
  await workbench.command("View: Close All Editors");
  return times.sort((a, b) => a - b);
}

const lines: string[] = [];
function report(line: string): void {
  console.log(line);
  lines.push(line);
}

const load = Math.round(loadavg()[0] as number);
report("| Commands | Checked-in spec | Median | 90th percentile | Slowest | Goal |");
report("|---|---|---|---|---|---|");
const { workbench, folder, stop } = await startEditor({ files: { "package.json": '{ "type": "module" }' } });
try {
  for (const { commands, hasSpec, goalMs } of scenarios) {
    const name = `${hasSpec ? "kept" : "tasks"}${commands}`;
    const source = sourceOf(commands);
    writeFiles(folder, { [`${name}.ts`]: source });
    const spec = hasSpec && createExtractor(nodeHost()).extract(`${folder}/${name}.ts`).spec;
    if (spec) writeFiles(folder, { [`${name}.sigline.json`]: stringifySpec({ ...spec, "x-source": `./${name}.ts` }) });
    const times = await measure(workbench, `${name}.ts`, source);
    const figures = [0.5, 0.9, 1].map(
      (share) => `${Math.round(times[Math.ceil(share * times.length) - 1] as number)} ms`,
    );
    report(`| ${commands} | ${spec ? "yes" : "no"} | ${figures.join(" | ")} | ${goalMs} ms |`);
  }
} finally {
  await stop();
}
const machine = `${cpus().length} cores (${cpus()[0]?.model})`;
report(`\n${keystrokes} keystrokes a row, on ${machine}, with a load average of ${load} before the run.`);
if (load > cpus().length) report("The machine was overloaded, so these times do not show whether the goals are met.");

if (flags.write) {
  const page = new URL("../../../docs/editor.md", import.meta.url);
  const figures = /(?<=<!-- figures -->\n).*(?=<!-- end of figures -->)/s;
  writeFileSync(page, readFileSync(page, "utf8").replace(figures, `${lines.join("\n")}\n`));
}
