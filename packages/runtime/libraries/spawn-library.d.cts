export function crossSpawn(): typeof import("node:child_process").spawn;
