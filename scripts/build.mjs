// Installs and builds the workspace, or only what the package in the given folder needs. Needs only Node and npm.
// A root script starts with it:  node scripts/build.mjs apps/playground && npm --prefix apps/playground run dev --
import { ensureBuilt } from "./workspace/ensure-built.mjs";

await ensureBuilt(process.argv[2]);
