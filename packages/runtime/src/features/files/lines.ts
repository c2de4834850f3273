import { limits } from "@sigline/spec/model";
import { encodingOf } from "@sigline/spec/text";
import { FileProblem, notText } from "./faults.js";

const [lineFeed, carriageReturn] = [0x0a, 0x0d];

export function joined(chunks: Uint8Array[]): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(chunks.reduce((sum, { length }) => sum + length, 0));
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.length;
  }
  return bytes;
}

/** Merges the first chunks until there are enough bytes to detect the encoding. */
async function* withWholeStart(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  let start: Uint8Array | undefined = new Uint8Array();
  for await (const chunk of chunks) {
    const bytes: Uint8Array = start?.length ? joined([start, chunk]) : chunk;
    start = start && bytes.length < 2 && bytes[0] !== lineFeed ? bytes : undefined;
    if (!start) yield bytes;
  }
  if (start?.length) yield start;
}

/** A file's text in pieces, without a BOM. */
export async function* textOf(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<string> {
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  const decode = (bytes?: Uint8Array): string => {
    try {
      return decoder?.decode(bytes, { stream: bytes !== undefined }) ?? "";
    } catch {
      throw notText();
    }
  };
  for await (const chunk of withWholeStart(chunks)) {
    decoder ??= new TextDecoder(encodingOf(chunk), { fatal: true });
    const text = decode(chunk);
    if (text) yield text;
  }
  decode();
}

async function* asUtf8(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  const rest = withWholeStart(chunks);
  const first = await rest.next();
  if (first.done) return;
  const all = (async function* () {
    yield first.value;
    yield* rest;
  })();
  if (encodingOf(first.value) === "utf-8") yield* all;
  else for await (const text of textOf(all)) yield new TextEncoder().encode(text);
}

/** Splits the bytes at line ends, so that no character is split and a fault can name its line. */
async function* wholeLines(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  const isEnd = (byte: number): boolean => byte === lineFeed || byte === carriageReturn;
  let [open, openBytes, followsReturn] = [[] as Uint8Array[], 0, false];
  for await (const whole of chunks) {
    const chunk: Uint8Array = followsReturn && whole[0] === lineFeed ? whole.subarray(1) : whole;
    if (whole.length > 0) followsReturn = whole.at(-1) === carriageReturn;
    const end = chunk.findLastIndex(isEnd) + 1;
    if (openBytes + (end > 0 ? chunk.findIndex(isEnd) : chunk.length) > limits.fileBytes)
      throw new FileProblem("too-large", "it is longer than the limit of 32 MB");
    if (end > 0) {
      yield joined([...open, chunk.subarray(0, end)]);
      [open, openBytes] = [[], 0];
    }
    if (end < chunk.length) open.push(chunk.subarray(end));
    openBytes += chunk.length - end;
  }
  if (openBytes > 0) yield joined([...open, Uint8Array.of(lineFeed)]);
}

/** A file's lines without line ends or a BOM. They come in batches, since an `await` for each line would be slow. */
export async function* lineBatchesOf(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<string[]> {
  const decoder = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
  let count = 0;
  const linesIn = (bytes: Uint8Array): string[] => {
    const text = decoder.decode(bytes);
    const lines = text.split(text.includes("\r") ? /\r\n?|\n/ : "\n").slice(0, -1);
    if (count === 0 && lines[0]?.startsWith("\ufeff")) lines[0] = lines[0].slice(1);
    count += lines.length;
    return lines;
  };
  try {
    for await (const bytes of wholeLines(asUtf8(chunks))) {
      let batch: string[] | undefined;
      try {
        batch = linesIn(bytes);
      } catch {
        yield linesIn(soundLinesOf(bytes));
      }
      if (!batch) throw notText();
      yield batch;
    }
  } catch (error) {
    throw error instanceof FileProblem ? new FileProblem(error.kind, error.message, error.hint, count + 1) : error;
  }
}

/** The lines before the first line that is not valid UTF-8. */
function soundLinesOf(bytes: Uint8Array): Uint8Array {
  const mended = new TextEncoder().encode(new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes));
  const sound = bytes.subarray(
    0,
    bytes.findIndex((byte, at) => byte !== mended[at]),
  );
  return sound.subarray(0, Math.max(sound.lastIndexOf(lineFeed), sound.lastIndexOf(carriageReturn)) + 1);
}
