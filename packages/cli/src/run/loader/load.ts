// What Node gets as the text of a module that is imported.
import { readFileSync } from "node:fs";
import type { LoadFnOutput, LoadHook, LoadHookContext } from "node:module";
import { basename, extname } from "node:path";
import { isJsonObject } from "@sigline/spec/model";
import { tellWatcherOf } from "../../cache/watch-log.js";
import { type Bridge, bridgeOf, bridgeToCommonJs, bridgeToModule, standIn, textModule } from "./bridge.js";
import { compiledOf, fileOf, isOwnCode } from "./own-files.js";
import { type Steps, settled } from "./steps.js";

type NextLoad = Parameters<LoadHook>[2];

export function* load(url: string, context: LoadHookContext, next: NextLoad): Steps<LoadFnOutput> {
  const bridge = bridgeOf(url);
  if (bridge)
    return moduleOf((yield* isCommonJs(bridge, context, next)) ? bridgeToCommonJs(bridge) : bridgeToModule(bridge));
  const file = fileOf(url);
  if (!file) return yield* settled(next(url, context));
  tellWatcherOf(file);

  const type = context.importAttributes?.type ?? (extname(file) === ".txt" ? "text" : undefined);
  if (type === "text" || type === "bytes") return moduleOf(textModule(readFileSync(file), type));
  if (type === undefined && isRequiredData(file)) return moduleOf(standIn(url, keysOf(file)));
  if (type === undefined && isOwnCode(file)) {
    const { format, code, names } = compiledOf(file, { isFresh: /[?#]/.test(url) });
    if (code === undefined) return yield* settled(next(url, { ...context, format }));
    // Do not give Node the CommonJS text, since it would run it with a `require` that lacks its cache.
    return moduleOf(format === "module" ? code : standIn(url, names));
  }
  try {
    return yield* settled(next(url, context));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ERR_UNKNOWN_FILE_EXTENSION") throw error;
    const message = `${basename(file)} cannot be imported: it is neither code nor JSON.`;
    throw Object.assign(new TypeError(message), { code: "ERR_UNKNOWN_FILE_EXTENSION" });
  }
}

function moduleOf(source: string): LoadFnOutput {
  return { format: "module", source, shortCircuit: true };
}

function isRequiredData(file: string): boolean {
  return [".json", ".node"].includes(extname(file));
}

function* isCommonJs({ url }: Bridge, context: LoadHookContext, next: NextLoad): Steps<boolean> {
  const file = fileOf(url);
  if (!file) return url.startsWith("node:");
  if (isOwnCode(file)) return compiledOf(file).format === "commonjs";
  if (extname(file) !== ".js" && extname(file) !== "") return isRequiredData(file) || extname(file) === ".cjs";
  // Ask Node which format an installed file has.
  return (yield* settled(next(url, { ...context, format: undefined }))).format !== "module";
}

function keysOf(file: string): string[] {
  try {
    const value: unknown = extname(file) === ".json" && JSON.parse(new TextDecoder().decode(readFileSync(file)));
    return isJsonObject(value) ? Object.keys(value) : [];
  } catch {
    // `require` will report the error.
    return [];
  }
}
