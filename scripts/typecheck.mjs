// Runs each package's strict compiler over its source.
import { ensureBuilt } from "./workspace/ensure-built.mjs";
import { pnpm } from "./workspace/pnpm.mjs";

await ensureBuilt();
pnpm(["--recursive", "--no-bail", "run", "typecheck"]);
