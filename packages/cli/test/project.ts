import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { onTestFinished } from "vitest";
import { createSandbox, type Sandbox } from "../../../test/support/sandbox";

export interface Project extends Sandbox {
  write(files: Record<string, string | Uint8Array>): void;
  /** The output of a command that must succeed and say nothing on standard error. */
  output(command: string): Promise<string>;
}

/** A sandbox with these files, for the length of the running test. A test that looks into the cache needs its own. */
export function projectWith(files: Record<string, string | Uint8Array>, { sharesCache = true } = {}): Project {
  const sandbox = createSandbox({ sharesCache });
  onTestFinished(sandbox.remove);
  const project: Project = {
    ...sandbox,
    write(more) {
      for (const [name, content] of Object.entries(more)) {
        mkdirSync(dirname(join(sandbox.cwd, name)), { recursive: true });
        writeFileSync(join(sandbox.cwd, name), content, { mode: String(content).startsWith("#!") ? 0o755 : 0o644 });
      }
    },
    async output(command) {
      const { status, stdout, stderr } = await sandbox.bash(command);
      if (status !== 0 || stderr !== "") throw new Error(`Status ${status} from ${command}\n${stdout}${stderr}`);
      return stdout.trimEnd();
    },
  };
  project.write(files);
  return project;
}

/** The files of an installed package. */
export function installed(name: string, manifest: object, files: Record<string, string>): Record<string, string> {
  const all = { "package.json": JSON.stringify({ name, version: "1.0.0", ...manifest }), ...files };
  return Object.fromEntries(Object.entries(all).map(([file, text]) => [`node_modules/${name}/${file}`, text]));
}
