import { dotenv } from "../../../../libraries/env-library.cjs";
import { createEnvFilesPart } from "./env-files.js";

/** The `.env` part, with its parser. */
export const { readEnvFiles, keepPipes, shareVariables } = createEnvFilesPart(dotenv);
