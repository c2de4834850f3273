import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Spec } from "@sigline/spec";
import { transform } from "esbuild";
import { distFolder } from "../installation.js";
import { factsName, scopeName } from "../modules/bundle-api.js";
import { packSpec } from "../packed/packed-spec.js";
import { payloadName, placeName } from "./runtime-bundle.js";
import type { UserBundle } from "./user-bundle.js";

/** The user's code starts on the line after these, wherever it stands. */
export const linesBeforeUserCode = 2;

/**
 * The code of a built file. It has no `import`, `export` or top-level `await`, so that it runs as either kind of module.
 *
 * Most of it is one string, which Node only skims, and which `launch.ts` evaluates with V8's code cache. The user's
 * code stays outside the string when it needs Node's own loader: for `import()`, or for a source map.
 */
export async function fileText(spec: Spec, user: UserBundle, runtime: string): Promise<string> {
  const isInText = !user.map && !/\bimport\s*\(/.test(user.code);
  const modules = `function (${scopeName}, require, ${factsName}) {\n${user.code}}`;
  const declaration = isInText ? `${payloadName}.modules = ${modules};\n` : "";
  const text = `(function (require, ${placeName}, ${payloadName}) { "use strict"; ${declaration}${runtime}})`;
  const outside = isInText ? "" : `modules: ${modules},\n`;
  const head = `#!/usr/bin/env node\n"use strict"; const payload = { ${outside}`;
  const edition = createHash("sha256").update(text).digest("base64url").slice(0, 16);
  // esbuild picks the quotes that need the fewest escapes.
  const packed = await transform(`payload.spec = ${JSON.stringify(packSpec(spec))}`, { minify: true });
  const launcher = readFileSync(join(distFolder, "launch.cjs"), "utf8");
  return `${head}text: ${asLiteral(text)},
lineOffset: ${head.split("\n").length - 1}, edition: "${edition}" };
${packed.code}\
((require) => {${launcher}})(process.getBuiltinModule);\n`;
}

/** A string literal with the text's own lines, so that it can be read, and line numbers in stack traces stay true. */
function asLiteral(text: string): string {
  return `'${text.replace(/['\\]/g, "\\$&").replaceAll("\r", "\\r").replaceAll("\n", "\\n\\\n")}'`;
}
