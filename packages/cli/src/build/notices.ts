import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { decodeText } from "@sigline/spec/text";
import { packageFolderOf } from "../files/folders.js";
import { manifestsFrom } from "../files/manifest.js";
import { isFile } from "../files/stamp.js";
import { distFolder } from "../installation.js";

/** A comment with the licence of sigline's runtime and of every installed package that `files` belong to. */
export function noticesOf(files: string[]): string {
  const folders = files.flatMap((file) => packageFolderOf(file) ?? []);
  const [ours = "", ...inlined]: string[] = JSON.parse(readFileSync(join(distFolder, "library-notices.json"), "utf8"));
  const others = [...new Set(folders)].filter((folder) => !distFolder.startsWith(folder)).map(noticeOf);
  const rest = [...new Set([...inlined, ...others].sort())].map((notice) => withoutRepeatedTerms(notice, ours));
  const notices = [ours, ...rest].join("\n\n---\n\n");
  return `/*! This program holds code of these packages.\n\n${notices.replaceAll("*/", "* /")}\n*/\n`;
}

/** Shortens a notice that repeats sigline's own MIT terms word for word. Its copyright lines stay. */
function withoutRepeatedTerms(notice: string, first: string): string {
  const start = "Permission is hereby granted";
  const termsOf = (text: string): string => text.slice(text.indexOf(start)).replace(/\s+/g, " ");
  if (!notice.includes(start) || termsOf(notice) !== termsOf(first)) return notice;
  return `${notice.slice(0, notice.indexOf(start))}On the terms of the MIT License, which stand in full above.`;
}

function noticeOf(folder: string): string {
  const [manifest] = manifestsFrom(folder);
  const { name, version, license } = manifest?.fields ?? {};
  const title = [name, version, typeof license === "string" && `(${license})`].filter(Boolean).join(" ");
  const files = readdirSync(folder)
    .filter((file) => /^(licen[cs]e|copying|notice)\b/i.test(file) && !/\.[cm]?js$/.test(file))
    .sort()
    .map((file) => join(folder, file));
  const texts = files.filter(isFile).map((file) => decodeText(readFileSync(file)) ?? readFileSync(file, "latin1"));
  return [title, ...texts.map((text) => text.replaceAll("\r\n", "\n").trim())].join("\n\n");
}
