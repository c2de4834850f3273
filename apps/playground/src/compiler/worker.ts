import { expose } from "comlink";
import { analyse, build } from "./analyse.js";
import { check, explain, suggest } from "./language-service.js";
import { installPackages } from "./packages.js";
import type { CompilerWorker } from "./protocol.js";

expose({
  analyse: (request) => installPackages(request.project).then(() => analyse(request)),
  build: (project) => installPackages(project).then(() => build(project)),
  check: (project) => installPackages(project).then(() => check(project)),
  suggest: (position) => installPackages(position.project).then(() => suggest(position)),
  explain: (position) => installPackages(position.project).then(() => explain(position)),
} satisfies CompilerWorker);

// The page starts its timeout only now, so that a slow download does not count as a stuck compiler.
postMessage("ready");
