import { readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { statOf } from "../files/stamp.js";

const abandonedAfterMs = 60 * 60 * 1000;

/**
 * Removes the least recently used entries, and temporary files from killed runs. Other programs' files are left alone.
 */
export function prune(folder: string, most = { bytes: 128 * 1024 * 1024, files: 10_000 }): void {
  const entries = readdirSync(folder).flatMap((name) => {
    const file = join(folder, name);
    const stats = /^[0-9a-f]{8}\.sigline-cache(\.[\w-]+\.tmp)?$/.test(name) ? statOf(file) : undefined;
    return stats ? [{ file, size: stats.size, usedAt: Math.max(stats.atimeMs, stats.mtimeMs) }] : [];
  });
  const kept = { bytes: 0, files: 0 };
  for (const { file, size, usedAt } of entries.sort((a, b) => b.usedAt - a.usedAt)) {
    const isAbandoned = file.endsWith(".tmp") && Date.now() - usedAt > abandonedAfterMs;
    if (isAbandoned || kept.bytes + size > most.bytes || kept.files >= most.files) {
      rmSync(file, { force: true });
    } else {
      kept.bytes += size;
      kept.files += 1;
    }
  }
}
