/** Gives `path:line:column` in the source for a place in a script, whose line and column count from 0. */
export type OriginFinder = (script: string, line: number, column: number) => string | undefined;

/** Makes stack traces give the places in the sources. Node's own support would read every map at every start. */
export function mapStackTraces(originOf: OriginFinder): void {
  const format = Error.prepareStackTrace ?? ((error, sites) => [error, ...sites].join("\n    at "));
  Error.prepareStackTrace = (error, sites) => {
    const stack: unknown = format(error, sites);
    if (typeof stack !== "string") return stack;
    // Each frame is looked for after the one before it, since one's origin may be another's place.
    let [done, rest] = ["", stack];
    for (const site of sites) {
      const [name, line, column] = [site.getFileName() ?? "", site.getLineNumber() ?? 0, site.getColumnNumber() ?? 0];
      const place = `${name}:${line}:${column}`;
      const at = rest.indexOf(place);
      if (at < 0) continue;
      try {
        done += rest.slice(0, at) + (originOf(name, line - 1, column - 1) ?? place);
        rest = rest.slice(at + place.length);
      } catch {
        // Without its map, a trace still says what went wrong.
      }
    }
    return done + rest;
  };
}
