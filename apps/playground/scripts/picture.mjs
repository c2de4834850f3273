// Takes the manual's screenshot of the built site. Needs chromium on PATH.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";
import { preview } from "vite";

const root = fileURLToPath(new URL("..", import.meta.url));
const executablePath = execFileSync("which", ["chromium"], { encoding: "utf8" }).trim();
const server = await preview({ root, logLevel: "silent", preview: { host: "127.0.0.1", port: 0 } });
const browser = await chromium.launch({ executablePath });
try {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  page.setDefaultTimeout(90_000);
  await page.goto(server.resolvedUrls.local[0]);
  await page.getByText("exit 0").waitFor();
  await page.getByRole("button", { name: "API client" }).click();
  await page.locator(".xterm-rows", { hasText: "Crash on upload" }).waitFor();
  await page.getByText("exit 0").waitFor();
  await page.getByText("No problems").waitFor();
  await page.getByLabel("Command", { exact: true }).selectOption({ label: "issues list" });
  await page.locator(".help", { hasText: "--state" }).waitFor();
  await page.screenshot({ path: join(root, "../../docs/images/playground.png") });
} finally {
  await browser.close();
  await server.close();
}
