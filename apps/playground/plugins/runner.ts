import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import type { Plugin } from "vite";
import { virtualModule } from "./virtual-module.ts";

/** `virtual:runner`: the sandbox may load nothing, so the page hands it its whole script as text. */
export function runner(): Plugin {
  return virtualModule("runner", async (watch) => {
    const { outputFiles, metafile } = await build({
      entryPoints: [fileURLToPath(new URL("../src/sandbox/runner/main.ts", import.meta.url))],
      bundle: true,
      minify: true,
      keepNames: true,
      format: "iife",
      target: "es2023",
      conditions: ["sigline-source"],
      metafile: true,
      write: false,
    });
    for (const input of Object.keys(metafile.inputs)) if (input.endsWith(".ts")) watch(input);
    return outputFiles[0]?.text;
  });
}
