import { validateSpec } from "@sigline/spec";
import { expect } from "vitest";
import { createExtractor } from "../src/index";
import { nodeHost } from "../src/node/index";

const disk = nodeHost();
let files = {};

const isVirtual = (path) => path === "/app" || path.startsWith("/app/") || /^\/[^/]*\.json$/.test(path);

/** A project in memory at /app, and the disk for TypeScript's and Node's types. */
export const host = {
  ...disk,
  readFile: (path) => (isVirtual(path) ? files[path] : disk.readFile(path)),
  fileExists: (path) => (isVirtual(path) ? path in files : disk.fileExists(path)),
  directoryExists: (path) =>
    isVirtual(path) ? Object.keys(files).some((name) => name.startsWith(`${path}/`)) : disk.directoryExists(path),
  realpath: (path) => (isVirtual(path) ? path : disk.realpath(path)),
  readDirectory: () => Object.keys(files),
};

const extractor = createExtractor(host);

/** Extracts the first of some files, or `source`. Every spec that comes out must be valid. */
export function extract(project, { source = undefined, using = extractor, ...options } = {}) {
  const named = typeof project === "string" ? { "cli.ts": project } : project;
  files = Object.fromEntries(Object.entries(named).map(([name, text]) => [`/app/${name}`, text]));
  const extraction = using.extract(source ?? Object.keys(files)[0], { cwd: "/app", ...options });
  if (extraction.spec) {
    expect(validateSpec(extraction.spec)).toEqual([]);
    expect(JSON.stringify(extraction.spec)).not.toContain("/app/");
  }
  return extraction;
}

/** The spec of a source that has nothing wrong with it. */
export function specOf(project, options?) {
  const { spec, diagnostics } = extract(project, options);
  expect(diagnostics).toEqual([]);
  return spec;
}

/** The command for `function f(<parameters>)`. */
export function commandOf(parameters, preamble = "") {
  return specOf(`${preamble}\nexport default function f(${parameters}) {}`);
}

export function schemaOf(type, preamble = "") {
  return commandOf(`value: ${type}`, preamble).parameters[0].schema;
}

/** Each diagnostic as `line:column code`. */
export function problemsOf({ diagnostics }) {
  return diagnostics.map(({ location, code }) => `${location.line}:${location.column} ${code}`);
}

/** The paths of all commands that are not groups. */
export function pathsOf(command, path = []) {
  if (!command.commands) return [path.join(" ")];
  return command.commands.flatMap((one) => pathsOf(one, [...path, one.name]));
}

export const string = { type: "string" };
export const number = { type: "number" };
export const boolean = { type: "boolean" };
export const choices = (...values) => ({ type: typeof values[0], enum: values });
export const list = (items) => ({ type: "array", items });
