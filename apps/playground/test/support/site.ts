import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer, type RequestListener } from "node:http";
import { extname, join } from "node:path";
import { fileURLToPath } from "node:url";

export const dist = fileURLToPath(new URL("../../dist", import.meta.url));

const subPath = "/some/sub-path/";
const types = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
  ".woff2": "font/woff2",
};

export async function listen(listener: RequestListener) {
  const server = createServer(listener).listen(0, "127.0.0.1");
  await once(server, "listening");
  const close = () => {
    server.closeAllConnections();
    server.close();
  };
  return { server, origin: `http://127.0.0.1:${server.address().port}`, close };
}

/** The built site on the plainest of static hosts, below a sub-path. */
export async function serveSite() {
  const { origin, close } = await listen(async (request, response) => {
    const { pathname } = new URL(request.url, origin);
    const file = join(dist, pathname.slice(subPath.length) || "index.html");
    const content = pathname.startsWith(subPath) && (await readFile(file).catch(() => undefined));
    if (content) response.writeHead(200, { "content-type": types[extname(file)] ?? "text/plain" }).end(content);
    else response.writeHead(404).end();
  });
  return { url: origin + subPath, close };
}
