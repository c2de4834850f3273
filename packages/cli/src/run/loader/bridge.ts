// Small generated ES modules that connect an import to CommonJS, JSON or text.
import { helpersCode, type ImportRequest, namespaceName } from "../compile/compiled.js";

/** A request, with its resolved URL. */
export interface Bridge extends ImportRequest {
  url: string;
}

const scheme = "sigline-bridge:";
const quoted = JSON.stringify;

export function bridgeUrl(bridge: Bridge): string {
  return scheme + encodeURIComponent(JSON.stringify(bridge));
}

export function bridgeOf(url: string): Bridge | undefined {
  return url.startsWith(scheme) ? JSON.parse(decodeURIComponent(url.slice(scheme.length))) : undefined;
}

/** `import()` treats a namespace with a `then` as a promise, and returns the resolved value. */
const asResult = "export const then = (resolve) => resolve(namespace);";
const asNamed = `export { namespace as ${quoted(namespaceName)} };`;

/** For a target that has turned out to be an ES module. */
export function bridgeToModule({ url, kind, names = [] }: Bridge): string {
  if (kind === "star") return `export * from ${quoted(url)};`;
  const imported = `import * as namespace from ${quoted(url)};`;
  if (kind === "dynamic") return `${imported} ${asResult}`;
  return `${imported} ${asNamed} export { ${names.map((name) => quoted(name))} } from ${quoted(url)};`;
}

export function bridgeToCommonJs({
  url,
  kind,
  names = [],
  passedOn,
  from = url,
  hasNodeDefault = false,
}: Bridge): string {
  // Use both lists of names, since Node and the compiler each find names that the other misses.
  if (kind === "star")
    return `export * from ${quoted(url)}; ${requiring(url, from, true, withoutDefault(names), withoutDefault(names))}`;
  return `${requiring(url, from, hasNodeDefault, names, passedOn)} ${kind === "dynamic" ? asResult : asNamed}`;
}

/** The stand-in for a file imported without a request: by a computed name, by a package, or as the entry. */
export function standIn(url: string, names: string[]): string {
  return requiring(url, url, true, ["default", ...withoutDefault(names)]);
}

export function textModule(bytes: Buffer, type: "text" | "bytes"): string {
  if (type === "text") return `export default ${quoted(new TextDecoder().decode(bytes))};`;
  return `export default new Uint8Array(Buffer.from("${bytes.toString("base64")}", "base64"));`;
}

function withoutDefault(names: string[]): string[] {
  return names.filter((name) => name !== "default");
}

function requiring(
  url: string,
  from: string,
  hasNodeDefault: boolean,
  names: string[],
  passedOn: string[] = [],
): string {
  const followed = new Set(passedOn);
  const exports = names.map((name, at) => {
    const read = `_${at} = namespace[${quoted(name)}]`;
    const follow = followed.has(name)
      ? ` ${helpersCode}.follow(namespace, ${quoted(name)}, (value) => { _${at} = value; });`
      : "";
    return `let ${read}; export { _${at} as ${quoted(name)} };${follow}`;
  });
  return `const namespace = ${helpersCode}.required(${quoted(url)}, ${quoted(from)}, ${hasNodeDefault}); ${exports.join(" ")}`;
}
