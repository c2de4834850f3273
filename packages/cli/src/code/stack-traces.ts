/** Maps a zero-based position in a script to `path:line:column` in the source. */
export type OriginFinder = (script: string, line: number, column: number) => string | undefined;

/** Maps stack traces to the sources on demand. Node's own support would read every source map at every start. */
export function mapStackTraces(originOf: OriginFinder): void {
  const format = Error.prepareStackTrace ?? ((error, sites) => [error, ...sites].join("\n    at "));
  Error.prepareStackTrace = (error, sites) => {
    const stack: unknown = format(error, sites);
    if (typeof stack !== "string") return stack;
    // Search for each frame after the previous frame, since a mapped position may equal another frame's unmapped
    // position.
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
        // An unmapped trace is still useful.
      }
    }
    return done + rest;
  };
}
