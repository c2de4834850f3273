import type { ModuleHandler } from "@sigline/spec";
import type ts from "typescript";
import type { TracedValue } from "./value.js";

/** A value that becomes a command or a group, before its signatures are read. */
export interface ExportEntry extends TracedValue {
  kind: "function" | "sequence" | "class" | "group" | "endless";
  /** The declared name. */
  name: string;
  /** Where diagnostics point. */
  at: ts.Node;
  access: Access;
  members: ExportEntry[];
  /** The group's `@context` functions, which are not among its members. */
  providers?: ExportEntry[];
  /** The entry runs when no word names one of its siblings. */
  isDefault?: boolean;
}

/** How to reach a value at run time. */
export interface Access extends Pick<ModuleHandler, "module" | "export" | "member" | "main"> {
  /** The property path from an instance of the class at `member`. */
  method?: string[];
  /** For a class held in a field: the path from each enclosing instance to the next class. `method` follows these. */
  through?: string[][];
  /** The first set-up module between the source and the value, which may be `module` itself. */
  setup?: string;
}

export function memberAccess(access: Access, key: string): Access {
  if (access.method) return { ...access, method: [...access.method, key] };
  if (access.export === undefined && !access.main) return { ...access, export: key };
  return { ...access, member: [...(access.member ?? []), key] };
}

/** The access path for the members of an instance of the class at `access`. */
export function instanceAccess(access: Access): Access {
  const { method, through = [] } = access;
  return { ...access, method: [], ...(method && { through: [...through, method] }) };
}

/** For each instance on the way, the properties to follow from it. */
export function instancePaths({ method, through = [] }: Access): string[][] {
  return method ? [...through, method] : [];
}
