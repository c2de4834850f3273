/** Past these, sigline refuses at once. Below them, time and memory grow linearly. */
export const limits = {
  fileBytes: 32 * 1024 * 1024,
  /** Keys and values. Each takes a few hundred bytes, and Node's heap may end at 2 GB. */
  jsonParts: 4_000_000,
  /** Of commands, types and JSON values. */
  depth: 64,
  words: 200_000,
  /** Node's stack holds little more than this many arguments. */
  restValues: 100_000,
} as const;

/** The size that the spec of a package is kept below, by shortening its types and then dropping white space. */
export const mostPackageSpecBytes = 1_000_000;
