import { PassThrough, type Readable, type Writable } from "node:stream";
import { type JSONRPCMessage, ProtocolErrorCode } from "@modelcontextprotocol/server";
import { StdioServerTransport } from "@modelcontextprotocol/server/stdio";
import { isJsonObject } from "@sigline/spec/model";
import { mostRequestBytes, RequestLines } from "./request-lines.js";

/** The SDK's transport, extended to repair a call's arguments and to keep answering after the client closes stdin. */
export class Transport extends StdioServerTransport {
  /** Settles when the transport can no longer be used. */
  readonly closed: Promise<void>;
  #onClosed = (): void => {};
  readonly #input: Readable;
  readonly #lines: PassThrough;

  constructor(input: Readable, output: Writable) {
    const lines = new PassThrough();
    // The SDK would close the transport at its own limit.
    super(lines, output, { maxBufferSize: Number.POSITIVE_INFINITY });
    [this.#input, this.#lines] = [input, lines];
    this.closed = new Promise((resolve) => {
      this.#onClosed = resolve;
    });
  }

  override async start(): Promise<void> {
    const deliver = this.onmessage;
    this.onmessage = (message) => {
      if (this.#mend(message)) deliver?.(message);
    };
    await super.start();
    const lines = new RequestLines(
      (line) => this.#pass(line),
      (id) => this.#refuseSize(id),
    );
    this.#input.on("data", (chunk: Buffer) => lines.write(chunk));
  }

  override async close(): Promise<void> {
    await super.close();
    this.#onClosed();
  }

  #pass(line: Buffer): void {
    // The SDK silently skips a line that is not JSON, which would confuse someone typing by hand.
    if (/^[ \t]*[^\s{]/.test(line.toString("latin1", 0, 200))) this.onerror?.(new SyntaxError());
    this.#lines.write(line);
  }

  #refuseSize(id: string | number | undefined): void {
    const message = `The request is larger than ${mostRequestBytes / 2 ** 20} MB. Send less, or put the data in a file.`;
    if (id === undefined) this.onerror?.(new Error(message));
    else this.send({ jsonrpc: "2.0", id, error: { code: ProtocolErrorCode.InvalidRequest, message } }).catch(() => {});
  }

  /** Models send `null` for no arguments, or an object as JSON text. Returns false after answering with an error. */
  #mend(message: JSONRPCMessage): boolean {
    if (!("id" in message) || !("method" in message) || message.method !== "tools/call" || !message.params) return true;
    const sent = message.params.arguments;
    message.params.arguments = (typeof sent === "string" ? parsed(sent) : sent) ?? {};
    if (isJsonObject(message.params.arguments)) return true;
    const error = { code: ProtocolErrorCode.InvalidParams, message: "The arguments must be an object." };
    this.send({ jsonrpc: "2.0", id: message.id, error }).catch(() => {});
    return false;
  }
}

function parsed(text: string): unknown {
  try {
    return JSON.parse(text.trim() || "null");
  } catch {
    return text;
  }
}
