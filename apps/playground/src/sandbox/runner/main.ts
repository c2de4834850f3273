// The sandbox's worker. It does one job, and the page then throws it away.
import type { FromSandbox, ToSandbox } from "../protocol.js";
import { Outbox } from "./outbox.js";
import { type PageConnection, perform } from "./perform.js";

addEventListener("message", ({ ports }) => serve(ports[0] as MessagePort), { once: true });

function serve(port: MessagePort): void {
  const send = (message: FromSandbox): void => port.postMessage(message);
  const outbox = new Outbox(
    (bytes) => send({ kind: "output", bytes }),
    () => send({ kind: "holding" }),
  );
  const interruption = new AbortController();
  const readers: ((text: string | undefined) => void)[] = [];
  const page: PageConnection = {
    signal: interruption.signal,
    write: (chunk) => outbox.write(chunk),
    readLine(request) {
      outbox.flush();
      send({ kind: "read-line", request });
      return new Promise((resolve) => readers.push(resolve));
    },
    done(result) {
      outbox.flush();
      send({ kind: "done", ...result });
    },
  };

  port.onmessage = ({ data }: MessageEvent<ToSandbox>) => {
    if (data.kind === "job") void perform(data.job, data.pipes, page);
    else if (data.kind === "drawn") outbox.onDrawn();
    else if (data.kind === "line") readers.shift()?.(data.text);
    else interruption.abort();
  };
  send({ kind: "ready" });
}
