/** Keys that begin with `x-` are free for other tools; sigline keeps them and ignores them. */
export interface Extensions {
  [key: `x-${string}`]: unknown;
}

/** The keys that the format defines for a type, or for any member of a union of types. */
export type FormatKey<Holder> = Holder extends unknown ? Exclude<keyof Holder, keyof Extensions> : never;

/** Compiles only if `Listed` names all of `Keys`. The error names the keys that are missing. */
export type EveryKey<Keys extends Listed, Listed> = Keys;
