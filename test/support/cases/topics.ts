/** The topics that `npm test` runs. Any other, a new one too, belongs to `npm run test:slow`. */
export const quickTopics = [
  "arguments",
  "basics",
  "confirm",
  "context",
  "env-files",
  "files",
  "formats",
  "groups",
  "help",
  "lines",
  "reading",
  "schemas",
  "settings",
  "trees",
  "trust",
  "types",
];

export const isQuick = (caseFile: string): boolean => quickTopics.includes(caseFile.split("/")[0]);
