// What a spec says about the flags and the exit status that every CLI has.
import type { Spec } from "../format/command.js";

/** The built-in flags that a spec can change. */
export const builtinNames = ["help", "version", "json", "completion"] as const;

export type BuiltinName = (typeof builtinNames)[number];

export function hasBuiltin({ builtins }: Pick<Spec, "builtins">, name: BuiltinName): boolean {
  return builtins?.[name] !== false;
}

/** The short flags of a built-in flag, without dashes. `--help` always has `-h` first. */
export function shortsOfBuiltin({ builtins }: Pick<Spec, "builtins">, name: BuiltinName): string[] {
  const { short } = builtins?.[name] || {};
  return [...new Set([...(name === "help" ? ["h"] : []), ...(short ? [short] : [])])];
}

export function usageStatusOf({ usageStatus = 2 }: Spec): number {
  return usageStatus;
}

/** The variable that sets the default of `--format`, if there is one. Only the root's prefix counts. */
export function formatVariableOf({ formatSettings, envPrefix }: Spec): string | undefined {
  return formatSettings && envPrefix ? `${envPrefix}_FORMAT` : undefined;
}
