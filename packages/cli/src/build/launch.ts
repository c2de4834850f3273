// The entry of dist/launch.cjs: the only code of a built file that Node must compile on every run.
// It must export nothing, since an ES module has no `module.exports`.
import { readFileSync } from "node:fs";
import { evaluateWithCodeCache, purposeOf } from "../start/code-cache.js";
import type { Launch, Payload, Place } from "./payload.js";

declare const payload: Payload;

/** `__filename` exists only in CommonJS, and `import.meta` cannot even be written there. */
function ownPlace(): Place {
  if (typeof __filename === "string") return { file: __filename, tracedName: __filename };
  const { prepareStackTrace, stackTraceLimit } = Error;
  Error.stackTraceLimit = 1;
  Error.prepareStackTrace = (_, [site]) => site?.getFileName();
  const tracedName = new Error().stack as string;
  Object.assign(Error, { prepareStackTrace, stackTraceLimit });
  const isUrl = tracedName.startsWith("file:");
  return { file: isUrl ? process.getBuiltinModule("node:url").fileURLToPath(tracedName) : tracedName, tracedName };
}

const { file, tracedName } = ownPlace();
const { holder, divider, commentEnd, lineOffset, edition, modules } = payload;
// Bun gives a function's text without its comments.
const held = process.versions.bun ? readFileSync(file, "utf8") : holder.toString();
const [, code = "", specLines = ""] = held.split(`${divider} `);
const text = code.replaceAll(commentEnd, "*/");

const { value, saveCode } = evaluateWithCodeCache({ text, file, lineOffset, edition }, purposeOf(process.argv));
if (saveCode) process.on("exit", (status) => status === 0 && saveCode());
const launch: Launch = { file, tracedName, modules, specLines };
(value as (require: unknown, launch: Launch) => void)(process.getBuiltinModule, launch);
