// Which config files a command reads.
import { type Route, readsConfig } from "@sigline/spec/model";
import type { Fault } from "../../core/fault.js";
import type { Surroundings } from "../../core/host.js";
import type { ConfigRequest } from "../../core/program.js";
import { type ConfigFiles, findConfigs } from "./search.js";
import { configFault } from "./source.js";

interface ChosenFiles {
  /** In rising priority. A path from `--config` stays as it was typed. */
  paths: string[];
  faults: Fault[];
  warnings: string[];
}

export function chooseFiles(
  route: Route,
  { named, skipsSearch }: ConfigRequest,
  surroundings: Surroundings,
  files: ConfigFiles,
): ChosenFiles {
  const { config: name, configLayers } = route.spec;
  const chosen: ChosenFiles = { paths: [], faults: [], warnings: [] };
  const skip = (skipped: string[], reason: string): void => {
    for (const file of new Set(skipped)) chosen.warnings.push(`The config file ${file} is skipped, since ${reason}.`);
  };
  if (name === undefined || !readsConfig(route)) {
    skip(named, "this command reads none");
    return chosen;
  }
  if (!configLayers && named.length > 0) {
    chosen.paths = named.slice(-1);
    skip(
      named.filter((file) => file !== named.at(-1)),
      "only the last --config counts",
    );
    return chosen;
  }

  const identityOf = (file: string): string => files.realPath(files.resolve(surroundings.cwd ?? ".", file));
  // Go from the highest priority down, so that a file found twice keeps its higher priority.
  const seen = new Set<string>();
  const isNew = (file: string): boolean => !seen.has(identityOf(file)) && !!seen.add(identityOf(file));
  const paths = named.toReversed().filter(isNew);
  for (const { folder, names, foreign } of skipsSearch ? [] : findConfigs(name, surroundings, files)) {
    skip(foreign.filter(isNew), "it belongs to another user. To read it, name it with --config");
    const found = names.map((file) => files.resolve(folder, file));
    if (found.length < 2) paths.push(...found.filter(isNew));
    else if (isNew(folder)) chosen.faults.push(ambiguity(folder, names, configLayers));
    if (found.length > 0 && !configLayers) break;
  }
  return { ...chosen, paths: paths.reverse() };
}

function ambiguity(folder: string, names: string[], isLayered = false): Fault {
  const hint = isLayered ? "Merge them into one." : "Remove all but one, or choose one with --config.";
  return configFault("ambiguous", `${folder} has more than one config file: ${names.join(", ")}.`, { hint });
}
