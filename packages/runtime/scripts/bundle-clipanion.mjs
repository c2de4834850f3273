// Bundles the patched clipanion into the package, since a pnpm patch does not reach those who install us.
// patches/README.md says what the patch changes.
import { readFileSync, writeFileSync } from "node:fs";
import { build } from "esbuild";

const { version, license } = JSON.parse(readFileSync("node_modules/clipanion/package.json", "utf8"));

// `Option` is a namespace, which would bring every kind of option.
const entry = `export { Cli, Command } from "clipanion";
import * as all from "./node_modules/clipanion/lib/advanced/options/index.mjs";
export const Option = { Array: all.Array, Proxy: all.Proxy, Rest: all.Rest, String: all.String };`;

await build({
  stdin: { contents: entry, resolveDir: "." },
  outfile: "generated/clipanion.js",
  bundle: true,
  format: "esm",
  platform: "browser",
  minifySyntax: true,
  define: { "process.env.DEBUG_CLI": '""' },
  banner: { js: `/*! clipanion ${version} | ${license} | Copyright (c) Mael Nison */` },
});
writeFileSync("generated/clipanion.d.ts", 'export { Cli, Command, Option } from "clipanion";\n');
