import type { Parts } from "../../core/program.js";
import { portableParts } from "../program/parts.js";

/** Every part except `config` and `envFiles`, which are called synchronously and so must be loaded beforehand. */
export function lazyNodeParts(): Parts {
  return {
    ...portableParts,
    prompt: () => import("../../features/prompts/node/prompt.js"),
    exec: () => import("../../features/programs/node/exec.js"),
    files: () => import("../../features/files/node/index.js"),
    data: () => import("../../features/config/data.js"),
    plugins: () => import("../../features/programs/node/plugins.js"),
    progress: () => import("../../features/progress/node/progress.js"),
  };
}

/** The lazy parts, plus `config` and `envFiles` if the spec needs them. */
export async function loadNodeParts(needs: { readsConfig: boolean; readsEnvFiles: boolean }): Promise<Parts> {
  const config = needs.readsConfig ? await import("../../features/config/node/installed.js") : undefined;
  const envFiles = needs.readsEnvFiles ? await import("../../features/env-files/node/installed.js") : undefined;
  return { ...lazyNodeParts(), config: config && (() => config), envFiles: envFiles && (() => envFiles) };
}
