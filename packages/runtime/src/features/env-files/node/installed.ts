import type { EnvFilesPart } from "../../../core/program.js";
import { createEnvFilesPart } from "./env-files.js";

/** The `.env` part of an installed runtime. A built file makes its own, with the parser that it holds. */
export function envFilesPart(): EnvFilesPart {
  return createEnvFilesPart(() => process.getBuiltinModule("node:module").createRequire(import.meta.url)("dotenv"));
}
