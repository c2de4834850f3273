import { filesOf, type PlaygroundProject } from "../project/project.js";
import { supply } from "./files.js";

const zodSpecifiers = ["zod", "zod/v4"];

let zodScript: string | undefined;

function namesZod(project: PlaygroundProject): boolean {
  return filesOf(project).some(({ text }) => /\b(from|import|require)\s*\(?\s*["']zod(\/v4)?["']/.test(text));
}

/** Downloads the packages that a project imports, and gives the compiler their types. */
export async function installPackages(project: PlaygroundProject): Promise<void> {
  if (zodScript !== undefined || !namesZod(project)) return;
  const { default: zod } = await import("virtual:zod").catch((cause: unknown) => {
    throw new Error("zod did not load. Check your connection, then reload.", { cause });
  });
  supply(zod.declarations);
  zodScript = zod.script;
}

/** The code of the installed packages that a project imports, by specifier. */
export function packagesOf(project: PlaygroundProject): Record<string, string> {
  const script = zodScript;
  return script && namesZod(project) ? Object.fromEntries(zodSpecifiers.map((name) => [name, script])) : {};
}
