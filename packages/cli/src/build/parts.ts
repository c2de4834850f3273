// Which optional parts of the runtime a spec needs. One row here adds a feature to both kinds of build.
// scripts/build.mjs makes dist/<name>.js from each part.
import type { Parts } from "@sigline/runtime/run";
import type { Spec } from "@sigline/spec";
import { someProperty, turnsOn, usesKey } from "@sigline/spec/model";
import { allExecHandlers, allFileFields, allParameters } from "../packed/needs.js";

export interface RuntimePart {
  /** The part's module, relative to the `packages` folder. */
  file: string;
  isNeeded(spec: Spec): boolean;
}

const always = (): boolean => true;
const asksToConfirm = (spec: Spec): boolean =>
  someProperty(spec, (key, value) => key === "confirm" && typeof value === "object");

export const parts: Record<keyof Parts, RuntimePart> = {
  help: { file: "runtime/src/presentation/help/index.ts", isNeeded: always },
  problems: { file: "runtime/src/presentation/problems/index.ts", isNeeded: always },
  completion: { file: "runtime/src/features/completion/index.ts", isNeeded: always },
  table: { file: "runtime/src/pipeline/print/table.ts", isNeeded: always },
  prompt: {
    file: "runtime/src/features/prompts/node/prompt.ts",
    isNeeded: (spec) => allParameters(spec).some(({ prompt }) => prompt) || asksToConfirm(spec),
  },
  progress: {
    file: "runtime/src/features/progress/node/progress.ts",
    isNeeded: (spec) => turnsOn(spec, "progress"),
  },
  formats: { file: "runtime/src/features/formats/index.ts", isNeeded: (spec) => spec.formats === true },
  exec: { file: "runtime/src/features/programs/node/exec.ts", isNeeded: (spec) => allExecHandlers(spec).length > 0 },
  plugins: { file: "runtime/src/features/programs/node/plugins.ts", isNeeded: (spec) => spec.plugins === true },
  standardSchemas: {
    file: "runtime/src/features/standard-schemas.ts",
    isNeeded: (spec) => usesKey(spec, "standardSchema"),
  },
  envFiles: {
    file: "runtime/src/features/env-files/node/installed.ts",
    isNeeded: (spec) => spec.envFiles !== undefined,
  },
  files: { file: "runtime/src/features/files/node/index.ts", isNeeded: (spec) => allFileFields(spec).length > 0 },
  data: {
    file: "runtime/src/features/config/data.ts",
    isNeeded: (spec) =>
      allFileFields(spec).some(({ options: { file } }) => file?.use === "contents" && file.as === "data"),
  },
  config: { file: "runtime/src/features/config/node/installed.ts", isNeeded: (spec) => spec.config !== undefined },
};

/** The parts that a spec needs, each with the expression that loads it. */
export function neededParts(spec: Spec): [name: string, load: string][] {
  const needed = Object.entries(parts).filter(([, { isNeeded }]) => isNeeded(spec));
  return needed.map(([name]) => [name, `require("./${name}.js")`]);
}
