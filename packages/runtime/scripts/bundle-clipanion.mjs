// On import, clipanion opens the process's three streams and reads DEBUG_CLI. That costs start-up time, makes a piped
// standard input non-blocking, and fails in a browser. This copy sees an empty `process`.
// It also lacks clipanion's own help, error text and unused kinds of option, which every built file would carry.
import { readFileSync, writeFileSync } from "node:fs";
import { build } from "esbuild";

const exported = 'export { Cli, Command, Option } from "clipanion";\n';
const { version, license } = JSON.parse(readFileSync("node_modules/clipanion/package.json", "utf8"));

const entry = `export { Cli, Command } from "clipanion";
import { makeCommandOption, Proxy, Rest } from "./node_modules/clipanion/lib/advanced/options/index.mjs";
export const Option = { makeCommandOption, Proxy, Rest };`;
const unusedMethods =
  /^ {4}(async )?(run|runExit|definitions?|usage|error|format|getUsageBy\w+)\(.*\{\n(( {8}.*)?\n)*? {4}\}\n/gm;

await build({
  stdin: { contents: entry, resolveDir: "." },
  outfile: "generated/clipanion.js",
  bundle: true,
  format: "esm",
  platform: "browser",
  minifySyntax: true,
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
      name: "parser-only",
      setup(bundler) {
        bundler.onLoad({ filter: /\bCli\.mjs$/ }, ({ path }) => ({
          contents: readFileSync(path, "utf8").replace(unusedMethods, ""),
        }));
        // Each call builds its message, some with JSON.stringify, before `debug` drops it.
        bundler.onLoad({ filter: /\bcore\.mjs$/ }, ({ path }) => ({
          contents: readFileSync(path, "utf8").replace(/^ +debug\(`.*`\);\n/gm, ""),
        }));
        // Only a command with a `schema` loads typanion, and ours have none.
        bundler.onLoad({ filter: /\bCommand\.mjs$/ }, ({ path }) => ({
          contents: readFileSync(path, "utf8").replace(/const commandClass = .*?(?=const exitCode)/s, ""),
        }));
        // The adapter never lets it see -h or --help.
        bundler.onLoad({ filter: /\bHelpCommand\.mjs$/ }, () => ({ contents: "export class HelpCommand {}" }));
      },
    },
  ],
});
writeFileSync("generated/clipanion.d.ts", exported);
