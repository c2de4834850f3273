import { sampleLines } from "../project/samples.js";
import { products } from "../state/analysis.js";
import { isUntouchedExample, openEntry, openId } from "../state/shelf.js";
import { grey } from "./screen.js";
import type { TerminalShell } from "./shell.js";

/** Clears the screen for each project that opens. Only an unedited example runs automatically. */
export function startWelcoming(shell: TerminalShell): void {
  let awaitedId: string | undefined;

  openId.subscribe((id) => {
    const entry = openEntry.peek();
    awaitedId = isUntouchedExample(entry) ? id : undefined;
    const origin = entry.link ? "This code came with the link. " : "";
    shell.reset(awaitedId ? "" : `${grey(`${origin}Nothing runs until you ask.`)}\n`);
  });

  products.subscribe((made) => {
    const entry = openEntry.peek();
    if (!made || entry.id !== awaitedId) return;
    awaitedId = undefined;
    const [line] = sampleLines(made.spec);
    if (line && isUntouchedExample(entry) && shell.isUnused) shell.submit(line);
  });
}
