import type { Page } from "@sigline/runtime/help";
import type { Diagnostic, Spec, SpecDiff } from "@sigline/spec";
import type { PlaygroundProject } from "../project/project.js";
import type { SandboxModule } from "../sandbox/protocol.js";

export interface AnalysisRequest {
  project: PlaygroundProject;
  /** The command whose help is wanted. */
  command: string[];
  /** The width to lay the help out for. */
  columns: number;
  /** The text of the spec to compare with. */
  pinned?: string;
}

export interface ProjectAnalysis {
  /** sigline's diagnostics, not TypeScript's. A location's file is a name from `filesOf`. */
  diagnostics: Diagnostic[];
  /** Absent when there is an error. */
  products?: Products;
}

/** Everything that is generated from the spec. */
export interface Products {
  spec: Spec;
  specText: string;
  help: Page;
  markdown: Page;
  comparison?: SpecDiff;
}

/** What a run needs. */
export interface Build {
  diagnostics: Diagnostic[];
  spec?: Spec;
  /** By file name. */
  modules: Record<string, SandboxModule>;
  /** CommonJS, by the specifier that imports it. */
  packages: Record<string, string>;
}

/** A place in one of the project's files. */
export interface Position {
  project: PlaygroundProject;
  file: string;
  offset: number;
}

export interface Suggestions {
  /** The start of the word that a suggestion replaces. */
  from: number;
  options: { label: string; type: string; detail?: string; info?: string; boost?: number }[];
}

export interface Explanation {
  from: number;
  to: number;
  signature: string;
  documentation: string;
}

/** The compiler's worker. It reads the user's code, and never runs it. */
export interface CompilerWorker {
  analyse(request: AnalysisRequest): Promise<ProjectAnalysis>;
  build(project: PlaygroundProject): Promise<Build>;
  /** TypeScript's own diagnostics. */
  check(project: PlaygroundProject): Promise<Diagnostic[]>;
  suggest(position: Position): Promise<Suggestions | undefined>;
  explain(position: Position): Promise<Explanation | undefined>;
}
