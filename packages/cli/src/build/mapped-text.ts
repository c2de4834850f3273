import { decode, encode, type SourceMapMappings } from "@jridgewell/sourcemap-codec";

export interface SourceMap {
  version: 3;
  sources: string[];
  sourcesContent: (string | null)[];
  mappings: string;
}

export interface Mapped {
  code: string;
  map?: SourceMap;
}

/** Joins the pieces with line breaks, and merges their source maps. */
export function joinLines(pieces: (Mapped | string)[]): Mapped {
  const all = pieces.map((piece): Mapped => (typeof piece === "string" ? { code: piece } : piece));
  const code = all.map((piece) => piece.code).join("\n");
  if (!all.some(({ map }) => map)) return { code };
  const joined: SourceMap = { version: 3, sources: [], sourcesContent: [], mappings: "" };
  const lines = all.flatMap(({ code: text, map }): SourceMapMappings => {
    const [own, first] = [decode(map?.mappings ?? ""), joined.sources.length];
    joined.sources.push(...(map?.sources ?? []));
    joined.sourcesContent.push(...(map?.sourcesContent ?? []));
    // A segment's name is dropped, since stack traces do not use it.
    return text
      .split(/\r\n?|[\n\u2028\u2029]/)
      .map((_, line) =>
        (own[line] ?? []).map((one) => (one.length === 1 ? one : [one[0], one[1] + first, one[2], one[3]])),
      );
  });
  return { code, map: { ...joined, mappings: encode(lines) } };
}

/** The comment that links a file to its source map. */
export function mapLink(fileName: string): string {
  return `//# sourceMappingURL=${encodeURIComponent(fileName)}.map\n`;
}

/** Code with its source map in an inline comment, which esbuild reads. */
export function withInlineMap({ code, map }: Mapped): string {
  const encoded = map && Buffer.from(JSON.stringify(map)).toString("base64");
  return map ? `${code}\n//# sourceMappingURL=data:application/json;base64,${encoded}` : code;
}
