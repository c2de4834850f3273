// npm runs this before it packs the root package, or installs it from git.
import { ensureBuilt } from "./workspace/ensure-built.mjs";

// Our own install runs it too, and so does a contributor's `pnpm install`. Neither wants a build.
const isWorkspaceInstall =
  process.env.npm_lifecycle_event === "prepare" && process.env.npm_config_user_agent?.startsWith("pnpm/");

if (!isWorkspaceInstall) await ensureBuilt("packages/cli");
