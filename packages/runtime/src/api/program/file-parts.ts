import type { Parts } from "../../core/program.js";

/** For a host outside Node that brings its own `files`. They are apart, since `data` holds the YAML and TOML libraries. */
export const portableFileParts: Pick<Parts, "files" | "data"> = {
  files: async () => (await import("../../features/files/index.js")).createFilesPart(),
  data: () => import("../../features/config/data.js"),
};
