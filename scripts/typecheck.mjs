// Runs each package's strict compiler over its source. turbo skips a package that has not changed.
import { ensureBuilt } from "./workspace/ensure-built.mjs";
import { runInstalled } from "./workspace/pnpm.mjs";

await ensureBuilt();
runInstalled("turbo", ["run", "typecheck", "--continue", "--output-logs=errors-only"]);
