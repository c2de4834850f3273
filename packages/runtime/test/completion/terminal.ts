import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { vi } from "vitest";
import { scratchFolder } from "../../../../test/support/sandbox.js";
import { plainEnvironment } from "../../../../test/support/spawn.js";
import { quoteWord } from "../../src/terminal/shell/quote.js";
import { depotFile, depotFolder } from "../help/depot.js";

const runtime = new URL("../../dist/api/node/index.js", import.meta.url).href;

/** A shell in tmux, with a `depot` on PATH that completes for real and otherwise only records its words. */
export function openTerminal(command: string, { readsInBatches = false } = {}) {
  const home = scratchFolder();
  const [bin, cwd, record] = [join(home, "bin"), join(home, "work"), join(home, "words")];
  for (const folder of [bin, cwd, join(cwd, "my folder"), join(cwd, "notebooks")]) mkdirSync(folder);
  for (const file of ["my file.txt", "notes.txt"]) writeFileSync(join(cwd, file), "");
  const cli = `import { readFileSync } from "node:fs";
import { createCli } from ${JSON.stringify(runtime)};
const spec = JSON.parse(readFileSync(${JSON.stringify(depotFile)}, "utf8"));
await createCli(spec, undefined, { folder: ${JSON.stringify(depotFolder)} }).main();`;
  writeFileSync(join(home, "cli.mjs"), cli);
  const recorder = `#!/bin/sh
[ "$1" = --completion ] && exec ${quoteWord(process.execPath)} "$HOME/cli.mjs" "$@"
printf '%s\\n' "$@" > "$HOME/words.new" && mv "$HOME/words.new" "$HOME/words"`;
  writeFileSync(join(bin, "depot"), recorder, { mode: 0o755 });

  const folders = { XDG_CONFIG_HOME: join(home, "config"), XDG_DATA_HOME: join(home, "data"), XDG_CACHE_HOME: home };
  // No shell phones home, or saves its history while the folder is being removed.
  const quiet = { HISTFILE: "", POWERSHELL_TELEMETRY_OPTOUT: "1", POWERSHELL_UPDATECHECK: "Off" };
  const env = { ...plainEnvironment(), ...folders, ...quiet, HOME: home, PATH: bin + delimiter + process.env.PATH };
  // Without this folder, fish starts to read all man pages in the background.
  mkdirSync(join(folders.XDG_DATA_HOME, "fish/generated_completions"), { recursive: true });
  const tmux = (...words: string[]) =>
    execFileSync("tmux", ["-u", "-f", "/dev/null", "-S", join(home, "tmux"), ...words], { cwd, env, encoding: "utf8" });
  tmux("new-session", "-d", "-x", "120", "-y", "40", "sh", "-c", `exec ${command}`);

  const screen = () => tmux("capture-pane", "-p");
  const type = (text: string) => tmux("send-keys", "-l", "--", text);
  const until = (check: () => boolean) =>
    vi.waitFor(
      () => {
        if (!check()) throw new Error(`Still waiting. The screen:\n${screen()}`);
      },
      { timeout: 60_000, interval: 50 },
    );
  const device = tmux("display-message", "-p", "#{pane_tty}").trim();
  /** Keys that come while a command still runs are changed by the terminal, and PowerShell then misses the Enter. */
  const isEditingLine = () => execFileSync("stty", ["-a", "-F", device], { encoding: "utf8" }).includes("-icanon");
  /** Nushell handles the keys that come with a Tab before it has opened its menu, and Enter would pick from that. */
  async function press(keys: string) {
    await until(isEditingLine);
    if (!readsInBatches) return type(keys);
    for (const part of keys.split(/(\t)/).filter(Boolean)) {
      const before = screen();
      type(part);
      await until(() => screen() !== before);
    }
    if (screen().includes("NO RECORDS FOUND")) {
      type("\x1b");
      await until(() => !screen().includes("NO RECORDS FOUND"));
    }
  }
  return {
    cwd,
    type: press,
    waitForText: (pattern: RegExp) => until(() => pattern.test(screen())),
    /** Types the keys and Enter, and gives the words that `depot` was run with. */
    async wordsAfter(keys: string) {
      rmSync(record, { force: true });
      // PowerShell runs the completer like any command, so its Enter must be on its way before that starts.
      await press(readsInBatches ? keys : `${keys}\r`);
      if (readsInBatches) type("\r");
      await until(() => existsSync(record));
      if (readsInBatches) await until(() => screen().trimEnd().endsWith(">"));
      return readFileSync(record, "utf8").split("\n").slice(0, -1);
    },
    close() {
      tmux("kill-server");
      rmSync(home, { recursive: true, force: true, maxRetries: 5 });
    },
  };
}
