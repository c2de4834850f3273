import { mayBeHeld } from "@sigline/runtime/process";

const reasons: Record<string, string> = {
  EACCES: "permission is denied",
  EEXIST: "a part of the path is a file",
  EISDIR: "it is a folder",
  ELOOP: "its symbolic links form a loop",
  ENOENT: "there is no such file",
  ENOSPC: "the disk is full",
  ENOTDIR: "a part of the path is a file",
  EPERM: "permission is denied",
  EROFS: "the file system is read-only",
};

/** Why a file could not be read or written, as the end of a sentence. */
export function reasonOf(error: unknown): string {
  const { code = "", message, syscall } = error as NodeJS.ErrnoException;
  if (syscall === "rename" && mayBeHeld(error)) return "another program has it open, or it is protected";
  return reasons[code] ?? message;
}
