// Times an edit from the key press to the frame that shows it in the help. Usage: npm run bench:playground [-- edits]
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { cpus, loadavg } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { chromium } from "playwright-core";
import { preview } from "vite";

const root = fileURLToPath(new URL("..", import.meta.url));
const edits = Number(process.argv[2] ?? 40);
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

function gzippedKilobytes(files) {
  return Math.round(files.reduce((sum, file) => sum + gzipSync(readFileSync(file)).length, 0) / 1000);
}

function printSizes() {
  const dist = join(root, "dist");
  const entries = readdirSync(dist, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const page = readFileSync(join(dist, "index.html"), "utf8");
  const first = entries.filter(({ name }) => page.includes(name) || /\.(html|woff2)$/.test(name));
  const pathOf = ({ parentPath, name }) => join(parentPath, name);
  console.log(
    `Gzipped: ${gzippedKilobytes(first.map(pathOf))} kB for the first paint, ${gzippedKilobytes(entries.map(pathOf))} kB in all.`,
  );
}

const executablePath = findChromium();
const server = await preview({ root, logLevel: "silent", preview: { host: "127.0.0.1", port: 0 } });
const browser = await chromium.launch({ executablePath });
try {
  console.log(`Chromium ${browser.version()}, ${cpus().length} × ${cpus()[0].model}, load ${loadavg()[0].toFixed(1)}`);
  printSizes();
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  await page.goto(server.resolvedUrls.local[0]);
  await page.getByText("exit 0").waitFor();
  console.log(
    `First visit to the first example's output: ${Math.round(await page.evaluate(() => performance.now()))} ms.`,
  );

  console.log(
    `\n${edits} edits of each example, in ms:\n\n| Example | Median | 95th percentile | Slowest |\n|---|--:|--:|--:|`,
  );
  let worst = 0;
  for (const example of await page.locator(".shelf button:has(small)").all()) {
    const file = await example.locator("small").textContent();
    await example.click();
    await page.getByText("No problems").waitFor();
    await page.getByText(/^exit \d+$/).waitFor();
    const times = await timeEdits(page);
    const [median, high, slowest] = [0.5, 0.95, 1].map((share) => Math.round(times[Math.ceil(share * edits) - 1]));
    console.log(`| \`${file}\` | ${median} | ${high} | ${slowest} |`);
    worst = Math.max(worst, high);
  }
  console.log(`\nThe goal is ${goalMs} ms at the 95th percentile: ${worst < goalMs ? "met" : "MISSED"}.`);
} finally {
  await browser.close();
  await server.close();
}
