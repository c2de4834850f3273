import { batch, computed, effect, signal } from "@preact/signals";
import type { Diagnostic } from "@sigline/spec";
import { type Route, rootRoute, routeTo } from "@sigline/spec/model";
import { askCompiler } from "../compiler/client.js";
import type { AnalysisRequest, Products, ProjectAnalysis } from "../compiler/protocol.js";
import type { PlaygroundProject } from "../project/project.js";
import { openEntry, openId, pinOf, project, savePin } from "./shelf.js";

/** The path of the command that the help and the form show. */
export const selectedPath = signal<string[]>([]);
export const helpColumns = signal(80);
/** The text of the pinned spec. */
export const pinned = signal<string | undefined>(undefined);

/** From the project's last text without errors, so that the page stays stable during an edit. */
export const products = signal<Products | undefined>(undefined);
export const status = signal<"loading" | "fresh" | "broken">("loading");
/** sigline's and TypeScript's diagnostics, with the project that they describe. */
export const findings = signal<{ project: PlaygroundProject; diagnostics: Diagnostic[] } | undefined>(undefined);

export const selectedRoute = computed<Route | undefined>(() => {
  const spec = products.value?.spec;
  return spec && (routeTo(spec, selectedPath.value) ?? rootRoute(spec));
});

export function pin(specText: string | undefined): void {
  pinned.value = specText;
  savePin(openEntry.value, specText);
}

/** The type check can take long, so it waits for a pause in the typing. The help never waits. */
const pauseBeforeCheckMs = 300;

let waiting: { id: string; request: AnalysisRequest } | undefined;
let busy = false;
let checkTimer: ReturnType<typeof setTimeout> | undefined;

export function startAnalysing(): void {
  openId.subscribe(() => {
    batch(() => {
      pinned.value = pinOf(openEntry.peek());
      selectedPath.value = [];
      products.value = undefined;
      findings.value = undefined;
      status.value = "loading";
    });
  });
  effect(() => {
    const request = { project: project.value, command: selectedPath.value, columns: helpColumns.value };
    waiting = { id: openId.value, request: { ...request, pinned: pinned.value } };
    clearTimeout(checkTimer);
    if (!busy) void analyseWaiting();
  });
}

// One request at a time: edits made meanwhile collapse into the newest.
async function analyseWaiting(): Promise<void> {
  busy = true;
  while (waiting) {
    const { id, request } = waiting;
    waiting = undefined;
    const analysis = await askCompiler((compiler) => compiler.analyse(request)).catch(failedAnalysis);
    if (id !== openId.peek()) continue;
    batch(() => {
      if (analysis.products) products.value = analysis.products;
      status.value = analysis.products ? "fresh" : "broken";
    });
    if (!waiting) checkTimer = setTimeout(check, pauseBeforeCheckMs, request.project, analysis.diagnostics);
  }
  busy = false;
}

async function check(checked: PlaygroundProject, ours: Diagnostic[]): Promise<void> {
  const compilerWorks = !ours.some(({ code }) => code === failureCode);
  const theirs = compilerWorks ? await askCompiler((compiler) => compiler.check(checked)).catch(() => []) : [];
  if (checked !== project.peek()) return;
  // sigline and TypeScript both report a syntax error.
  const isRepeat = (one: Diagnostic): boolean =>
    ours.some(({ location, message }) => location?.line === one.location?.line && message.includes(one.message));
  findings.value = { project: checked, diagnostics: [...ours, ...theirs.filter((one) => !isRepeat(one))] };
}

const failureCode = "compiler-failed";

function failedAnalysis(error: Error): ProjectAnalysis {
  return { diagnostics: [{ severity: "error", code: failureCode, message: error.message }] };
}
