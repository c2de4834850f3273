/**
 * Whether settings may come from a file that nobody named. Anyone can leave one in a shared folder, so it must be the
 * user's own or root's, and so must a link to it. `absent` is for what is neither a regular file nor a named pipe.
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
