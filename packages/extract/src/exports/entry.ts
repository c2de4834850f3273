import type { ModuleHandler } from "@sigline/spec";
import type ts from "typescript";
import type { Value } from "./value.js";

/** A value that becomes a command or a group, before its signatures are read. */
export interface Entry extends Value {
  kind: "function" | "sequence" | "class" | "group" | "unreadable";
  /** As it is declared. */
  name: string;
  /** Where diagnostics point. */
  at: ts.Node;
  target: Target;
  members: Entry[];
  /** It runs when no word names one of its siblings. */
  isDefault?: boolean;
  /** Why an unreadable one is. */
  reason?: string;
}

/** How to reach a value at run time. */
export interface Target extends Pick<ModuleHandler, "module" | "export" | "member" | "main"> {
  /** The properties from an instance of the class at `member`. */
  method?: string[];
}

export function memberTarget(target: Target, key: string): Target {
  if (target.method) return { ...target, method: [...target.method, key] };
  if (target.export === undefined && !target.main) return { ...target, export: key };
  return { ...target, member: [...(target.member ?? []), key] };
}
