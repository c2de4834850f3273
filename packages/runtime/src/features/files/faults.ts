import type { Field } from "@sigline/spec/model";
import { contentOf, standardStreamWord } from "@sigline/spec/model";
import { printable } from "@sigline/spec/text";
import type { Fault, InputPlace } from "../../core/fault.js";
import type { Origin } from "../../core/raw.js";
import { holdsSecret, stepsToSecret } from "../../core/secrets.js";
import { originText, quoted } from "../../presentation/problems/quoting.js";

/** One word that names a file. */
export interface FileWord {
  field: Field;
  path: string;
  origin: Origin;
  /** The field's name in messages. */
  name: string;
}

type Kind = "missing" | "unusable" | "taken" | "too-large" | "encoding" | "syntax";

/** What is wrong with a file, worded to follow the file's name. */
export class FileProblem extends Error {
  constructor(
    readonly kind: Kind,
    reason: string,
    readonly hint?: string,
    readonly line?: number,
  ) {
    super(reason);
  }
}

export const notText = (line?: number): FileProblem =>
  new FileProblem("encoding", "it is neither UTF-8 nor UTF-16 text", "Save it as UTF-8.", line);

const reasons: Record<string, string> = {
  ENOENT: "it does not exist",
  ENOTDIR: "a part of its path is not a folder",
  EISDIR: "it is a folder",
  EACCES: "permission denied",
  EPERM: "permission denied",
  EROFS: "the file system is read-only",
  ELOOP: "its links lead in a circle",
  ENAMETOOLONG: "its name is too long",
  ENOSPC: "the disk is full",
  EDQUOT: "the disk quota is used up",
  EFBIG: "it is larger than a file may be",
  EPIPE: "its reader has gone",
  ERR_INVALID_ARG_VALUE: "no file can have this name",
};

function fileProblemOf(error: unknown): FileProblem {
  if (error instanceof FileProblem) return error;
  const { code = "", message } = error as Error & { code?: string };
  return new FileProblem(code === "ENOENT" ? "missing" : "unusable", reasons[code] ?? message);
}

/** A file's name for use before a line number: `sales.jsonl`, or `stdin`. */
export function shortName({ path }: FileWord): string {
  return path === standardStreamWord ? "stdin" : path;
}

export function fileFailureText(word: FileWord, error: unknown): string {
  const { field, path, origin } = word;
  const { message, line } = fileProblemOf(error);
  const { use } = field.options.file ?? {};
  const verb = use === "write" ? "write" : use === "path" ? "use" : "read";
  const name = path === standardStreamWord && verb === "read" ? "standard input" : quoted(path);
  const subject = line === undefined ? `Cannot ${verb} ${name}` : `${shortName(word)}:${line}: Cannot read this line`;
  const from = origin.kind === "default" && path === standardStreamWord ? "" : originText(origin);
  return `${subject} for ${word.name}${from}: ${message}.`;
}

export function fileFault(word: FileWord, error: unknown): Fault {
  const { kind, hint } = fileProblemOf(error);
  return { code: `file-${kind}`, message: fileFailureText(word, error), hint, parameter: word.field.parameter.name };
}

/** A fault in a file's data names its place by keys, since the properties there have no flags. */
export function inFile(fault: Fault, field: Field): Fault {
  const placeOf = (inner: InputPlace): InputPlace => {
    const showsSecret =
      stepsToSecret(inner) !== undefined || (fault.code !== "missing-parameter" && holdsSecret(inner.field));
    const outer = showsSecret ? { ...field, options: { ...field.options, secret: true } } : field;
    return { field: outer, rest: [...inner.field.path.slice(field.path.length), ...inner.rest] };
  };
  if (fault.code === "wrong-member") {
    const { place, origin } = fault;
    const [key = ""] = place.field.path.slice(-1);
    const holder = placeOf({ field: place.field.parent ?? contentOf(field), rest: [] });
    return { code: "unknown-key", place: holder, origin, key, known: [] };
  }
  return "place" in fault ? { ...fault, place: placeOf(fault.place) } : fault;
}

export function notReplaced(path: string): string {
  return `warning: ${printable(quoted(path))} was not written, since the command did not run to its end.\n`;
}

const outputName = (path: string): string =>
  path === standardStreamWord ? "standard output" : printable(quoted(path));
const lateHint = "Await the work that writes it, or end the stream.";

export const aboutLateWrites = {
  nothingWritten: (path: string) =>
    `${outputName(path)} stays as it was: the command returned with work pending, and wrote nothing in time. ${lateHint}`,
  closedEarly: (path: string) =>
    `warning: ${outputName(path)} was closed while the command still had work pending. ${lateHint}\n`,
  tooLate: (path: string, note?: string) =>
    [`A write to ${outputName(path)} came after it was closed, and is lost.`, note, lateHint].filter(Boolean).join(" "),
};
