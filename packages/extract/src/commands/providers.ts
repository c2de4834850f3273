import type { Provider } from "@sigline/spec";
import { argumentsIn, cycleThrough } from "@sigline/spec/model";
import ts from "typescript";
import { findTag, firstLine } from "../comments/tags.js";
import { textOf } from "../compiler/syntax.js";
import { aboutHook, aboutProvider } from "../diagnostics/context-wording.js";
import { type LocatedWording, report } from "../diagnostics/report.js";
import { aboutCommand, type DiagnosticWording } from "../diagnostics/wording.js";
import type { ExportEntry } from "../exports/entry.js";
import { commentsOn } from "../exports/value.js";
import { resultOfProvider } from "../types/mentions.js";
import { type ProvidedType, providedTypeFor } from "../types/provided.js";
import { unresolvedNameIn } from "../types/unresolved.js";
import { Unsupported } from "../types/unsupported.js";
import { addFlags } from "./context-flags.js";
import { commandTags } from "./describe.js";
import { handlerFor } from "./finish.js";
import { type Overload, readOverloads } from "./function.js";
import { brokenNeed, emptyLevel, type Level, providedIn } from "./level.js";
import { helperHasNoMcp } from "./no-mcp.js";
import type { CommandScope } from "./scope.js";

/**
 * Starts a command's level, and records the types that its providers give. Their inputs are read after any constructor.
 */
export function declareProviders(outer: CommandScope, entries: ExportEntry[] = []): CommandScope {
  const level = emptyLevel();
  const levels = [...outer.levels, level];
  if (entries.length === 0) return { ...outer, levels };
  const providers = new Map(outer.providers);
  for (const entry of entries) {
    const { type, yields } = declaredBy(outer, entry) ?? {};
    if (!type) continue;
    const rival = [...level.sources.values()].find((one) => one.type === type);
    if (rival) {
      report(outer, "error", entry.at, aboutProvider.sameType(rival.entry.name, entry.name, type.name));
      continue;
    }
    const provider: Provider = { name: freeName(levels, entry.name, type), module: "", ...(yields && { yields }) };
    if (runsAlways(entry)) provider.always = true;
    if (helperHasNoMcp(outer, entry)) level.keptFromMcp.push(provider);
    level.providers.push(provider);
    level.sources.set(provider, { entry, type });
    providers.set(type, { name: provider.name, at: homeOf(entry) });
  }
  return { ...outer, levels, providers };
}

function runsAlways({ trail }: ExportEntry): boolean {
  return commentsOn(trail).some(({ tags }) =>
    tags.some((tag) => tag.name === "context" && firstLine(tag) === "always"),
  );
}

function declaredBy(scope: CommandScope, entry: ExportEntry): { type?: ProvidedType; yields: boolean } | undefined {
  const { name, type } = entry;
  const [signature] = type.getCallSignatures();
  const { node, mention, isBuiltin, yields = false } = (signature && resultOfProvider(scope, signature)) ?? {};
  const provided = mention && providedTypeFor(scope, mention);
  if (provided) return { type: provided, yields };
  const lost = node && unresolvedNameIn(scope, node);
  if (lost) scope.loadMoreTypes();
  let wording: DiagnosticWording = aboutProvider.noType(name);
  if (lost) wording = aboutProvider.lostType(name, lost.getText());
  else if (node && isBuiltin) wording = aboutProvider.builtinType(name, textOf(node));
  return report(scope, "error", homeOf(entry), wording);
}

/** Where a function is declared, rather than exported. */
function homeOf({ at, trail }: ExportEntry): ts.Node {
  return trail.findLast((one) => ts.isFunctionDeclaration(one) || ts.isVariableDeclaration(one)) ?? at;
}

/** Arguments find a provider by its name, so a provider is renamed if an outer provider has its name and a different type. */
function freeName(levels: Level[], name: string, type: ProvidedType): string {
  const others = levels.flatMap(({ sources }) => [...sources].filter(([, source]) => source.type !== type));
  let free = name;
  for (let number = 2; others.some(([provider]) => provider.name === free); number++) free = `${name}${number}`;
  return free;
}

/** Reads the inputs of the current level's providers, and adds their flags to the level. */
export function readProviders(scope: CommandScope): void {
  const { levels } = scope;
  const level = levels.at(-1) as Level;
  const read = new Map<Provider, Overload>();
  for (const [provider, { entry, type }] of level.sources) {
    const result = readProvider(scope, entry, type);
    if ("message" in result) level.broken.set(provider, result);
    else read.set(provider, result);
    const { name, yields, always } = provider;
    delete provider.yields;
    delete provider.always;
    const list = "message" in result ? [] : providedIn(result.inputs.arguments);
    Object.assign(
      provider,
      { name },
      handlerFor(scope, entry.access),
      { arguments: list },
      yields && { yields },
      always && { always },
    );
  }

  for (const [provider, { entry }] of level.sources) {
    const cycle = cycleThrough(levels, provider);
    if (cycle?.every((one) => level.providers.indexOf(one) >= level.providers.indexOf(provider)))
      report(scope, "error", entry.at, aboutProvider.cycle(cycle.map(({ name }) => name)));
  }
  const lacking = [...read.keys()].map((one) => [one, brokenNeed(levels, argumentsIn(one), one)] as const);
  for (const [provider, cause] of lacking) if (cause) level.broken.set(provider, cause);
  for (const { name, always } of level.providers)
    if (always) level.refusal ??= brokenNeed(levels, [{ provider: name }]);
  for (const [provider, { inputs, comments }] of read)
    if (!level.broken.has(provider)) provider.arguments = addFlags(scope, inputs, commandTags(scope, comments));
}

function readProvider(scope: CommandScope, entry: ExportEntry, type: ProvidedType): Overload | LocatedWording {
  const { construction, levels } = scope;
  const { access, at } = entry;
  if (access.method && !construction) return { at, ...aboutProvider.noInstance() };
  if (access.method && construction instanceof Unsupported)
    return { at: construction.at ?? at, ...aboutCommand.badConstructor(construction.wording) };
  // A provider that takes its own result type gets the value of the outer provider.
  const above = levels.slice(0, -1).flatMap(({ sources }) => [...sources]);
  const base = above.findLast(([, source]) => source.type === type);
  const providers = base
    ? new Map(scope.providers).set(type, { name: base[0].name, at: homeOf(base[1].entry) })
    : scope.providers;
  const own = { ...scope, providers, setup: access.setup };
  const overloads = readOverloads(own, entry, entry.type.getCallSignatures().slice(0, 1), at);
  if (overloads instanceof Unsupported) return overloads.findingAt(at);
  const overload = overloads[0] as Overload;
  const guard = findTag(commandTags(scope, overload.comments), "around", "confirm");
  return guard ? { at: guard, ...aboutHook.misplaced(guard.name) } : overload;
}
