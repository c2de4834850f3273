// Where a new project gets sigline. We do not own the name on the registry, so a plain version would install someone
// else's package.
import { readdirSync, readFileSync } from "node:fs";
import { basename, join, relative, sep } from "node:path";
import { gzipSync } from "node:zlib";
import { UsageError } from "@sigline/runtime/run";
import { createTar } from "nanotar";
import { type Manifest, manifestsFrom } from "../files/manifest.js";
import { isFile } from "../files/stamp.js";
import { distFolder } from "../installation.js";

export interface SiglineDependency {
  /** The dependency's value in package.json. */
  specifier: string;
  /** A file that goes into the project, so that the project installs on any machine. */
  tarball?: { path: string; read(): Uint8Array };
}

const remoteSource = /^(git(\+\w+)?:\/\/|https?:\/\/|ssh:\/\/|git@|(github|gitlab|bitbucket):)\S+$/;

export function dependencyOf(from: string | undefined): SiglineDependency {
  if (from === undefined) {
    const [own] = manifestsFrom(distFolder);
    if (own?.fields.name !== "sigline") throw new Error("This copy of sigline has no package.json. Give --from.");
    return vendored(`sigline-${own.fields.version}.tgz`, () => tarballOf(own));
  }
  if (remoteSource.test(from)) return { specifier: from };
  const file = from.replace(/^file:/, "");
  const hint = "Give a git URL or a .tgz file, or leave --from out to use this copy of sigline.";
  if (!/\.(tgz|tar\.gz)$/.test(file))
    throw new UsageError(`--from ${JSON.stringify(from)} is neither a git URL nor a tarball.`, { hint });
  if (!isFile(file)) throw new UsageError(`--from names ${JSON.stringify(file)}, which does not exist.`, { hint });
  return vendored(basename(file), () => readFileSync(file));
}

function vendored(name: string, read: () => Uint8Array): SiglineDependency {
  const path = `vendor/${name}`;
  return { specifier: `file:${path}`, tarball: { path, read } };
}

/** Packs the running copy as `npm pack` would. It is already built, so its scripts are left out. */
function tarballOf({ folder, fields }: Manifest): Uint8Array {
  const { scripts: _scripts, devDependencies: _dev, packageManager: _manager, ...manifest } = fields;
  const shipped = (fields.files as string[]).flatMap((name) =>
    readdirSync(join(folder, name), { recursive: true, encoding: "utf8" }).map((file) => join(folder, name, file)),
  );
  const files = [join(folder, "LICENSE"), ...shipped.sort()].filter(isFile);
  const entryOf = (name: string, data: Uint8Array | string) => ({
    name: `package/${name}`,
    data,
    // A fixed time makes the tarball reproducible.
    attrs: { mode: "644", mtime: Date.UTC(2000, 0) },
  });
  return gzipSync(
    createTar([
      entryOf("package.json", `${JSON.stringify(manifest, null, 2)}\n`),
      ...files.map((file) => entryOf(relative(folder, file).replaceAll(sep, "/"), readFileSync(file))),
    ]),
  );
}
