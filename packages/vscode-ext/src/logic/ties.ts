import type { SpecFacts } from "../protocol.js";
import { stemOf } from "./files.js";

/** Which files belong to which CLI, as the workspace's specs say. */
export class Ties {
  readonly bySpec: Map<string, SpecFacts> = new Map();

  get all(): SpecFacts[] {
    return [...this.bySpec.values()];
  }

  /** The files that specs were extracted from. */
  get sources(): string[] {
    return [...new Set(this.extracted.flatMap(({ source }) => source ?? []))];
  }

  /** The specs that were extracted from a source. A spec with the source's name comes before any copy. */
  specsOf(source: string): string[] {
    const files = this.extracted.filter((facts) => facts.source === source).map(({ file }) => file);
    const rank = (file: string): number => (stemOf(file) === stemOf(source) ? 0 : 1);
    return files.sort((a, b) => rank(a) - rank(b) || a.localeCompare(b));
  }

  /** The source of the CLI that a spec puts a file in. For the handlers of a hand-written spec, that spec. */
  sourceNaming(file: string): string | undefined {
    if (this.sources.includes(file)) return file;
    return [...this.extracted, ...this.all].find(({ source, modules }) => source && modules.includes(file))?.source;
  }

  private get extracted(): SpecFacts[] {
    return this.all.filter(({ file, source }) => source !== undefined && source !== file);
  }
}
