import { expose } from "comlink";
import { analyse, build } from "./analyse.js";
import { check, explain, suggest } from "./language-service.js";
import type { Compiler } from "./protocol.js";

expose({ analyse, build, check, explain, suggest } satisfies Compiler);

// The page starts its clock only now, so that a slow download does not count as a stuck compiler.
postMessage("ready");
