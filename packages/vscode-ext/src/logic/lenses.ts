import type { Location } from "@sigline/spec";
import type { AnalysedCli } from "../protocol.js";

export interface Lens {
  location: Location;
  title: string;
  tooltip: string;
  action: "sigline.openPreview" | "sigline.tryCommandLine" | "sigline.run";
  command: string[];
}

const longestUsage = 72;

/** The lenses of the commands that `file` declares. */
export function lensesOf(cli: AnalysedCli, file: string, { canRun }: { canRun: boolean }): Lens[] {
  const entries = new Map(cli.commands.map((entry) => [JSON.stringify(entry.path), entry]));
  return cli.places.flatMap(({ command, parameter, location }) => {
    if (parameter !== undefined || location.file !== file) return [];
    const key = JSON.stringify(command);
    const entry = entries.get(key);
    if (!entry) return [];
    entries.delete(key);
    const lens = (title: string, tooltip: string, action: Lens["action"]): Lens => ({
      location,
      title,
      tooltip,
      action,
      command,
    });
    const preview = lens("Preview", "Show its help beside the editor", "sigline.openPreview");
    if (entry.readiness === "unavailable") return [preview];
    const usage = lens(titleOf(entry.usage), `Try a command line: ${entry.usage}`, "sigline.tryCommandLine");
    if (!canRun || entry.readiness === "group") return [usage, preview];
    return [usage, preview, lens("Run", "Run it in a terminal", "sigline.run")];
  });
}

function titleOf(usage: string): string {
  const [first = ""] = usage.split("\n");
  const short = first.length > longestUsage ? `${first.slice(0, longestUsage - 1)}…` : first;
  // VS Code would draw $(name) as an icon.
  return short.replaceAll("$(", "\\$(");
}
