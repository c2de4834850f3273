// Runs the strict compiler over each package's source and the examples. turbo skips a package that has not changed.
import { ensureBuilt } from "./workspace/ensure-built.mjs";
import { runInstalled } from "./workspace/pnpm.mjs";

await ensureBuilt();
runInstalled("turbo", ["run", "typecheck", "--continue", "--output-logs=errors-only"]);
runInstalled("tsc", ["-p", "test/tsconfig.examples.json"]);
