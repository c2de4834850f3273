export const mostRequestBytes = 10 * 2 ** 20;

/**
 * Splits the client's bytes into lines. For an overlong line it keeps only the id, so that the request gets an error.
 */
export class RequestLines {
  readonly #onLine: (line: Buffer) => void;
  readonly #onTooLong: (id: string | number | undefined) => void;
  #pieces: Buffer[] = [];
  #length = 0;
  #outline?: TopLevelOutline;

  constructor(onLine: (line: Buffer) => void, onTooLong: (id: string | number | undefined) => void) {
    this.#onLine = onLine;
    this.#onTooLong = onTooLong;
  }

  write(chunk: Buffer): void {
    for (let start = 0; start < chunk.length; ) {
      const lineBreak = chunk.indexOf("\n", start);
      const end = lineBreak === -1 ? chunk.length : lineBreak + 1;
      this.#add(chunk.subarray(start, end));
      if (lineBreak !== -1) this.#endLine();
      start = end;
    }
  }

  #add(piece: Buffer): void {
    this.#pieces.push(piece);
    this.#length += piece.length;
    if (this.#length <= mostRequestBytes) return;
    this.#outline ??= new TopLevelOutline();
    for (const one of this.#pieces.splice(0)) this.#outline.read(one);
  }

  #endLine(): void {
    const [outline, line] = [this.#outline, Buffer.concat(this.#pieces.splice(0))];
    [this.#outline, this.#length] = [undefined, 0];
    if (outline) this.#onTooLong(outline.id());
    else this.#onLine(line);
  }
}

const longestOutline = 4096;

/** A JSON object with its nested objects and lists emptied. Needed because some clients write the id last. */
class TopLevelOutline {
  #text = "";
  #depth = 0;
  #isInString = false;
  #isEscaped = false;

  read(bytes: Buffer): void {
    for (const character of bytes.toString("latin1")) {
      const depthBefore = this.#depth;
      if (this.#isEscaped) this.#isEscaped = false;
      else if (character === '"') this.#isInString = !this.#isInString;
      else if (this.#isInString) this.#isEscaped = character === "\\";
      else if (character === "{" || character === "[") this.#depth++;
      else if (character === "}" || character === "]") this.#depth--;
      if (Math.min(depthBefore, this.#depth) <= 1 && this.#text.length < longestOutline) this.#text += character;
    }
  }

  id(): string | number | undefined {
    try {
      const { id } = JSON.parse(Buffer.from(this.#text, "latin1").toString());
      return typeof id === "string" || typeof id === "number" ? id : undefined;
    } catch {
      return undefined;
    }
  }
}
