import { quoterFor } from "@sigline/runtime/shell";
import { diffSpecs, type Spec, stringifySpec, withFormatVersion } from "@sigline/spec";
import { rootRoute, routesFrom } from "@sigline/spec/model";
import { Inputs } from "../cache/inputs.js";
import { statOf } from "../files/stamp.js";
import { allReferences } from "../packed/needs.js";
import { diagnosticsText, findSource, reportWarnings } from "../sources/index.js";
import { readSpecFile } from "../sources/read-spec-file.js";
import type { Source } from "../sources/source.js";
import { changeLine } from "./diff-text.js";
import { differencesOf } from "./differences.js";
import { specForFile } from "./spec-for-file.js";

/** Keys that users of the CLI never see, so that `diffSpecs` says nothing of them. */
const unseenKeys = /^(handler|render|parse|complete|unavailable|version|\$schema|x-.*)$/;
const mostPlaces = 20;

/** Throws, with what changed, unless `output` holds the source's spec. Layout and the order of keys do not count. */
export async function checkSpec(word: string, output: string, strict?: boolean): Promise<void> {
  const { spec, diagnostics } = await specForFile(findSource(word), output, new Inputs());
  reportWarnings(diagnostics, strict);
  const refresh = ["sigline", "extract", word, "-o", output].map(quoterFor(process.env)).join(" ");
  const fail = (state: string, details: string[]): never => {
    throw new Error(
      [`${output} ${state}`, ...details.map((line) => `  ${line}`), `To write it: ${refresh}`].join("\n"),
    );
  };
  if (!statOf(output)) fail("does not exist.", []);
  const saved = readSpecFile(output);
  if (!saved.spec) return fail("is not a valid spec.", diagnosticsText(saved.diagnostics).trimEnd().split("\n"));
  const changes = changesOf(saved.spec, comparableTo(saved.spec, spec));
  if (changes.length === 0) return;
  const lacks = await whatAReleaseLeftOut(saved.spec, findSource(word), output);
  if (!lacks) fail("is stale.", changes);
  const message = `${output} lacks ${lacks}.`;
  reportWarnings([{ severity: "note", code: "incomplete-spec", message, hint: `To write it: ${refresh}` }]);
}

function comparableTo(saved: Spec, spec: Spec): Spec {
  const fresh: Spec = JSON.parse(stringifySpec(spec));
  // Ignore a missing `x-source`: sigline 0.1 and output to stdout do not record it, and no run needs it.
  if (saved["x-source"] === undefined) delete fresh["x-source"];
  return fresh;
}

/** Describes what `saved` lacks, if it is exactly what an earlier release would write for the current source. */
async function whatAReleaseLeftOut(saved: Spec, source: Source, output: string): Promise<string | undefined> {
  if (saved.sigline > 2) return undefined;
  const readAs = async (rules: Partial<Source>): Promise<Spec> => {
    const { spec } = await specForFile({ ...source, asFormat2: true, ...rules }, output, new Inputs());
    return comparableTo(saved, spec);
  };
  const second = await readAs({});
  if (isSameButForComments(saved, second)) return "what sigline now reads from defaults, schemas and comments";
  if (isFirstEditionOf(saved, second)) return "the source's set-up modules, or why a command is unavailable";
  const isPackage = source.kind === "package" || source.id.includes("node_modules");
  if (saved.sigline === 1 && isPackage && isFirstEditionOf(saved, await readAs({ packageRules: false })))
    return "the rules for reading packages";
  return undefined;
}

/** Earlier releases kept the backslash in an escaped end of a comment, and read no `@valueName` that has an `@` in it. */
function isSameButForComments(saved: Spec, fresh: Spec): boolean {
  const asReleased = (key: string, value: unknown): unknown => {
    if (typeof value !== "string") return value;
    return key === "valueName" && value.includes("@") ? undefined : value.replaceAll("*\\/", "*/");
  };
  const [old, next] = [saved, fresh].map((spec): Spec => JSON.parse(JSON.stringify(spec, asReleased)));
  return differencesOf(old, next).length === 0;
}

/** Whether `saved` is what sigline 0.1 wrote for the source: it named no set-up modules, and no import as a cause. */
function isFirstEditionOf(saved: Spec, fresh: Spec): boolean {
  const bare = structuredClone(fresh);
  for (const reference of allReferences(bare)) delete reference.setup;
  const reasons = new Map(
    routesFrom(rootRoute(saved)).map(({ path, command }) => [String(path), command.unavailable?.reason]),
  );
  for (const { path, command } of routesFrom(rootRoute(bare))) {
    const reason = reasons.get(String(path));
    if (reason && command.unavailable?.reason.startsWith(reason)) command.unavailable.reason = reason;
  }
  return saved.sigline === 1 && isSameButForComments(saved, withFormatVersion(bare));
}

function changesOf(saved: Spec, fresh: Spec): string[] {
  const places = differencesOf(saved, fresh);
  if (places.length === 0) return [];
  const lines = diffSpecs(saved, fresh).changes.map(changeLine);
  const cut = (path: string[]): string[] => {
    const end = path.findIndex((key) => unseenKeys.test(key));
    return end >= 0 ? path.slice(0, end + 1) : lines.length === 0 ? path : [];
  };
  // A handler's arguments follow from its parameters, so do not report them twice.
  const isEcho = (path: string[]): boolean => lines.length > 0 && path.includes("arguments");
  const others = [...new Set(places.filter((path) => !isEcho(path)).map((path) => cut(path).join(".")))].filter(
    Boolean,
  );
  const more = others.length > mostPlaces ? [`and ${others.length - mostPlaces} more`] : [];
  return [...lines, ...others.slice(0, mostPlaces).map((place) => `other  ${place} differs.`), ...more];
}
