// Compares the quick reading of a source with the full one, before and after random edits to function bodies.

import { createRequire } from "node:module";
import { join, resolve } from "node:path";
import { expect } from "vitest";
import { movedPoint, outlineOf } from "../../packages/extract/src/bodies/outline";
import { createQuickExtractor } from "../../packages/extract/src/extractor";
import { nodeHost } from "../../packages/extract/src/node/index";

export const repository = join(import.meta.dirname, "../..").replaceAll("\\", "/");
const ts = createRequire(`${repository}/packages/extract/`)("typescript");

/** Texts that stand in for the disk. */
const texts = new Map<string, string>();
const disk = nodeHost((path) => texts.get(path));
const directoryExists = (path) =>
  disk.directoryExists(path) || [...texts.keys()].some((one) => one.startsWith(`${path}/`));
// One extractor parses the language's and Node's types once for all sources.
const extractor = createQuickExtractor({ ...disk, directoryExists });

/** Makes a project in memory, and gives the path of its first file. */
export function inMemory(files) {
  texts.clear();
  for (const [name, text] of Object.entries(files)) texts.set(`/in-memory/${name}`, text as string);
  return `/in-memory/${Object.keys(files)[0]}`;
}

/** `NAME` stands for one of the file's variables. */
const someBodies = [
  "{}",
  "{\n\n  return 12;\n}",
  '{ return "other"; }',
  "{ return [{ edited: true }]; }",
  "{ return { edited(flag = false) {} }; }",
  "{\n  NAME.edited = 1;\n}",
  "{ NAME = undefined; return NAME; }",
  "{ const the = 1; return the; }",
  '{ return import("./lib"); }',
  "{\n  /** @parse NAME */\n  const inner = 1;\n}",
  "{ return ( }",
];

function randomOf(text: string) {
  let state = Number(process.env.SIGLINE_PROPERTY_SEED ?? 1);
  for (const character of text) state = Math.imul(state ^ character.charCodeAt(0), 0x01000193);
  return (list) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return list[Math.floor((state / 2 ** 32) * list.length)];
  };
}

/** The outermost function bodies from the last to the first, so that an edit moves none that is yet to come. */
function partsOf(path: string, text: string) {
  const [spans, names] = [[], ["missing"]];
  const visit = (node) => {
    if (ts.isVariableDeclaration(node) && ts.isIdentifier(node.name)) names.push(node.name.text);
    if (ts.isFunctionLike(node) && node.body) spans.unshift([node.body.getStart(), node.body.end]);
    else ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile(path, text, ts.ScriptTarget.ESNext, true));
  return { spans, names: names.length > 1 ? names.slice(1) : names };
}

/** What a run can tell of a reading. Only the full reading can check a name against a result. */
function meaningOf({ spec, diagnostics }) {
  const bare = ({ returns, streams, overloads, commands, ...rest }) => ({
    ...rest,
    overloads: overloads?.map(bare),
    commands: commands?.map(bare),
  });
  const shown = diagnostics.filter(({ message }) => !message.startsWith("@columns names"));
  return structuredClone({ spec: spec && bare(spec), diagnostics: shown });
}

function moveLocations({ spec, diagnostics }, folder: string, path: string, before, now) {
  const unavailableIn = (command) => [command?.unavailable, ...(command?.commands ?? []).flatMap(unavailableIn)];
  const locations = [...diagnostics.flatMap(({ location, fix }) => [location, fix?.location]), ...unavailableIn(spec)];
  for (const at of new Set(locations.filter((one) => one && resolve(folder, one.file) === resolve(path)))) {
    const end = at.endLine && movedPoint({ line: at.endLine, column: at.endColumn }, before.ends, now.ends);
    Object.assign(at, movedPoint(at, before.ends, now.ends), end && { endLine: end.line, endColumn: end.column });
  }
}

/**
 * Each round edits every body. The edits that leave the outlines as they were must leave the full spec so too, which one
 * full reading shows for them all. After the last round's other edits, the two readings must agree again.
 */
export function compare(source: string, { rounds = 1, bodies = someBodies } = {}) {
  const read = () => {
    const full = extractor.extract(source);
    // The results that a run reads must be the full reading's, and then count among what must not go stale.
    const hasResults = Boolean(full.spec?.formats);
    const quick = extractor.extractQuickly(source, {}, () => hasResults);
    const meaning = (one) =>
      hasResults ? structuredClone({ spec: one.spec, diagnostics: one.diagnostics }) : meaningOf(one);
    expect(meaning(quick)).toEqual(meaning(full));
    expect(quick.places).toEqual(full.places);
    return { full, quick, meaning };
  };
  const { full, quick, meaning } = read();
  const outlines = full.spec ? [...quick.outlines()] : [];
  const originals = new Map(outlines.map(([path]) => [path, disk.readFile(path).replace(/^\uFEFF/, "")]));
  const random = randomOf([...originals.values()].join());
  const counts = { kept: 0, refused: 0 };
  const whollyEdited = new Map<string, string>();
  for (let round = 0; round < rounds; round++) {
    const [expected, keptBefore] = [meaning(quick), counts.kept];
    for (const [path, before] of outlines) {
      let [kept, edited, last] = [originals.get(path), originals.get(path), before];
      const { spans, names } = partsOf(path, kept);
      for (const [start, end] of spans) {
        const body = random(bodies).replaceAll("NAME", random(names));
        const edit = (text) => text.slice(0, start) + body + text.slice(end);
        const now = outlineOf(path, edit(kept), before);
        if (now) edited = edit(edited);
        if (now?.text === before.text) [kept, last] = [edit(kept), now];
        counts[now?.text === before.text ? "kept" : "refused"]++;
      }
      moveLocations(expected, join(source, ".."), path, before, last);
      texts.set(path, kept);
      if (edited !== kept) whollyEdited.set(path, edited);
    }
    const shown = outlines.map(([path]) => `${path}:\n${texts.get(path)}`).join("\n");
    if (counts.kept > keptBefore) expect(meaning(extractor.extract(source)), shown).toEqual(expected);
  }
  for (const [path, text] of whollyEdited) texts.set(path, text);
  if (whollyEdited.size > 0 && random([true, false, false])) read();
  for (const [path, text] of originals) texts.set(path, text);
  if (!source.startsWith("/in-memory/")) texts.clear();
  return { full, quick, ...counts };
}
