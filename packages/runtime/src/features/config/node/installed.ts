import type { Route } from "@sigline/spec/model";
import type { Surroundings } from "../../../core/host.js";
import type { Config } from "../../../core/program.js";
import { createNodeConfigPart } from "./config-files.js";

/** The config part of an installed runtime. A built file makes its own, with the libraries that it holds. */
export function readConfig(route: Route, file: string | undefined, surroundings: Surroundings): Config {
  const part = createNodeConfigPart({ yaml: () => load("yaml"), toml: () => load("toml-eslint-parser") });
  return part.readConfig(route, file, surroundings);
}

function load<Library>(name: string): Library {
  return process.getBuiltinModule("node:module").createRequire(import.meta.url)(name);
}
