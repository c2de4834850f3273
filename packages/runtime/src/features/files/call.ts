import { checksLines, hooksIn, lineageOf } from "@sigline/spec/model";
import type { Fault } from "../../core/fault.js";
import type { FileToRead, FileToWrite, Replacement } from "../../core/files.js";
import { refusalOf } from "../../core/front-end.js";
import type { OwningHost } from "../../core/host.js";
import type { Call } from "../../core/outcome.js";
import type { LineCheck, Program } from "../../core/program.js";
import { type UsageError, usageErrorOf } from "../../core/usage-error.js";
import { currentRun, failRun } from "../../pipeline/call/current.js";
import { reportFailure } from "../../pipeline/print/failure.js";
import { isOutputError, writeNotice } from "../../pipeline/print/write.js";
import {
  aboutLateWrites,
  FileProblem,
  type FileWord,
  fileFailureText,
  fileFault,
  inFile,
  notReplaced,
  shortName,
} from "./faults.js";
import { blobOf, type Handle, itemsOf, type NodeStreams, webReadable, webWritable } from "./handles.js";
import { Handovers } from "./handovers.js";
import { type OutputStream, waitForWrites } from "./late-writes.js";
import type { OpenFiles } from "./opening.js";
import { BadRecord } from "./records.js";

/** A call's open files, from the start of the handler until the outputs replace the old files. */
export class FilesInUse {
  #handles = new Map<FileWord, Handle>();
  #handovers: Handovers | undefined;
  /** How many calls of the handler are still running. */
  #running = 0;
  /** Waits for the timers and the I/O that were started since the handler was called. */
  #whenIdle?: () => Promise<void>;
  #fail: (error: unknown) => void = () => {};
  /** Rejects on a stream error that the handler has no listener for. */
  #failed: Promise<never> = this.#nextFailure();

  constructor(
    private readonly files: OpenFiles,
    private readonly program: Program,
    private readonly call: Call,
    private readonly host: OwningHost,
    private readonly streams: NodeStreams | undefined,
  ) {
    if (hooksIn(lineageOf(call.route)).length > 0) this.#handovers = new Handovers(files);
  }

