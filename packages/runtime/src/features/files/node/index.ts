import type { FilesPart } from "../../../core/program.js";
import { createFilesPart } from "../index.js";
import { diskFiles } from "./disk.js";
import { nodeStreams } from "./streams.js";

export const openFiles: FilesPart["openFiles"] = createFilesPart({
  filesIn: ({ cwd }) => diskFiles(cwd),
  streams: nodeStreams,
}).openFiles;
