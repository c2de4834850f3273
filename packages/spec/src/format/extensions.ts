/** Keys that begin with `x-` are free for other tools; sigline keeps them and ignores them. */
export interface Extensions {
  [key: `x-${string}`]: unknown;
}
