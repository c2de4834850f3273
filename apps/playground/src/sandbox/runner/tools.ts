import type { Host } from "@sigline/runtime";
import { write } from "@sigline/runtime/run";
import { printable } from "@sigline/spec/text";
import type { SandboxFiles, ToolName } from "../protocol.js";

type Tool = (words: string[], files: SandboxFiles, host: Host) => Promise<void>;

/** The bytes of the named files in turn. No name, or `-`, is standard input. */
async function* chunksOf(names: string[], files: SandboxFiles, { stdin }: Host): AsyncGenerator<Uint8Array> {
  for (const name of names.length > 0 ? names : ["-"]) {
    const content = files.get(name.replace(/^\.\//, ""));
    if (name !== "-" && content === undefined) throw new Error(`There is no file "${name}". ls lists them.`);
    for await (const chunk of content === undefined ? (stdin ?? []) : [content])
      yield typeof chunk === "string" ? new TextEncoder().encode(chunk) : chunk;
  }
}

const lineFeed = 10;

export const tools: Record<ToolName, Tool> = {
  async cat(words, files, host) {
    for await (const chunk of chunksOf(words, files, host)) await write(host.stdout, chunk);
  },
  echo: (words, _files, host) => write(host.stdout, `${words.join(" ")}\n`),
  async head(words, files, host) {
    const [first = "", ...rest] = words;
    const [count = "", ...names] =
      first === "-n" ? rest : /^-./.test(first) ? [first.replace(/^-n?/, ""), ...rest] : ["10", ...words];
    if (!/^\d+$/.test(count)) throw new Error("Write it as: head [-n <lines>] [file]");
    let left = Number(count);
    for await (const chunk of left > 0 ? chunksOf(names, files, host) : []) {
      const end = chunk.findIndex((byte) => byte === lineFeed && --left === 0);
      await write(host.stdout, end < 0 ? chunk : chunk.subarray(0, end + 1));
      if (left === 0) return;
    }
  },
  async ls(words, files, host) {
    if (words.length > 0) throw new Error("This ls takes no arguments.");
    for (const name of [...files.keys()].sort()) await write(host.stdout, `${printable(name)}\n`);
  },
};
