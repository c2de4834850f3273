import type { Command } from "@sigline/spec";
import { baseName, pathInPackages, relativePath } from "../compiler/paths.js";
import { type LocatedWording, locationOf, warn } from "../diagnostics/report.js";
import { aboutCommand } from "../diagnostics/wording.js";
import type { CommandScope } from "./scope.js";

/** Warns that a command cannot run, and records that in the spec. The finding's message is the reason. */
export function unavailable(scope: CommandScope, finding: LocatedWording): Pick<Command, "unavailable"> {
  warn(scope, finding.at, aboutCommand.unavailable(scope.command, finding));
  const { file, line, column } = locationOf(finding.at);
  return { unavailable: { reason: finding.message, file: portablePath(scope, file), line, column } };
}

/** A file's path in a form that is the same on every machine. */
function portablePath({ program, isLibrary, specFolder }: CommandScope, path: string): string {
  const file = program.getSourceFile(path);
  if (file && isLibrary(file)) return `typescript/lib/${baseName(path)}`;
  const relative = relativePath(specFolder, path);
  return pathInPackages(`/${relative}`) ?? relative;
}
