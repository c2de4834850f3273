// On import, clipanion opens the process's three streams and reads DEBUG_CLI. That costs start-up time, makes a piped
// standard input non-blocking, and fails in a browser. This copy sees an empty `process` and is otherwise the same.
import { readFileSync, writeFileSync } from "node:fs";
import { build } from "esbuild";

const exported = 'export { Cli, Command, Option } from "clipanion";\n';
const { version, license } = JSON.parse(readFileSync("node_modules/clipanion/package.json", "utf8"));

await build({
  stdin: { contents: exported, resolveDir: "." },
  outfile: "generated/clipanion.js",
  bundle: true,
  format: "esm",
  platform: "browser",
  banner: { js: `/*! clipanion ${version} | ${license} | Copyright (c) Mael Nison */` },
  define: {
    "process.env.DEBUG_CLI": '""',
    "process.env": "undefined",
    "process.stdin": "undefined",
    "process.stdout": "undefined",
    "process.stderr": "undefined",
  },
  plugins: [
    {
      // Only a command with a `schema` loads typanion, and ours have none.
      name: "without-typanion",
      setup(bundler) {
        bundler.onResolve({ filter: /^typanion$/ }, ({ path }) => ({ path, namespace: "unused" }));
        bundler.onLoad({ filter: /./, namespace: "unused" }, () => ({ contents: "" }));
      },
    },
  ],
});
writeFileSync("generated/clipanion.d.ts", exported);
