// Checks that the functions named in a hand-written spec exist. Validation cannot, since it reads no code.
import { basename } from "node:path";
import type { Diagnostic } from "@sigline/spec";
import type { JsonNode } from "@sigline/spec/jsonc";
import { nearest } from "@sigline/spec/wording";
import type { Declarations } from "./declarations.js";
import { items, member, type SpecJson } from "./spec-json.js";

const holdsData = /^(x-.*|schema|returns|implies|arguments|whenGiven)$/;

/** The handlers, providers, hooks and other functions that a spec names in the user's own files. */
export function referencesIn(node: JsonNode): JsonNode[] {
  if (node.type === "array") return (node.children ?? []).flatMap(referencesIn);
  if (node.type !== "object") return [];
  if (String(member(node, "module")?.value).startsWith(".")) return [node];
  return (node.children ?? []).flatMap(({ children: [key, value] = [] }) =>
    value && !holdsData.test(key?.value) ? referencesIn(value) : [],
  );
}

/** What is wrong with a reference, if anything. `declarations` are those of its module, if that exists. */
export function faultOf(
  reference: JsonNode,
  declarations: Declarations | undefined,
  { locate }: SpecJson,
): Diagnostic | undefined {
  const module = member(reference, "module") as JsonNode;
  const warning = (node: JsonNode, code: string, message: string, hint: string): Diagnostic => ({
    severity: "warning",
    code,
    message,
    hint,
    location: locate(node),
  });
  if (!declarations)
    return warning(module, "no-such-module", `${module.value} does not exist.`, "Paths start from the spec's folder.");
  // The value that a module passes to `main` is not an export.
  if (member(reference, "main")?.value) return undefined;

  const nodes = [member(reference, "export"), ...items(reference, "member")];
  const names: string[] = nodes.map((node) => node?.value ?? "default");
  for (const [index, name] of names.entries()) {
    const known = declarations.namesIn(names.slice(0, index));
    if (known.includes(name)) continue;
    const [node, meant] = [nodes[index], nodes[index] && nearest(name, known)];
    // If code can add names at run time, only a near miss counts as a mistake.
    if (!meant && (index > 0 || !declarations.showsAllExports)) return undefined;
    const message =
      index === 0
        ? `${basename(module.value)} has no export "${name}".`
        : `${names.slice(0, index).join(".")} has no member "${name}".`;
    const hint = meant ? `Did you mean "${meant}"?` : 'Export it there, or name another function with "export".';
    const fix = meant ? { title: `Change to "${meant}"`, text: JSON.stringify(meant) } : undefined;
    return { ...warning(node ?? module, "no-such-export", message, hint), fix };
  }
  return undefined;
}
