// The only module that imports the extractor. The worker loads it when the first source needs it.
import { dirname } from "node:path";
import type { DocTag, ExtractHost, Extraction } from "@sigline/extract";
import { nodeHost } from "@sigline/extract/node";
import { createQuickExtractor, type QuickExtractor } from "@sigline/extract/quick";
import { docTagsWithSynonyms } from "@sigline/extract/tags";
import type { Diagnostic, Location } from "@sigline/spec";
import type { Buffers } from "../../protocol.js";
import { type Declarations, declarationsIn } from "./declarations.js";
import { nativePath, realPath, spellingNear } from "./spelling.js";

/** Where the .vsix keeps TypeScript's libs and Node's types. */
export interface TypeFolders {
  libFolder: string;
  nodeTypesFolder: string;
}

/** A long-lived extractor that sees the editor's unsaved texts, and reports the editor's paths. */
export class EditorExtractor {
  readonly docTags: readonly DocTag[] = docTagsWithSynonyms;
  private overlay = new Map<string, string>();
  private readonly host: ExtractHost;
  private readonly extractor: QuickExtractor;

  constructor({ libFolder, nodeTypesFolder }: TypeFolders) {
    this.host = {
      ...nodeHost((path) => this.overlay.get(nativePath(path))),
      libFolder: libFolder.replaceAll("\\", "/"),
      nodeTypesFolder: nodeTypesFolder.replaceAll("\\", "/"),
    };
    this.extractor = createQuickExtractor(this.host);
  }

  /** Paths in the spec start from the folder of `specFile`. */
  extract(source: string, buffers: Buffers, specFile = source): Extraction {
    this.see(buffers);
    const specFolder = dirname(realPath(specFile));
    return this.inEditorPaths(source, this.extractor.extract(realPath(source), { specFolder }));
  }

  /** Like `extract`, but without result types, and so without the packages that only function bodies use. */
  extractQuickly(source: string, buffers: Buffers): Extraction {
    this.see(buffers);
    const file = realPath(source);
    return this.inEditorPaths(
      source,
      this.extractor.extractQuickly(file, { specFolder: dirname(file) }, () => false),
    );
  }

  private inEditorPaths(source: string, extraction: Extraction): Extraction {
    const spell = spellingNear(source);
    const respell = (location: Location): Location => ({ ...location, file: spell(location.file) });
    const respellDiagnostic = ({ location, fix, ...rest }: Diagnostic): Diagnostic => ({
      ...rest,
      location: location && respell(location),
      ...(fix && { fix: { ...fix, location: fix.location && respell(fix.location) } }),
    });
    return {
      ...extraction,
      diagnostics: extraction.diagnostics.map(respellDiagnostic),
      places: extraction.places.map((one) => ({
        ...one,
        location: respell(one.location),
        extent: one.extent && respell(one.extent),
        provider: one.provider && { ...one.provider, location: respell(one.provider.location) },
      })),
      files: extraction.files.map(spell),
      missing: extraction.missing.map(spell),
    };
  }

  /** Finds what a file declares, imports or exports. */
  declarationsIn(file: string, buffers: Buffers): Declarations {
    this.see(buffers);
    const [declarations, spell] = [declarationsIn(realPath(file), this.host), spellingNear(file)];
    const find = (names: string[]): Location | undefined => {
      const location = declarations.find(names);
      return location && { ...location, file: spell(location.file) };
    };
    return { ...declarations, find, files: declarations.files.map(spell) };
  }

  /** A file's text as the last extraction saw it. */
  textOf(file: string): string {
    return this.host.readFile(file) ?? "";
  }

  private see(buffers: Buffers): void {
    this.overlay = new Map();
    for (const [path, text] of Object.entries(buffers)) this.overlay.set(path, text).set(realPath(path), text);
  }
}
