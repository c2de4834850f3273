import { createProgram } from "@sigline/runtime/program";
import type { Program } from "@sigline/runtime/run";
import { isSpecFile } from "../logic/files.js";
import type { AnswerOf, CliText, RequestName, RequestOf } from "../protocol.js";
import { candidatesOf } from "./analysis/candidates.js";
import type { EditorExtractor, TypeFolders } from "./analysis/compiler.js";
import { describeSpec, specTextOf } from "./analysis/origin.js";
import { analyseSource, glanceAtSource } from "./analysis/source.js";
import { analyseSpecFile } from "./analysis/spec-file.js";
import { attemptOf } from "./pages/attempt.js";
import { pageOf } from "./pages/page.js";

export type Handlers = { [M in RequestName]: (request: RequestOf<M>) => AnswerOf<M> | Promise<AnswerOf<M>> };

/** The worker's request handlers. Any state that they keep is only a cache. */
export function createHandlers(folders: TypeFolders): Handlers {
  let compiler: EditorExtractor | undefined;
  const loadCompiler = async (): Promise<EditorExtractor> => {
    compiler ??= new (await import("./analysis/compiler.js")).EditorExtractor(folders);
    return compiler;
  };

  let last: { cli: CliText; program: Program } | undefined;
  // The program has no handlers and no way to import a module, so nothing here can run a user's code.
  const programOf = (cli: CliText): Program => {
    if (!last || last.cli.spec !== cli.spec || last.cli.version !== cli.version)
      last = { cli, program: createProgram({ version: cli.version, ...JSON.parse(cli.spec) }) };
    return last.program;
  };

  return {
    analyse: async ({ source, buffers, specs }) =>
      isSpecFile(source)
        ? analyseSpecFile(source, buffers, loadCompiler)
        : analyseSource(await loadCompiler(), source, buffers, specs),
    glance: async ({ source, buffers }) => glanceAtSource(await loadCompiler(), source, buffers),
    describeSpec: ({ file, confirmed }) => describeSpec(file, confirmed),
    sourceCandidates: async ({ file }) => candidatesOf(await loadCompiler(), file),
    specText: async ({ source, specFile, buffers }) => specTextOf(await loadCompiler(), source, specFile, buffers),
    definition: async ({ file, name, buffers }) =>
      (await loadCompiler()).declarationsIn(file, buffers).find(name.split(".")),
    docTags: async () => (await loadCompiler()).docTags,
    page: ({ cli, ...request }) => pageOf(programOf(cli).spec, cli.spec, request),
    tryLine: ({ cli, ...request }) => attemptOf(programOf(cli), request),
  };
}
