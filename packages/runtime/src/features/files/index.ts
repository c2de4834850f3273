import { type Converted, failed } from "../../core/conversion.js";
import type { CallFiles } from "../../core/files.js";
import type { OwningHost } from "../../core/host.js";
import type { Call, Refusal } from "../../core/outcome.js";
import type { FilesPart, Program } from "../../core/program.js";
import { execHandlerOf } from "../../pipeline/call/functions.js";
import { FilesInUse } from "./call.js";
import { originAt, readContents } from "./contents.js";
import { type FileWord, fileFault } from "./faults.js";
import type { NodeStreams } from "./handles.js";
import { OpenFiles } from "./opening.js";
import { fileWordsOf, withReplaced } from "./words.js";

/** What Node has, and a browser lacks. */
interface FilePlatform {
  /** The file system for a host that has no `files`. */
  filesIn?(host: OwningHost): CallFiles;
  streams?: NodeStreams;
}

export function createFilesPart({ filesIn, streams }: FilePlatform = {}): FilesPart {
  return {
    async openFiles(program, given, host): Promise<Call | Refusal> {
      const words = fileWordsOf(given);
      const files = new OpenFiles(words, host, host.files ?? filesIn?.(host));
      const contents = files.faults.length === 0 ? await contentsOf(files, program) : new Map<FileWord, Converted>();
      if (files.faults.length > 0) {
        files.close();
        return { ...given, kind: "refusal", faults: files.faults };
      }

      const replacing = (key: "json" | "value") => new Map([...contents].map(([word, one]) => [word, one[key]]));
      const inUse = new FilesInUse(files, program, given, host, streams);
      const call: Call = {
        ...given,
        input: withReplaced(given.input, replacing("json"), words),
        values: withReplaced(given.values, replacing("value"), words),
        files: {
          watch: (handler) => inUse.watch(handler),
          handOver: (parameters) => inUse.handOver(parameters),
          lend: () => withReplaced(call.input, inUse.lentPaths(), words),
          originIn: (parameter, keys) => {
            const word = words.find(({ field }) => field.parameter.name === parameter);
            const content = word && contents.get(word);
            return content && originAt(content, keys);
          },
          writeOut: () => inUse.writeOut(),
          awaitLateWrites: (note) => inUse.awaitLateWrites(note),
          replace: () => inUse.replace(),
          warnNotReplaced: () => inUse.warnNotReplaced(),
          close: () => inUse.close(),
        },
        // Open streams only for a function call: `sigline parse` and `exec` pass on paths, and must not consume a pipe.
        async execute(outer, body) {
          if (!execHandlerOf(program, call)) call.values = withReplaced(call.values, await inUse.values(), words);
          return given.execute(outer, body);
        },
      };
      return call;
    },
  };
}

/** Reads the `@contents` files. Any problem is added to the faults. */
async function contentsOf(files: OpenFiles, program: Program): Promise<Map<FileWord, Converted>> {
  const contents = new Map<FileWord, Converted>();
  for (const [word, file] of files.inputs) {
    if (word.field.options.file?.use !== "contents") continue;
    const conversion = await readContents(word, file, program).catch((error) => [fileFault(word, error)]);
    if (!failed(conversion)) contents.set(word, conversion);
    else for (const fault of conversion) files.faults.push(fault);
  }
  return contents;
}
