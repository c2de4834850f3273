import { join } from "node:path";
import { root } from "./checkout";
import { run } from "./spawn";

const tsc = join(root, "node_modules/typescript/bin/tsc");
const strictProject = "--noEmit --strict --target esnext --lib esnext --module nodenext --types node";
const allowed = "--resolveJsonModule --allowImportingTsExtensions --allowJs";

/** What a strict compiler says about some files of a project: nothing, when they are right. */
export async function typeErrors(cwd: string, files: string[], { skipLibCheck = true } = {}): Promise<string> {
  const options = `${strictProject} ${allowed} --skipLibCheck ${skipLibCheck}`.split(" ");
  const { status, stdout, stderr } = await run(process.execPath, [tsc, ...options, ...files], { cwd });
  return status === 0 ? "" : `${stdout}${stderr}tsc ended with status ${status}\n`;
}