  /** The values that a JavaScript handler receives instead of the paths. */
  async values(): Promise<Map<FileWord, unknown>> {
    for (const word of this.#streamWords()) this.#handles.set(word, await this.#handleOf(word));
    return new Map([...this.#handles].map(([word, { value }]) => [word, value]));
  }

  /** Hands these parameters' streams to one function. Streams that another function has used are recreated. */
  async handOver(parameters: string[]): ReturnType<NonNullable<Call["files"]>["handOver"]> {
    const renewed = new Map<unknown, unknown>();
    const failers: ReturnType<Handovers["begin"]>[] = [];
    for (const word of this.#streamWords().filter(({ field }) => parameters.includes(field.parameter.name))) {
      const old = this.#handovers?.has(word) ? this.#handles.get(word) : undefined;
      // A Blob can be read again, so it needs no replacement.
      if (old?.value instanceof Blob) continue;
      // If a hook calls `next` again while the last call is running, that call counts as abandoned.
      const dropsLast = this.#running > 0 || this.#handovers?.hasFailed(word) === true;
      if (!dropsLast) await old?.end?.();
      old?.destroy?.();
      if (this.#handovers) failers.push(this.#handovers.begin(word, dropsLast));
      if (!old) continue;
      this.#failed = this.#nextFailure();
      const handle = await this.#handleOf(word);
      this.#handles.set(word, handle);
      renewed.set(old.value, handle.value);
    }
    return { renewed, fail: (failure) => void failers.map((fail) => fail(failure)) };
  }

  /** The temporary paths that an `exec` program receives instead of its output files. */
  lentPaths(): Map<FileWord, unknown> {
    return new Map(this.#replaced().map(([word, { replacement }]) => [word, replacement?.lend?.() ?? word.path]));
  }

  /** Returns the handler's result once its writes are flushed, so that a full disk fails the call before clean-up. */
  watch(handler: () => Promise<unknown>): Promise<unknown> {
    const settled = async (): Promise<unknown> => {
      const returned = await handler();
      // `return from.pipe(to)` gives `to`.
      const isOutput = [...this.files.outputs.keys()].some((word) => this.#handles.get(word)?.value === returned);
      const result = isOutput ? undefined : returned;
      for (const handle of this.#handles.values()) await handle.settle?.(result !== undefined);
      await this.#flush();
      return result;
    };
    this.#running++;
    if (this.files.outputs.size > 0) this.#whenIdle ??= this.host.trackWork?.();
    return Promise.race([settled(), this.#failed]).finally(() => this.#running--);
  }

  async writeOut(): Promise<void> {
    // A generator may have written more while its items were printed.
    for (const [word] of this.#replaced()) await this.#handles.get(word)?.settle?.(true);
    await this.#flush();
    this.#forReplaced((replacement) => replacement.prepare());
  }

  async awaitLateWrites(note?: string): Promise<void> {
    const open = (): [FileWord, OutputStream][] =>
      [...this.#handles].flatMap(([word, { output }]) =>
        output?.isOpen() && this.#isWhole(word) ? [[word, output]] : [],
      );
    const streams = open().map(([, stream]) => stream);
    const isInTime =
      streams.length === 0 || !this.#whenIdle || (await waitForWrites(streams, this.#whenIdle(), this.#failed));
    const unended = open();
    const empty = unended.find(([word, { writes }]) => writes === 0 && this.files.outputs.get(word)?.replacement);
    if (!isInTime && empty) throw new Error(aboutLateWrites.nothingWritten(empty[0].path));

    const run = currentRun();
    for (const [{ path }, stream] of unended) {
      if (!isInTime) void writeNotice(this.host, aboutLateWrites.closedEarly(path));
      stream.onLateWrite = () => {
        stream.onLateWrite = undefined;
        const error = new Error(aboutLateWrites.tooLate(path, note));
        if (run) failRun(run, error);
        else void reportFailure(error, this.host);
      };
    }
    for (const [word, handle] of this.#handles) if (!this.#handovers?.hasFailed(word)) await handle.end?.();
    for (const [word, { replacement }] of this.files.outputs)
      if (replacement && this.#handovers?.hasFailed(word)) await writeNotice(this.host, notReplaced(word.path));
    await this.#flush();
    if (this.#replaced().length > 0) await this.#releaseInputs();
  }

  replace(): void {
    // Hold signals back, so that none ends the process between two files or leaves a temporary file behind.
    const letSignalsIn = this.#replaced().length > 0 ? this.host.relaySignals?.(() => {}) : undefined;
    try {
      this.#forReplaced((replacement) => replacement.prepare());
      this.#forReplaced((replacement) => replacement.replace());
    } finally {
      for (const [, file] of this.#replaced()) file.close();
      letSignalsIn?.();
    }
  }

  async warnNotReplaced(): Promise<void> {
    for (const [{ path }, { replacement }] of this.files.outputs)
      if (replacement) await writeNotice(this.host, notReplaced(path));
  }

  close(): void {
    for (const handle of this.#handles.values()) handle.destroy?.();
    this.files.close();
  }

  /** An input that was not read to its end is still open, and may be the file to replace. */
  async #releaseInputs(): Promise<void> {
    for (const [word, file] of this.files.inputs) {
      if (!file.release) continue;
      this.#handles.get(word)?.destroy?.();
      await file.release();
    }
  }

  #nextFailure(): Promise<never> {
    const failed = new Promise<never>((_, reject) => {
      this.#fail = reject;
    });
    failed.catch(() => {});
    return failed;
  }

  #streamWords(): FileWord[] {
    const { inputs, outputs } = this.files;
    return [...[...inputs.keys()].filter(({ field }) => field.options.file?.use === "read"), ...outputs.keys()];
  }

  async #handleOf(word: FileWord): Promise<Handle> {
    const { as = "bytes", class: wanted } = word.field.options.file ?? {};
    const failure = (error: unknown): Promise<unknown> => this.#failure(word, error);
    const fail = (error: unknown): void => this.#fail(error);
    const output = this.files.outputs.get(word);
    if (output && wanted === "WritableStream") return webWritable(output, failure);
    if (output && this.streams) return this.streams.writable(output, failure, fail);
    if (output) throw new Error("A Writable cannot be made without Node. Take a WritableStream.");
    const file = this.files.inputs.get(word) as FileToRead;
    const items = itemsOf(word, file, this.program, failure, {
      check: this.#lineCheckOf(word),
      secrets: this.host.secrets,
    });
    if (wanted === "ReadableStream") return webReadable(items);
    if (wanted === "Readable") return this.streams?.readable(items, as, fail) ?? { value: items };
    if (!wanted) return { value: items };
    return { value: await blobOf(word, file).catch(async (error) => Promise.reject(await failure(error))) };
  }

  /** The schema's module is user code, so it loads only with the first line, once the handler is running. */
  #lineCheckOf({ field: { parameter, parent } }: FileWord): LineCheck | undefined {
    if (parent || !checksLines(parameter)) return undefined;
    const { program, call } = this;
    let loaded: LineCheck | undefined;
    return async (line) => {
      loaded ??= await (await program.parts.standardSchemas()).lineCheckOf(program, call, parameter);
      return loaded(line);
    };
  }

  /** Under hooks, an output is complete only if a function took the file and did not fail. */
  #isWhole(word: FileWord): boolean {
    const handovers = this.#handovers;
    return !handovers || (handovers.has(word) && !handovers.hasFailed(word));
  }

  #replaced(): [FileWord, FileToWrite][] {
    return [...this.files.outputs].filter(
      ([word, file]) => file.replacement && this.#isWhole(word) && !this.#handles.get(word)?.output?.isWithdrawn(),
    );
  }

  async #flush(): Promise<void> {
    for (const [word, file] of this.files.outputs)
      if (this.#handles.has(word))
        await file.flush().catch(async (error) => Promise.reject(await this.#failure(word, error)));
  }

  #forReplaced(step: (replacement: Replacement) => void): void {
    for (const [word, { replacement }] of this.#replaced()) {
      try {
        if (replacement) step(replacement);
      } catch (error) {
        throw new Error(fileFailureText(word, error));
      }
    }
  }

  async #failure(word: FileWord, error: unknown): Promise<unknown> {
    if (error instanceof BadRecord) {
      const faults = error.faults.map((fault) => inFile(fault, word.field));
      return this.#refusal(faults, `${shortName(word)}:${error.line}: `);
    }
    if (error instanceof FileProblem) return this.#refusal([fileFault(word, error)]);
    const { code } = Object(error);
    return isOutputError(error) || !code ? error : Object.assign(new Error(fileFailureText(word, error)), { code });
  }

  async #refusal(faults: Fault[], place = ""): Promise<UsageError> {
    const problems = (await this.program.parts.problems()).problemsOf(refusalOf(this.call, faults));
    return usageErrorOf(problems.map((problem) => ({ ...problem, message: place + problem.message })));
  }
}
