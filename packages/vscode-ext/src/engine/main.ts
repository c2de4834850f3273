// The worker thread. The extractor and the runtime both live here, away from the extension host and the webview.
import { fileURLToPath } from "node:url";
import { parentPort } from "node:worker_threads";
import type { Reply, RequestName } from "../protocol.js";
import { createHandlers } from "./handlers.js";

const handlers = createHandlers({
  libFolder: fileURLToPath(new URL("../types/lib", import.meta.url)),
  nodeTypesFolder: fileURLToPath(new URL("../types/node_modules/@types", import.meta.url)),
});

parentPort?.on("message", async ({ method, request }: { method: RequestName; request: never }) => {
  let reply: Reply;
  try {
    reply = { answer: await handlers[method](request) };
  } catch (error) {
    reply = { failure: (error as Error).stack ?? String(error) };
  }
  parentPort?.postMessage(reply);
});
