import { createExtractor } from "../packages/extract/dist/index.js";
import { nodeHost } from "../packages/extract/dist/node/index.js";
import { median } from "./measure.mjs";
import { sigline } from "./sources.mjs";
import { written } from "./subjects.mjs";

/** Milliseconds for one extractor to read a source again after an edit, as watch mode and the editor do. */
export function timeExtractionAgain(size) {
  const extractor = createExtractor(nodeHost());
  const times = Array.from({ length: size > 100 ? 6 : 21 }, (_, edit) => {
    const file = written(`extracted-${size}.ts`, sigline(size).replace("count = 1", `count = ${edit}`));
    const start = performance.now();
    const { spec } = extractor.extract(file);
    const ms = performance.now() - start;
    if (spec?.commands[0].parameters[1].schema.default !== edit) throw new Error("The edit was not extracted.");
    return ms;
  });
  return median(times.slice(1));
}
