import { lstatSync, rmSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { UsageError } from "@sigline/runtime/run";
import { quoterFor } from "@sigline/runtime/shell";
import { printable } from "@sigline/spec/text";
import { writeAtomically } from "../files/index.js";
import { statOf } from "../files/stamp.js";
import { SourceError } from "../sources/index.js";
import { writeSpec } from "../specs/write-spec.js";
import { dependencyOf } from "./dependency.js";
import { completeManifest } from "./existing-manifest.js";
import type { InitOptions } from "./options.js";
import * as template from "./template.js";

type Files = Map<string, string | Uint8Array>;

export async function initProject(folder: string, options: InitOptions): Promise<void> {
  if (statOf(folder)?.isDirectory() === false)
    throw new UsageError(`${folder} is a file.`, { hint: "Name a folder, or one that does not exist yet." });
  const name = options.name === undefined ? nameAfter(folder) : checkedName(options.name);
  const { specifier, tarball } = dependencyOf(options.from);
  // A broken link also counts as the user's file.
  const exists = (path: string): boolean => lstatSync(join(folder, path), { throwIfNoEntry: false }) !== undefined;

  const hasOwnSource = exists(template.sourceFile);
  const manifest = template.manifestOf(name, specifier, hasOwnSource);
  const changes = exists("package.json") ? completeManifest(join(folder, "package.json"), manifest) : undefined;
  const wanted: Files = new Map([
    [template.sourceFile, template.sourceText(name)],
    ["tsconfig.json", template.tsconfigText],
    [".gitignore", template.gitignoreText],
    ["README.md", template.readmeText(name)],
  ]);
  if (!hasOwnSource) wanted.set("test/cli.test.ts", template.testText);
  if (!changes) wanted.set("package.json", `${JSON.stringify(manifest, null, 2)}\n`);
  if (tarball && (changes?.added.includes("devDependencies.sigline") ?? true)) wanted.set(tarball.path, tarball.read());

  const kept = [...wanted.keys()].filter(exists);
  const fresh: Files = new Map([...wanted].filter(([path]) => !kept.includes(path)));
  writeAllOrNone(folder, changes?.added.length ? new Map([...fresh, ["package.json", changes.text]]) : fresh);
  const specFile = template.specFileOf(name);
  const hasNewSpec = !hasOwnSource && !exists(specFile) && (await writeFirstSpec(folder, specFile));

  const written = [...fresh.keys(), ...(hasNewSpec ? [specFile] : [])].sort();
  const isHere = resolve(folder) === process.cwd();
  const steps = [
    ...(isHere ? [] : [`cd ${quoterFor(process.env)(folder.startsWith("-") ? `./${folder}` : folder)}`]),
    "npm install",
    ...(exists(specFile) ? [] : ["npm run spec"]),
    hasOwnSource ? "npm start -- --help" : "npm start -- greet Ada",
    "npm test",
  ];
  const sections = [
    section(isHere ? "Wrote:" : `Wrote in ${folder}:`, written),
    section("Added to package.json:", changes?.added ?? []),
    section("Left as they were:", kept),
    section("By hand:", [...(changes?.advice ?? []), ...(kept.includes(".gitignore") ? [ignoreAdvice] : [])]),
    section("Next:", steps),
  ];
  process.stdout.write(printable(sections.filter(Boolean).join("\n")));
}

const ignoreAdvice = "In .gitignore, make sure that node_modules/ and dist/ are ignored, and that vendor/ is not.";

function section(title: string, lines: string[]): string {
  return lines.length > 0 ? `${title}\n${lines.map((line) => `  ${line}\n`).join("")}` : "";
}

/** `My Tool` becomes `my-tool`. */
function nameAfter(folder: string): string {
  const own = basename(resolve(folder));
  const plain = own.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
  const name = plain.replace(/[^a-z\d._-]+/g, "-").replace(/^[._-]+|[._-]+$/g, "");
  if (name) return name;
  throw new UsageError(`The folder's name ${JSON.stringify(own)} gives no name for a command.`, {
    hint: "Give a name with --name.",
  });
}

function checkedName(name: string): string {
  if (/^[a-z\d][\w.-]{0,99}$/i.test(name)) return name;
  throw new UsageError(`${JSON.stringify(name)} cannot be the name of a command and its package.`, {
    hint: 'Start with a letter or a digit, and use only letters, digits, ".", "_" and "-".',
  });
}

/** Only the last of the files may exist already, since a failure removes the files before it. */
function writeAllOrNone(folder: string, files: Files): void {
  const done: string[] = [];
  try {
    for (const [path, content] of files) {
      writeAtomically(join(folder, path), content);
      done.push(join(folder, path));
    }
  } catch (error) {
    for (const file of done) rmSync(file);
    throw error;
  }
}

/** False if the project's own tsconfig cannot be read before its packages are installed. */
async function writeFirstSpec(folder: string, specFile: string): Promise<boolean> {
  try {
    await writeSpec(resolve(folder, template.sourceFile), { output: join(folder, specFile) });
    return true;
  } catch (error) {
    if (error instanceof SourceError) return false;
    throw error;
  }
}
