/**
 * Options for a `stat` of a possible pipe. Node keeps the last non-bigint result in a shared array, and while that
 * describes a pipe, `realpathSync` follows no links. A package linked by pnpm then cannot find its dependencies.
 */
export const exact = { bigint: true } as const;
