import type { Argument, Hook, Parameter, Provider } from "@sigline/spec";
import { namedBy, needsOf } from "@sigline/spec/model";
import type { Tag } from "../comments/comment.js";
import { aboutProvider } from "../diagnostics/context-wording.js";
import type { LocatedWording } from "../diagnostics/report.js";
import type { ExportEntry } from "../exports/entry.js";
import type { CallInputs } from "../parameters/inputs.js";
import type { ProvidedType } from "../types/provided.js";

/** The providers and hooks that one command or group declares. Filled in as they are read. */
export interface Level {
  providers: Provider[];
  hooks: Hook[];
  sources: Map<Provider, { entry: ExportEntry; type: ProvidedType }>;
  /** The providers that cannot run, and why. */
  broken: Map<Provider, LocatedWording>;
  /** The providers and hooks that have `@noMcp`. */
  keptFromMcp: (Provider | Hook)[];
  /** The `@around` tags handled at this level, which inner levels skip. */
  hookTags: Tag[];
  /** Why a provider or a hook cannot be applied. If set, no command at or below this level may run. */
  refusal?: LocatedWording;
  /** The flags of this level's providers and hooks. */
  flags: Omit<CallInputs, "arguments">;
  exclusive: string[][];
}

export function emptyLevel(): Level {
  const flags = { drafts: [], unions: [] };
  return {
    providers: [],
    hooks: [],
    sources: new Map(),
    broken: new Map(),
    keptFromMcp: [],
    hookTags: [],
    flags,
    exclusive: [],
  };
}

/** The flags of all providers and hooks in scope, nearest first. */
export function contextFlags(levels: Level[]): Parameter[] {
  return levels.toReversed().flatMap(({ flags }) => flags.drafts.map(({ parameter }) => parameter));
}

/** The arguments that are provided values. */
export function providedIn(list: Argument[]): Argument[] {
  return namedBy(list).flatMap(({ provider }) => (provider === undefined ? [] : { provider }));
}

/** Why a provider that these arguments need cannot run. Undefined if all can. */
export function brokenNeed(levels: Level[], list: Argument[], taker?: Provider): LocatedWording | undefined {
  for (const provider of needsOf(levels, [{ arguments: list, depth: levels.length - 1, taker }]).providers) {
    const cause = levels.find(({ broken }) => broken.has(provider))?.broken.get(provider);
    if (cause) return { at: cause.at, ...aboutProvider.broken(provider.name, cause) };
  }
  return undefined;
}
