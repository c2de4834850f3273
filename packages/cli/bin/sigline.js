#!/usr/bin/env node
// CommonJS, by the package.json beside it: starting Node's ES module loader would slow every run.
require("../dist/start.cjs").startTool(process.argv.slice(2));
