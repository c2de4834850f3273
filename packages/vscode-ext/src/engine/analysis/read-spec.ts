import { readFileSync, statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { type Diagnostic, type ModuleHandler, type ParsedSpec, parseSpec, type Spec } from "@sigline/spec";
import { limits, rootRoute, routesFrom, signaturesOf } from "@sigline/spec/model";
import { decodeText, lineFinder } from "@sigline/spec/text";
import type { Buffers } from "../../protocol.js";

// Cached, since validating a large spec is slow, and a checked-in spec is read on each keystroke in its source.
const parsedFiles = new Map<string, ParsedSpec & { text: string }>();

export function readSpec(file: string, buffers: Buffers): ParsedSpec & { text: string } {
  const refuse = (code: string, message: string): ParsedSpec & { text: string } => ({
    text: "",
    diagnostics: [{ severity: "error", code, message, location: { file, line: 1, column: 1 } }],
  });
  let text = buffers[file];
  if (text === undefined) {
    const stats = statSync(file, { throwIfNoEntry: false });
    if (!stats?.isFile()) return refuse("no-such-file", "The file does not exist.");
    if (stats.size > limits.fileBytes) return refuse("too-large", "The file is larger than the limit of 32 MB.");
    const bytes = readFileSync(file);
    text = decodeText(bytes);
    if (text === undefined) return { ...parseSpec(bytes, file), text: "" };
  }
  const known = parsedFiles.get(file);
  const parsed = known?.text === text ? known : { ...(conflictIn(text, file) ?? parseSpec(text, file)), text };
  parsedFiles.set(file, parsed);
  return parsed;
}

function conflictIn(text: string, file: string): ParsedSpec | undefined {
  const offset = text.search(/^<{7}( |$)/m);
  if (offset < 0) return undefined;
  const location = { file, ...lineFinder(text)(offset) };
  const conflict: Diagnostic = {
    severity: "error",
    code: "merge-conflict",
    message: "It has a merge conflict.",
    location,
  };
  return { diagnostics: [conflict] };
}

/** The handlers that are in files, rather than in packages or other programs. */
export function localHandlersOf(spec: Spec): { command: string[]; handler: ModuleHandler }[] {
  return routesFrom(rootRoute(spec)).flatMap(({ path, command }) =>
    signaturesOf(command).flatMap(({ handler }) =>
      handler && "module" in handler && handler.module.startsWith(".") ? { command: path, handler } : [],
    ),
  );
}

/** The files that the handlers of the spec in `specFile` are in. */
export function modulesOf(spec: Spec, specFile: string): string[] {
  return [...new Set(localHandlersOf(spec).map(({ handler }) => moduleFileOf(specFile, handler.module)))];
}

/** The file that a spec's `module` path loads. As in an import, `./a.js` can stand for `a.ts`. */
export function moduleFileOf(specFile: string, module: string): string {
  const path = resolve(dirname(specFile), module);
  const twins = [path.replace(/js(x?)$/, "ts$1"), path.replace(/js$/, "tsx")];
  const completed = ["", "/index"].flatMap((part) => [".ts", ".tsx", ".js", ".jsx"].map((end) => path + part + end));
  return [path, ...twins, ...completed].find(isFile) ?? path;
}

export function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
