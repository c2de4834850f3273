import { cpSync, mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { startServer } from "../../../examples/tickets/test/server";
import { manifestOf, publishedFolders, root } from "../checkout";
import { createSandbox } from "../sandbox";
import { typeErrors } from "../type-errors";
import type { FileStep } from "./page";
import { transcriptOf } from "./transcript";

/** What a page's examples can import. */
const installed = {
  ...Object.fromEntries(publishedFolders.map((folder) => [manifestOf(folder).name, folder])),
  "@types/node": "node_modules/@types/node",
  clipanion: "packages/runtime/node_modules/clipanion",
  commander: "test/node_modules/commander",
  typanion: "packages/runtime/node_modules/typanion",
  yargs: "test/node_modules/yargs",
  zod: "test/node_modules/zod",
};

function writeWithFolders(file: string, text: string): void {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text, { mode: text.startsWith("#!") ? 0o755 : 0o644 });
}

/** Someone who follows a page in a new project, in one shell: a `cd` or an `export` lasts until the page ends. */
export function createReader() {
  const sandbox = createSandbox({ sharesCache: true });
  const { cwd, outer } = sandbox;
  cpSync(join(root, "examples"), join(cwd, "examples"), { recursive: true });
  writeWithFolders(join(cwd, "package.json"), '{ "version": "1.0.0", "type": "module" }\n');
  // Above the project, so that an `npm install` in it cannot touch the checkout.
  for (const [name, folder] of Object.entries(installed)) {
    const link = join(outer, "node_modules", name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(join(root, folder), link);
  }
  sandbox.env.SHELL_STATE = join(outer, "shell-state");
  writeWithFolders(sandbox.env.SHELL_STATE, "");
  const resume = `exec 2>&1; . "$SHELL_STATE"; trap '{ export -p; printf "cd %q\\n" "$PWD"; } > "$SHELL_STATE"' EXIT`;

  const unchecked = new Set<string>();
  let errors = "";

  async function checkTypes(): Promise<string> {
    if (unchecked.size > 0) errors += await typeErrors(cwd, [...unchecked]);
    unchecked.clear();
    return errors;
  }

  let server: Awaited<ReturnType<typeof startServer>> | undefined;

  return {
    checkTypes,
    remove(): void {
      server?.close();
      sandbox.remove();
    },
    /** Puts examples/tickets on PATH as `tix`, logged in to a mock server at `$SERVER`. */
    async installTix(): Promise<void> {
      server = await startServer();
      Object.assign(sandbox.env, { HOME: join(outer, "home"), SERVER: server.url });
      writeWithFolders(
        join(outer, "bin/tix"),
        `#!/bin/sh\nexec sigline run "${cwd}/examples/tickets/src/cli.ts" "$@"\n`,
      );
      const { status, stderr } = await sandbox.bash("tix auth login $SERVER --token demo-token");
      if (status !== 0) throw new Error(stderr);
    },
    async write({ path, text, checked }: FileStep): Promise<void> {
      if (unchecked.has(path)) await checkTypes();
      writeWithFolders(join(cwd, path), text);
      if (checked) unchecked.add(path);
    },
    async type(command: string): Promise<string[]> {
      return transcriptOf(await sandbox.bash(`${resume}\n${command}`));
    },
  };
}
