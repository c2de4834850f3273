import { createExtractor } from "@sigline/extract";
import { helpPage, markdownPage } from "@sigline/runtime/help";
import { type Diagnostic, diffSpecs, parseSpec, type Spec, stringifySpec } from "@sigline/spec";
import { rootRoute, routeTo } from "@sigline/spec/model";
import { filesOf, isSameProject, isSpecText, type PlaygroundProject, sourceNameOf } from "../project/project.js";
import { host, mount, pathOf, projectFolder, withShortPath } from "./files.js";
import { packagesOf } from "./packages.js";
import type { AnalysisRequest, Build, ProjectAnalysis } from "./protocol.js";
import { transpile } from "./transpile.js";

interface ProjectReading {
  spec?: Spec;
  diagnostics: Diagnostic[];
}

const extractor = createExtractor(host);
let last: { project: PlaygroundProject; reading: ProjectReading } | undefined;

/** Cached, since a run, a resize or another command's help asks about the same text again. */
function read(project: PlaygroundProject): ProjectReading {
  if (!last || !isSameProject(last.project, project)) last = { project, reading: readAnew(project) };
  return last.reading;
}

function readAnew(project: PlaygroundProject): ProjectReading {
  const file = sourceNameOf(project);
  if (isSpecText(project.source)) return parseSpec(project.source, file);
  mount(project);
  const { spec, diagnostics } = extractor.extract(pathOf(file), { cwd: projectFolder });
  return { spec, diagnostics: diagnostics.map(withShortPath) };
}

export function analyse({ project, command, columns, pinned }: AnalysisRequest): ProjectAnalysis {
  const { spec, diagnostics } = read(project);
  if (!spec) return { diagnostics };
  const route = routeTo(spec, command) ?? rootRoute(spec);
  const before = pinned === undefined ? undefined : parseSpec(pinned, "pinned").spec;
  return {
    diagnostics,
    products: {
      spec,
      specText: stringifySpec(spec),
      help: helpPage(route, columns),
      markdown: markdownPage(rootRoute(spec)),
      comparison: before && diffSpecs(before, spec),
    },
  };
}

export function build(project: PlaygroundProject): Build {
  const scripts = filesOf(project).filter(({ name }) => !name.endsWith(".json"));
  const modules = Object.fromEntries(scripts.map((file) => [file.name, transpile(file)]));
  return { ...read(project), modules, packages: packagesOf(project) };
}
