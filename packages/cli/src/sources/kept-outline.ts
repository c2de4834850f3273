import { createHash } from "node:crypto";
import type { FileOutline } from "@sigline/extract/outline";

/** An outline with a hash in place of its text, since every run parses the cache entry that holds it. */
export type KeptOutline = Omit<FileOutline, "text"> & { hash: string };

export function keptOutline({ text, ...rest }: FileOutline): KeptOutline {
  return { ...rest, hash: createHash("sha256").update(text).digest("base64") };
}
