import runner from "virtual:runner";
import frameDocument from "./frame.html?raw";
import { type Candidate, type FromSandbox, interruptedStatus, type Job, type ToSandbox } from "./protocol.js";

export interface JobResult {
  status: number;
  candidates: Candidate[];
}

/** Shows output, and calls `drawn` once it is on the screen. */
export type OutputSink = (bytes: Uint8Array, drawn: () => void) => void;

/** How long an interrupted handler may clean up before its worker is ended. */
const graceMs = 750;
const startLimitMs = 20_000;

/** A worker in a frame with an opaque origin and no network. The only way in or out is one message port. */
class Sandbox {
  private readonly frame = document.createElement("iframe");
  private readonly channel = new MessageChannel();
  private readonly ready: Promise<boolean>;

  constructor() {
    this.frame.hidden = true;
    this.frame.title = "Sandbox";
    this.frame.setAttribute("sandbox", "allow-scripts");
    this.frame.srcdoc = frameDocument;
    // An opaque origin has no name to address it by.
    const start = (): void => this.frame.contentWindow?.postMessage(runner, "*", [this.channel.port2]);
    this.frame.addEventListener("load", start, { once: true });
    this.ready = new Promise((resolve) => {
      this.channel.port1.onmessage = () => resolve(true);
      setTimeout(resolve, startLimitMs, false);
    });
    document.body.append(this.frame);
  }

  async perform(job: Job, sink: OutputSink, signal: AbortSignal): Promise<JobResult> {
    try {
      if (!(await this.ready))
        throw new Error("The sandbox did not start. This browser may not allow workers in frames.");
      return signal.aborted ? { status: interruptedStatus, candidates: [] } : await this.converse(job, sink, signal);
    } finally {
      this.channel.port1.onmessage = null;
      this.channel.port1.close();
      // The worker ends with its frame, whatever it is doing.
      this.frame.remove();
    }
  }

  private converse(job: Job, sink: OutputSink, signal: AbortSignal): Promise<JobResult> {
    const send = (message: ToSandbox): void => this.channel.port1.postMessage(message);
    return new Promise((resolve) => {
      // The user's code shares the worker with ours, so no message is taken on trust.
      this.channel.port1.onmessage = ({ data }: MessageEvent<FromSandbox | null>) => {
        if (data?.kind === "output" && data.bytes instanceof Uint8Array)
          sink(data.bytes, () => send({ kind: "drawn" }));
        if (data?.kind === "done")
          resolve({ status: Number(data.status) & 255, candidates: asCandidates(data.candidates) });
      };
      signal.addEventListener("abort", () => {
        send({ kind: "interrupt" });
        setTimeout(resolve, graceMs, { status: interruptedStatus, candidates: [] });
      });
      send({ kind: "job", job });
    });
  }
}

function asCandidates(value: unknown): Candidate[] {
  const candidates: Candidate[] = Array.isArray(value) ? value.filter((one) => typeof one?.value === "string") : [];
  return candidates.map(({ value, description }) => ({ value, description: description && String(description) }));
}

/** Started ahead, so that the next job does not wait for it. */
let spare = new Sandbox();

/** Does the job in a sandbox of its own. */
export function performJob(job: Job, sink: OutputSink, signal: AbortSignal): Promise<JobResult> {
  const sandbox = spare;
  spare = new Sandbox();
  return sandbox.perform(job, sink, signal);
}
