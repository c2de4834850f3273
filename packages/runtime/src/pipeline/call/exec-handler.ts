import type { ExecHandler, Handler } from "@sigline/spec";
import type { Call } from "../../core/outcome.js";
import type { Program } from "../../core/program.js";
import { suppliedHandler } from "./functions.js";

const isExec = (handler: Handler | undefined): handler is ExecHandler => handler !== undefined && "exec" in handler;

/** The program that runs a call: its own, or that of the nearest group if nothing else would run it. */
export function execHandlerOf(program: Program, { route, signature }: Call): ExecHandler | undefined {
  if (isExec(signature.handler)) return signature.handler;
  const inherited = signature.handler ? undefined : route.groups.map(({ handler }) => handler).findLast(isExec);
  return inherited && !suppliedHandler(program, route, undefined) ? inherited : undefined;
}
