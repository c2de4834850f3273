/**
 * Whether a file found by searching can be trusted. Anyone can plant a file in a shared folder, so the file and any
 * link to it must belong to the user or to root. `absent` covers everything but regular files and named pipes.
 */
export function standingOf(path: string): "trusted" | "foreign" | "pipe" | "absent" {
  const fs = process.getBuiltinModule("node:fs");
  const isTrusted = ({ uid }: { uid: number }): boolean => uid === 0 || !process.getuid || uid === process.getuid();
  try {
    const target = fs.statSync(path, { throwIfNoEntry: false });
    if (!target || !(target.isFile() || target.isFIFO())) return "absent";
    if (!isTrusted(target) || !isTrusted(fs.lstatSync(path))) return "foreign";
    return target.isFile() ? "trusted" : "pipe";
  } catch {
    return "absent";
  }
}
