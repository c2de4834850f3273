import { cpSync, existsSync, readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { root } from "./checkout";
import { createSandbox, type Sandbox } from "./sandbox";

export interface ModuleProgram {
  name: string;
  /** The file whose default export is the command. */
  entry: string;
  output: string;
}

const folder = join(root, "test/fixtures/modules");

export const modulePrograms: ModuleProgram[] = readdirSync(folder, { withFileTypes: true })
  .filter((one) => one.isDirectory())
  .map(({ name }) => ({
    name,
    entry: readdirSync(join(folder, name)).find((file) => file.startsWith("main.")) as string,
    output: readFileSync(join(folder, name, "output.txt"), "utf8"),
  }));

export function copyProgram({ name }: ModuleProgram, { cwd }: Sandbox): void {
  cpSync(join(folder, "package.json"), join(cwd, "package.json"));
  cpSync(join(folder, name), cwd, { recursive: true });
  if (existsSync(join(cwd, "vendor"))) renameSync(join(cwd, "vendor"), join(cwd, "node_modules"));
}

/** Holds plain Node, a cold run and a warm run to each program's output. */
export function testModulePrograms(openSandbox = () => createSandbox({ sharesCache: true })): void {
  test.for(modulePrograms)("$name runs as under Node", async (program, { onTestFinished }) => {
    const sandbox = openSandbox();
    onTestFinished(sandbox.remove);
    copyProgram(program, sandbox);
    writeFileSync(join(sandbox.cwd, "plain.mjs"), `import main from "./${program.entry}"; await main();`);
    const needsTypes = program.entry.endsWith(".ts");
    const canRun = !needsTypes || (await sandbox.bash("node -p process.features.typescript")).stdout === "strip\n";
    const run = `sigline run ${program.entry}`;
    for (const command of [...(canRun ? ["node --no-warnings plain.mjs"] : []), run, run])
      expect(await sandbox.bash(command), command).toMatchObject({ status: 0, stdout: program.output, stderr: "" });
  });
}
