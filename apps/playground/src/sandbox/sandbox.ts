import runner from "virtual:runner";
import frameDocument from "./frame.html?raw";
import {
  type FromSandbox,
  interruptedStatus,
  type LineRequest,
  type Pipes,
  type SandboxJob,
  type TabCandidate,
  type ToSandbox,
} from "./protocol.js";

export interface JobResult {
  status: number;
  candidates: TabCandidate[];
  written: [name: string, content: Uint8Array][];
}

/** The terminal, as a job sees it. */
export interface Tty {
  /** Calls `drawn` once the output is on the screen. */
  write(output: string | Uint8Array, drawn?: () => void): void;
  /** Undefined at the end of the input. */
  readLine(request: LineRequest): Promise<string | undefined>;
}

/** How long an interrupted handler may clean up before its worker is ended. */
const graceMs = 750;
const startLimitMs = 20_000;

const interrupted: JobResult = { status: interruptedStatus, candidates: [], written: [] };
const lossNote = "\n[The last output came too fast to show, and was lost when the run was stopped]\n";

/** A worker in a frame with an opaque origin and no network. The only way to the page is one message port. */
class Sandbox {
  private readonly frame = document.createElement("iframe");
  private readonly channel = new MessageChannel();
  private readonly ready: Promise<boolean>;

  constructor() {
    this.frame.hidden = true;
    this.frame.title = "Sandbox";
    this.frame.setAttribute("sandbox", "allow-scripts");
    this.frame.srcdoc = frameDocument;
    // An opaque origin has no name, so the target must be "*".
    const start = (): void => this.frame.contentWindow?.postMessage(runner, "*", [this.channel.port2]);
    this.frame.addEventListener("load", start, { once: true });
    this.ready = new Promise((resolve) => {
      this.channel.port1.onmessage = () => resolve(true);
      setTimeout(resolve, startLimitMs, false);
    });
    document.body.append(this.frame);
  }

  async perform(job: SandboxJob, pipes: Pipes, tty: Tty, signal: AbortSignal): Promise<JobResult> {
    if (!(await this.ready))
      throw new Error("The sandbox did not start. This browser may not allow workers in frames.");
    if (signal.aborted) return interrupted;
    const result = await this.converse(job, pipes, tty, signal);
    this.channel.port1.onmessage = null;
    return result;
  }

  close(): void {
    this.channel.port1.onmessage = null;
    this.channel.port1.close();
    // The worker ends with its frame, whatever it is doing.
    this.frame.remove();
  }

  private converse(job: SandboxJob, pipes: Pipes, tty: Tty, signal: AbortSignal): Promise<JobResult> {
    const send = (message: ToSandbox, ports: MessagePort[] = []): void =>
      this.channel.port1.postMessage(message, ports);
    let isHolding = false;
    return new Promise((resolve) => {
      // User code shares the worker with our code, so every message is validated.
      this.channel.port1.onmessage = ({ data }: MessageEvent<FromSandbox | null>) => {
        isHolding = data?.kind === "holding";
        if (data?.kind === "output" && data.bytes instanceof Uint8Array)
          tty.write(data.bytes, () => send({ kind: "drawn" }));
        if (data?.kind === "read-line")
          void tty.readLine(asLineRequest(data.request)).then((text) => send({ kind: "line", text }));
        if (data?.kind === "done") {
          const [candidates, written] = [asCandidates(data.candidates), asFiles(data.written)];
          resolve({ status: Number(data.status) & 255, candidates, written });
        }
      };
      const giveUp = (): void => {
        if (isHolding) tty.write(lossNote);
        resolve(interrupted);
      };
      signal.addEventListener("abort", () => {
        send({ kind: "interrupt" });
        setTimeout(giveUp, graceMs);
      });
      const ports = [pipes.input, pipes.output].filter((port) => port !== undefined);
      send({ kind: "job", job, pipes }, ports);
    });
  }
}

function asLineRequest(value: unknown): LineRequest {
  const { isSecret, choices, isMultiple } = Object(value);
  return { isSecret: isSecret === true, choices: asCandidates(choices), isMultiple: isMultiple === true };
}

function asCandidates(value: unknown): TabCandidate[] {
  const candidates: TabCandidate[] = Array.isArray(value) ? value.filter((one) => typeof one?.value === "string") : [];
  return candidates.map(({ value, description }) => ({ value, description: description && String(description) }));
}

function asFiles(value: unknown): JobResult["written"] {
  return Array.isArray(value)
    ? value.filter((one) => typeof one?.[0] === "string" && one[1] instanceof Uint8Array)
    : [];
}

/** Started in advance, so that the next job does not wait for it. */
let spare = new Sandbox();

/** Runs the jobs concurrently, each in its own sandbox, with each job's output piped into the next. */
export async function performJobs(jobs: SandboxJob[], tty: Tty, signal: AbortSignal): Promise<JobResult[]> {
  const pipes = jobs.slice(1).map(() => new MessageChannel());
  const started = jobs.map((job, index) => {
    const sandbox = spare;
    spare = new Sandbox();
    const ends = { input: pipes[index - 1]?.port2, output: pipes[index]?.port1 };
    return { sandbox, result: sandbox.perform(job, ends, tty, signal) };
  });
  try {
    return await Promise.all(started.map(({ result }) => result));
  } finally {
    // Close only after all jobs end, since a finished job's piped data may still be in transit.
    for (const { sandbox } of started) sandbox.close();
  }
}
