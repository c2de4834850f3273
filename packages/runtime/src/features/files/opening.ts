import { standardStreamWord } from "@sigline/spec/model";
import type { Fault } from "../../core/fault.js";
import type { CallFiles, FileToRead, FileToWrite } from "../../core/files.js";
import type { Host } from "../../core/host.js";
import { FileProblem, type FileWord, fileFault } from "./faults.js";
import { standardInputFile, toOutput } from "./standard.js";

/** The files of one call. Opening them reads nothing and changes nothing. */
export class OpenFiles {
  readonly inputs: Map<FileWord, FileToRead> = new Map();
  readonly outputs: Map<FileWord, FileToWrite> = new Map();
  /** The faults of the files that could not be opened. */
  readonly faults: Fault[] = [];
  #host: Host;
  #files: CallFiles | undefined;
  /** Which word has claimed stdin, and each output file. */
  #owners = new Map<string | 0, FileWord>();

  constructor(words: FileWord[], host: Host, files: CallFiles | undefined) {
    this.#host = host;
    this.#files = files;
    for (const word of words) {
      try {
        this.#open(word);
      } catch (error) {
        this.faults.push(fileFault(word, error));
      }
    }
  }

  close(): void {
    for (const file of [...this.inputs.values(), ...this.outputs.values()]) file.close();
  }

  #open(word: FileWord): void {
    const { use, kind } = word.field.options.file ?? {};
    if (use === "path" && !kind) return;
    if (word.path === "") throw new FileProblem("missing", "the path is empty");
    if (use === "write") this.#openToWrite(word);
    else if (use !== "path") this.#openToRead(word);
    else if (this.#fileSystem().isFolder(word.path) !== (kind === "dir"))
      throw new FileProblem("unusable", kind === "dir" ? "it is not a folder" : "it is a folder, not a file");
  }

  #openToRead(word: FileWord): void {
    const { path } = word;
    if (path !== standardStreamWord && this.#files?.standardStreamAt?.(path) !== 0)
      return void this.inputs.set(word, this.#fileSystem().toRead(path));
    const { stdin } = this.#host;
    if (!stdin) throw new FileProblem("unusable", "this run has none", "Give the path of a file.");
    this.#claim(0, word, "reads", "Only one can read standard input. Give a file for the other.");
    this.inputs.set(word, standardInputFile(stdin));
  }

  #openToWrite(word: FileWord): void {
    const stream = word.path === standardStreamWord ? 1 : this.#files?.standardStreamAt?.(word.path);
    const output = stream === 1 ? this.#host.stdout : stream === 2 ? this.#host.stderr : undefined;
    const file = output ? toOutput(output) : this.#fileSystem().toWrite(word.path);
    this.outputs.set(word, file);
    if (file.replacement) this.#claim(file.replacement.key, word, "writes", "Give each a file of its own.");
  }

  #claim(key: string | 0, word: FileWord, verb: string, hint: string): void {
    const owner = this.#owners.get(key);
    if (owner) throw new FileProblem("taken", `${owner.name} ${verb} it already`, hint);
    this.#owners.set(key, word);
  }

  #fileSystem(): CallFiles {
    if (this.#files) return this.#files;
    throw new FileProblem("unusable", "there is no file system here");
  }
}
