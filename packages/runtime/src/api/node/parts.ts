import type { Parts } from "../../core/program.js";
import { portableParts } from "../program/parts.js";

/** Every part but `config` and `envFiles`, which cannot wait until they are asked for. */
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

/** Every part that a spec needs, with those two loaded if it reads their files. */
export async function loadNodeParts(needs: { readsConfig: boolean; readsEnvFiles: boolean }): Promise<Parts> {
  const config = needs.readsConfig ? await import("../../features/config/node/installed.js") : undefined;
  const envFiles = needs.readsEnvFiles ? await import("../../features/env-files/node/installed.js") : undefined;
  return { ...lazyNodeParts(), config: config && (() => config), envFiles: envFiles && (() => envFiles) };
}
