import type { Route } from "@sigline/spec/model";
import { toml, yaml } from "../../../../libraries/config-libraries.cjs";
import type { Surroundings } from "../../../core/host.js";
import type { Config, ConfigRequest } from "../../../core/program.js";
import { createNodeConfigPart } from "./config-files.js";

/** The config part, with the installed YAML and TOML libraries. */
export function readConfig(route: Route, request: ConfigRequest, surroundings: Surroundings): Config {
  return createNodeConfigPart({ yaml, toml }).readConfig(route, request, surroundings);
}
