import { mkdtempSync, readFileSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, relative } from "node:path";
import { nodeHost } from "@sigline/extract/node";
import { afterAll } from "vitest";
import { createHandlers } from "../../src/engine/handlers.js";
import { Ties } from "../../src/logic/ties.js";
import { writeFiles } from "./code-server.js";

export const engine = createHandlers(nodeHost());
export const root = realpathSync(mkdtempSync(join(tmpdir(), "sigline-engine-")));
afterAll(() => rmSync(root, { recursive: true }));

export const fixture = (name) => readFileSync(new URL(`../fixtures/${name}`, import.meta.url), "utf8");
export const ship = { "ship.ts": fixture("ship.ts"), "regions.ts": fixture("regions.ts") };

export const wordAt = (text, { line, column, endColumn }) =>
  text.split("\n")[line - 1].slice(column - 1, endColumn - 1);

/** Files on disk, and the worker's answers about them. */
export function project(files) {
  const folder = mkdtempSync(join(root, "project-"));
  writeFiles(folder, files);
  const picked = new Map();
  const ties = new Ties((source) => picked.get(source));
  const at = (name) => join(folder, name);
  const index = async (name, confirmed?) => {
    const facts = await engine.describeSpec({ file: at(name), confirmed: confirmed && at(confirmed) });
    ties.bySpec.set(at(name), facts);
    return facts;
  };
  return {
    at,
    ties,
    index,
    pick: (source, name) => picked.set(at(source), at(name)),
    /** The names of the files that would be offered as a spec's source, with a star on those that fit. */
    offered: async (name) =>
      (await engine.sourceCandidates({ file: at(name) })).map(
        ({ file, fits }) => relative(folder, file) + (fits ? "*" : ""),
      ),
    read: (name) => readFileSync(at(name), "utf8"),
    write: (more) => writeFiles(folder, more),
    analyse: (name, unsaved = {}) => {
      const buffers = Object.fromEntries(Object.entries(unsaved).map(([file, text]) => [at(file), text]));
      return engine.analyse({ source: at(name), buffers, specs: ties.specsOf(at(name)) });
    },
    /** An `older` spec does not record its source. If it is `confirmed`, the user has named that. */
    checkIn: async (source, name, { older = false, confirmed = false } = {}) => {
      const text = await engine.specText({ source: at(source), specFile: at(name), buffers: {} });
      writeFiles(folder, { [name]: older ? text.replace(/.*"x-source".*\n/, "") : text });
      return index(name, confirmed ? source : undefined);
    },
  };
}
