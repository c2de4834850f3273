import type { Parts } from "../../core/program.js";

/** The parts that do not need Node. */
export const portableParts: Parts = {
  help: () => import("../../presentation/help/index.js"),
  problems: () => import("../../presentation/problems/index.js"),
  completion: () => import("../../features/completion/index.js"),
  table: () => import("../../pipeline/print/table.js"),
  standardSchemas: () => import("../../features/standard-schemas.js"),
  progress: () => import("../../features/progress/index.js"),
  formats: () => import("../../features/formats/index.js"),
};

/**
 * File parts for a non-Node host with its own `files`. Kept separate, since `data` pulls in YAML and TOML libraries.
 */
export const portableFileParts: Pick<Parts, "files" | "data"> = {
  files: async () => (await import("../../features/files/index.js")).createFilesPart(),
  data: () => import("../../features/config/data.js"),
};
