// Compiles the package in the working directory: one ES module and one declaration file for each source file.
import { execFileSync } from "node:child_process";
import { rmSync } from "node:fs";
import { createRequire } from "node:module";

const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
const options = ["--noEmit", "false", "--noCheck", "--declaration", "--rootDir", "src", "--outDir", "dist"];

rmSync("dist", { recursive: true, force: true });
execFileSync(process.execPath, [tsc, ...options], { stdio: "inherit" });
