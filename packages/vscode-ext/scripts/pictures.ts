// Renders media/icon.png from its SVG, and takes the README's screenshot in a real VS Code. Build the extension first.
import { readFileSync } from "node:fs";
import { createExtractor } from "@sigline/extract";
import { nodeHost } from "@sigline/extract/node";
import { type Spec, stringifySpec } from "@sigline/spec";
import { startEditor } from "../test/support/code-server.js";

const fixture = (name: string): string => `${process.cwd()}/test/fixtures/${name}`;
const ship = readFileSync(fixture("ship.ts"), "utf8");
const spec = createExtractor(nodeHost()).extract(fixture("ship.ts")).spec as Spec;

const { workbench: code, stop } = await startEditor({
  files: {
    "ship.ts": ship,
    "regions.ts": readFileSync(fixture("regions.ts"), "utf8"),
    "ship.sigline.json": stringifySpec({ ...spec, "x-source": "./ship.ts" }),
  },
  settings: {
    "breadcrumbs.enabled": false,
    "editor.fontSize": 13,
    "editor.lightbulb.enabled": "off",
    "editor.occurrencesHighlight": "off",
    "editor.showUnused": false,
    "workbench.activityBar.location": "hidden",
  },
  viewport: { width: 1400, height: 760 },
  scale: 1.5,
});
try {
  await code.open("ship.ts");
  await code.command("View: Toggle Primary Side Bar Visibility");
  await code.goAfter(ship, "@maximum 9");
  await code.press("Backspace");
  await code.type("5");
  await code.command("sigline: Try a Command Line");
  await code.preview.locator("#line:focus").waitFor();
  await code.type("api -d --replicas 3 --region eu");
  await code.preview.locator("#attempt.valid", { hasText: '"eu"' }).waitFor();
  await code.command("Notifications: Clear All Notifications");
  await code.page.waitForTimeout(3000);
  await code.page.locator(".part.editor").first().screenshot({ path: "media/screenshot.png" });

  const icon = await code.page
    .context()
    .browser()
    ?.newPage({ viewport: { width: 256, height: 256 } });
  await icon?.setContent(`<body style="margin: 0">${readFileSync("media/icon.svg", "utf8")}`);
  await icon?.screenshot({ path: "media/icon.png", omitBackground: true });
} finally {
  await stop();
}
