// Runs the tool from the checkout, after building it if need be.
import { fileURLToPath } from "node:url";
import { ensureBuilt } from "./workspace/ensure-built.mjs";

const tool = new URL("../packages/cli/bin/sigline.js", import.meta.url);

await ensureBuilt("packages/cli");

// npm runs scripts at the top of the checkout, but the user's paths start where the user stands.
process.chdir(process.env.INIT_CWD ?? ".");
process.argv[1] = fileURLToPath(tool);
await import(tool.href);
