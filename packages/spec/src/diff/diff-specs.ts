import type { Spec } from "../format/command.js";
import { rootRoute } from "../model/tree.js";
import type { Change, ChangeLevel, Notebook, SpecDiff } from "./change.js";
import { compareCommands } from "./commands.js";
import { comparersAt } from "./keys.js";

const levels: ChangeLevel[] = ["major", "minor", "patch"];

/**
 * Says whether each command line that `before` accepts, with its environment and config file, still works under
 * `after` and means the same. What it cannot decide counts as major. Both specs must be valid.
 */
export function diffSpecs(before: Spec, after: Spec): SpecDiff {
  // A shared parameter is compared once for each command below it, and reported once.
  const found = new Map<string, Change>();
  const notebook: Notebook = (command, parameter) => (level, code, message) => {
    const change: Change = { level, code, message, command, ...(parameter !== undefined && { parameter }) };
    found.set(JSON.stringify(change), change);
  };
  for (const compare of comparersAt("spec")) compare(before, after, notebook([]));
  compareCommands(rootRoute(before), rootRoute(after), notebook);

  const changes = levels.flatMap((level) => [...found.values()].filter((change) => change.level === level));
  return { verdict: changes[0]?.level ?? "none", changes };
}
