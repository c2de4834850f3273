import type { ExtractHost, FolderQuery } from "./host.js";
import { folderOf, foldersUpFrom, resolvePath } from "./paths.js";

/** The host during one extraction. It reads each file once, and records what the result depends on. */
export class TrackedFiles {
  readonly read: Set<string> = new Set();
  readonly missing: Set<string> = new Set();
  private readonly texts = new Map<string, string | undefined>();

  /** Files outside the supplied Node types that those types import. */
  readonly suppliedImports: Set<string> = new Set();

  private readonly compilerManifest: string;

  constructor(readonly host: ExtractHost) {
    this.compilerManifest = resolvePath(host.libFolder, "../package.json");
  }

  readonly readFile = (path: string): string | undefined => {
    if (!this.texts.has(path)) this.texts.set(path, this.host.readFile(path)?.replace(/^\uFEFF/, ""));
    const text = this.texts.get(path);
    this.record(path, text === undefined ? this.missing : this.read);
    return text;
  };

  readonly fileExists = (path: string): boolean => this.host.fileExists(path) || this.record(path, this.missing);

  readonly directoryExists = (path: string): boolean =>
    this.host.directoryExists(path) || this.record(path, this.missing);

  readonly realpath = (path: string): string => this.host.realpath?.(path) ?? path;

  readonly readDirectory = (...query: FolderQuery): string[] => [...(this.host.readDirectory?.(...query) ?? [])];

  /** Whether a file comes with sigline, and so never changes. */
  isSupplied(path: string): boolean {
    const { libFolder, nodeTypesFolder } = this.host;
    if (this.suppliedImports.has(path) || path === this.compilerManifest) return true;
    return path.startsWith(`${libFolder}/lib.`) || (!!nodeTypesFolder && path.startsWith(`${nodeTypesFolder}/node/`));
  }

  /** The nearest file of this name in `folder` or above it. */
  findUp(folder: string, name: string): string | undefined {
    return foldersUpFrom(folder)
      .map((one) => resolvePath(one, name))
      .find(this.fileExists);
  }

  /** The nearest package.json. A file with invalid JSON counts as empty. */
  manifestAbove(file: string): PackageJson | undefined {
    const path = this.findUp(folderOf(file), "package.json");
    return path === undefined ? undefined : this.manifestAt(path);
  }

  manifestAt(path: string): PackageJson {
    try {
      return { ...JSON.parse(this.readFile(path) ?? ""), folder: folderOf(path) };
    } catch {
      return { folder: folderOf(path) };
    }
  }

  private record(path: string, list: Set<string>): false {
    if (!this.isSupplied(path)) list.add(path);
    return false;
  }
}

export interface PackageJson {
  folder: string;
  name?: unknown;
  version?: unknown;
  description?: unknown;
  bin?: unknown;
  dependencies?: unknown;
  peerDependencies?: unknown;
}
