import { basename } from "node:path";
import type { SpecFacts } from "../protocol.js";
import { stemOf } from "./files.js";

const namesACopy = /releas|baseline|previous|copy|backup|\bold\b|\d\.\d/i;

/** Which files belong to which CLI, according to the workspace's specs and the user's answers. */
export class Ties {
  readonly bySpec: Map<string, SpecFacts> = new Map();

  /** `pickedFor` gives the spec that the user chose to follow a source. */
  constructor(private readonly pickedFor: (source: string) => string | undefined) {}

  get all(): SpecFacts[] {
    return [...this.bySpec.values()];
  }

  /** The files that specs were extracted from. */
  get sources(): string[] {
    return [...new Set(this.extracted.flatMap(({ source }) => source ?? []))];
  }

  /** The specs extracted from a source, in the order to offer them. Likely copies come last. */
  specsOf(source: string): string[] {
    const rank = ({ file, name }: SpecFacts): number => {
      if (namesACopy.test(basename(file))) return 2;
      return [name, stemOf(source)].includes(stemOf(file)) ? 0 : 1;
    };
    return this.extracted
      .filter((facts) => facts.source === source)
      .sort((a, b) => rank(a) - rank(b) || a.file.localeCompare(b.file))
      .map(({ file }) => file);
  }

  /**
   * The spec that the editor may rewrite from a source. Undefined until the user has picked among several, and also if
   * the picked spec is gone, since a copy must not take its place.
   */
  followerOf(source: string): string | undefined {
    const [specs, picked] = [this.specsOf(source), this.pickedFor(source)];
    if (picked) return specs.includes(picked) ? picked : undefined;
    const only = specs.length === 1 ? this.bySpec.get(specs[0] as string) : undefined;
    // A spec with an unconfirmed source may be the one that the user maintains.
    const isRival = ({ isInDoubt, modules }: SpecFacts): boolean =>
      isInDoubt === true && modules.some((module) => only?.modules.includes(module));
    return this.all.some(isRival) ? undefined : only?.file;
  }

  /**
   * The source of the CLI that a file belongs to, according to the specs. A spec without a source is itself the CLI.
   */
  sourceNaming(file: string): string | undefined {
    if (this.sources.includes(file)) return file;
    const holds = ({ modules }: SpecFacts): boolean => modules.includes(file);
    const standalone = this.all.filter((facts) => (facts.source ? facts.source === facts.file : !facts.recorded));
    return this.extracted.find(holds)?.source ?? standalone.find(holds)?.file;
  }

  private get extracted(): SpecFacts[] {
    return this.all.filter(({ file, source }) => source !== undefined && source !== file);
  }
}
