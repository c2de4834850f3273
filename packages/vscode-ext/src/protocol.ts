// The extension's requests to its worker. Each request is self-contained, so a new worker can replace a crashed worker
// at any time.
import type { DocTag, Place } from "@sigline/extract";
import type { Content, Page, Subject } from "@sigline/runtime/help";
import type { Diagnostic, Location } from "@sigline/spec";

export type { Content, Page, Place, Subject };

export interface Requests {
  /** `specs` are the files that were extracted from the source. */
  analyse(request: { source: string; buffers: Buffers; specs: string[] }): DocumentAnalysis;
  /** A faster `analyse` for a code source. It has no contracts, and reuses the result types of the last analysis. */
  glance(request: { source: string; buffers: Buffers }): DocumentAnalysis;
  /** Reads the spec from disk. `confirmed` is the source that the user named. */
  describeSpec(request: { file: string; confirmed?: string }): SpecFacts | undefined;
  /** The files to offer as a spec's source, the likeliest first. */
  sourceCandidates(request: { file: string }): SourceCandidate[];
  /** What `sigline extract <source> -o <specFile>` would write. Undefined while the source has errors. */
  specText(request: { source: string; specFile: string; buffers: Buffers }): string | undefined;
  /** The declaration of a name that a tag in `file` refers to. */
  definition(request: { file: string; name: string; buffers: Buffers }): Location | undefined;
  docTags(request: object): readonly DocTag[];
  page(request: { cli: CliText; command: string[]; view: PreviewView; columns: number }): Page;
  tryLine(request: { cli: CliText; line: string; caret: number }): LineAttempt;
}

export type RequestName = keyof Requests;
export type RequestOf<M extends RequestName> = Parameters<Requests[M]>[0];
export type AnswerOf<M extends RequestName> = ReturnType<Requests[M]>;
export type Reply = { answer: unknown } | { failure: string };

/** The texts of the editor's documents by path. They stand in for the files on disk. */
export type Buffers = Record<string, string>;

export interface DocumentAnalysis {
  /** Absent when there is an error. */
  cli?: AnalysedCli;
  diagnostics: Diagnostic[];
  /** The checked-in specs that belong to the source. */
  contracts: Contract[];
  /** Every path whose change could change this analysis. */
  files: string[];
}

/** A valid spec as text, which crosses threads much faster than its objects would. */
export interface CliText {
  spec: string;
  /** From the nearest package.json. */
  version?: string;
}

export interface AnalysedCli extends CliText {
  name: string;
  /** The root first, and each group before its commands. */
  commands: CommandEntry[];
  places: Place[];
}

export interface CommandEntry {
  path: string[];
  usage: string;
  summary?: string;
  /** `needs-input` means that the command needs more words to run. */
  readiness: "ready" | "needs-input" | "group" | "unavailable";
  hidden?: boolean;
  deprecated?: boolean;
}

export interface Contract {
  specFile: string;
  /** The changes that would break the spec's users. */
  breaks: Diagnostic[];
  /** Why the spec cannot be compared. */
  fault?: Diagnostic;
}

/** What ties a spec file to source files. */
export interface SpecFacts {
  file: string;
  /** The CLI's name, if the spec is valid. */
  name?: string;
  /** The files of the spec's module handlers. */
  modules: string[];
  /** The file that `x-source` names, which may no longer exist. */
  recorded?: string;
  /**
   * The recorded file, or else the file that the user named, and never a guess. For a hand-written spec, the spec
   * itself.
   */
  source?: string;
  /** The spec has no known source but could have been extracted, so the user should be asked. */
  isInDoubt?: boolean;
}

export interface SourceCandidate {
  file: string;
  /** Extracting the file gives the spec's name and all its handlers. */
  fits: boolean;
}

export type PreviewView = "help" | "spec" | "markdown";

/** What a command line would do. */
export interface LineAttempt {
  /** `unchecked`: the parser accepts the line, but a schema or a `@parse` function could still reject it. */
  verdict: "valid" | "unchecked" | "refused" | "built-in";
  /** The command that the words select. Absent when they cannot be read. */
  command?: string[];
  /** One headline for each problem, or a single headline for what would happen. */
  headlines: string[];
  content: Content[];
  completions: PreviewCompletion[];
}

export interface PreviewCompletion {
  label: string;
  description?: string;
  /** Replaces the line from `from` up to `to`. */
  text: string;
  from: number;
  to: number;
}
