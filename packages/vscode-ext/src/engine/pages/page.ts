import { helpPage, markdownPage, type Page } from "@sigline/runtime/help";
import { type Spec, stringifySpec } from "@sigline/spec";
import { rootRoute, routeTo } from "@sigline/spec/model";
import type { PreviewView } from "../../protocol.js";
import { jsonContent } from "./json.js";

/** One view of one command. `specText` is the spec as extracted, without the version that `spec` has gained. */
export function pageOf(
  spec: Spec,
  specText: string,
  request: { command: string[]; view: PreviewView; columns: number },
): Page {
  const route = routeTo(spec, request.command) ?? rootRoute(spec);
  if (request.view === "help") return helpPage(route, request.columns);
  if (request.view === "markdown") return markdownPage(route);
  const text = stringifySpec(route.path.length > 0 ? route.command : JSON.parse(specText));
  return { content: [{ tag: "pre", children: jsonContent(text) }], text };
}
