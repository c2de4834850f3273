// Packs the built extension:  node scripts/package.mjs [file.vsix]
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { createVSIX } from "@vscode/vsce";

const cwd = fileURLToPath(new URL("..", import.meta.url));

await createVSIX({
  cwd,
  packagePath: resolve(process.argv[2] ?? join(cwd, "../../sigline.vsix")),
  dependencies: false,
  allowMissingRepository: true,
  rewriteRelativeLinks: false,
  // The build puts the licence in dist/.
  skipLicense: true,
});
