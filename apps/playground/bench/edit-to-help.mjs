// Times an edit from the key press to the frame that shows it in the help.
// Usage: npm run bench:playground -- [--write] [--edits 40]. --write puts the figures in docs/playground.md.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { cpus, loadavg } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { gzipSync } from "node:zlib";
import { chromium } from "playwright-core";
import { preview } from "vite";

const root = fileURLToPath(new URL("..", import.meta.url));
const { values: flags } = parseArgs({ options: { write: { type: "boolean" }, edits: { type: "string" } } });
const edits = Number(flags.edits ?? 40);
if (!Number.isInteger(edits) || edits < 1) throw new Error("--edits takes a whole number above 0.");
const goalMs = 200;
/** A quick typist's pause, and a slow one's: the type check starts in the second, and can be in the way. */
const pausesMs = [100, 350];

function findChromium() {
  if (process.env.CHROMIUM) return process.env.CHROMIUM;
  const script = "command -v chromium || command -v chromium-browser || command -v google-chrome || true";
  const found = execFileSync("sh", ["-c", script], { encoding: "utf8" }).trim();
  if (found) return found;
  console.error("No Chromium on PATH. Install one, or set CHROMIUM to the path of a Chrome or Chromium.");
  process.exit(1);
}

/** Runs in the page: resolves with the time from the next key press until a frame shows the change in the help. */
function watchHelp({ text, isShown }) {
  let pressed;
  addEventListener("keydown", (event) => (pressed = event.timeStamp), { once: true, capture: true });
  window.latency = new Promise((resolve) => {
    const panel = document.getElementById("view-panel");
    const observer = new MutationObserver(() => {
      if (panel.textContent.includes(text) !== isShown) return;
      observer.disconnect();
      requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - pressed)));
    });
    observer.observe(panel, { subtree: true, childList: true, characterData: true });
  });
}

/** Types into the first summary of the open example, one key for each edit. */
async function timeEdits(page) {
  await page.locator(".cm-content").focus();
  const lines = await page.locator(".cm-line").allTextContents();
  const help = await page.locator(".help").textContent();
  const summary = help
    .split("\n")
    .find((line) => line.trim() && lines.some((code) => code.includes(line.trim())))
    .trim();
  const offset = lines.join("\n").indexOf(summary);
  await page.keyboard.press("ControlOrMeta+Home");
  for (let step = 0; step < offset; step++) await page.keyboard.press("ArrowRight");

  const times = [];
  for (let edit = 0; edit < edits; edit++) {
    const adds = edit % 2 === 0;
    await page.evaluate(watchHelp, { text: `#${summary.slice(0, 4)}`, isShown: adds });
    await page.keyboard.press(adds ? "#" : "Backspace");
    times.push(await page.evaluate(() => window.latency));
    await page.waitForTimeout(pausesMs[Math.floor(edit / 2) % pausesMs.length]);
  }
  return times.sort((a, b) => a - b);
}

function gzippedSize(entries) {
  const sizes = entries.map(({ parentPath, name }) => gzipSync(readFileSync(join(parentPath, name))).length);
  return `${Math.round(sizes.reduce((sum, size) => sum + size, 0) / 1000).toLocaleString("en")} kB`;
}

function sizeRows() {
  const dist = join(root, "dist");
  const entries = readdirSync(dist, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const page = readFileSync(join(dist, "index.html"), "utf8");
  const first = entries.filter(({ name }) => page.includes(name) || /\.(html|woff2)$/.test(name));
  return [
    `| First paint, gzipped | ${gzippedSize(first)} | 300 kB |`,
    `| Whole site, gzipped | ${gzippedSize(entries)} | 2,500 kB |`,
  ];
}

const load = Math.round(loadavg()[0]);
const executablePath = findChromium();
const server = await preview({ root, logLevel: "silent", preview: { host: "127.0.0.1", port: 0 } });
const browser = await chromium.launch({ executablePath });
try {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  await page.goto(server.resolvedUrls.local[0]);
  await page.getByText("exit 0").waitFor();
  console.log(
    `First visit to the first example's output: ${Math.round(await page.evaluate(() => performance.now()))} ms.`,
  );

  console.log(
    `\n${edits} edits of each example, in ms:\n\n| Example | Median | 95th percentile | Slowest |\n|---|--:|--:|--:|`,
  );
  const [medians, highs] = [[], []];
  for (const example of await page.locator(".shelf button:has(small)").all()) {
    const file = await example.locator("small").textContent();
    await example.click();
    await page.getByText("No problems").waitFor();
    await page.getByText(/^exit \d+$/).waitFor();
    const times = await timeEdits(page);
    const [median, high, slowest] = [0.5, 0.95, 1].map((share) => Math.round(times[Math.ceil(share * edits) - 1]));
    console.log(`| \`${file}\` | ${median} | ${high} | ${slowest} |`);
    medians.push(median);
    highs.push(high);
  }
  const machine = `Chromium ${Number.parseInt(browser.version(), 10)}, on ${cpus().length} cores (${cpus()[0].model})`;
  const figures = [
    "| Figure | Measured | Goal |",
    "|---|--:|--:|",
    ...sizeRows(),
    `| Edit to help, worst example's median | ${Math.max(...medians)} ms | |`,
    `| Edit to help, worst example's 95th percentile | ${Math.max(...highs)} ms | ${goalMs} ms |`,
    `\n${edits} edits of each of ${medians.length} examples, in ${machine}, with a load average of ${load} before the run.\n`,
  ].join("\n");
  console.log(`\n${figures}`);
  if (flags.write) {
    const manual = join(root, "../../docs/playground.md");
    const marked = /(?<=<!-- figures -->\n).*(?=<!-- end of figures -->)/s;
    writeFileSync(manual, readFileSync(manual, "utf8").replace(marked, figures));
  }
} finally {
  await browser.close();
  await server.close();
}
