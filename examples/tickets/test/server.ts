import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import type { Ticket } from "../src/tickets.ts";

const pageSize = 3;

const users = new Map([
  ["Bearer demo-token", "demo"],
  ["Bearer admin-token", "admin"],
]);

const projects = [
  { key: "web", name: "Web shop" },
  { key: "api", name: "Public API" },
  { key: "docs", name: "Documentation" },
];

function firstTickets(): Ticket[] {
  const rows = [
    ["web", "closed", "Logo is blurry"],
    ["api", "open", "Searching for a name with an apostrophe answers 500 instead of an empty list"],
    ["docs", "open", "Explain rate limits"],
    ["web", "closed", "Cart forgets its items"],
    ["api", "open", "Webhooks fire twice"],
    ["web", "open", "Checkout is slow"],
    ["web", "open", "Add a dark theme"],
  ] as const;
  return rows.map(([project, state, title], index) => ({
    id: index + 1,
    project,
    state,
    priority: "normal",
    title,
    body: "Reported by a customer.",
    author: { login: index % 2 ? "admin" : "demo" },
    comments: [],
  }));
}

/** Starts a ticket server on a free loopback port. It keeps its tickets in memory. @internal */
export async function startServer() {
  const tickets = new Map(firstTickets().map((ticket) => [ticket.id, ticket]));
  const requests: string[] = [];
  let lastId = tickets.size;

  function page(query: URLSearchParams) {
    const matching = [...tickets.values()]
      .filter(({ state }) => [state, "all"].includes(query.get("state") ?? "all"))
      .filter(({ project }) => project === (query.get("project") ?? project))
      .reverse();
    const number = Number(query.get("page") ?? 1);
    query.set("page", String(number + 1));
    const end = number * pageSize;
    return { items: matching.slice(end - pageSize, end), next: end < matching.length ? `/tickets?${query}` : null };
  }

  /** The status, with JSON for a success and plain text for an error. */
  function answer(method: string, url: URL, login: string, body: Ticket & { text: string }): [number, unknown] {
    const id = /\d+/.exec(url.pathname)?.[0];
    const route = `${method} ${url.pathname.replace(/\d+/, ":id")}`;
    if (route === "GET /me") return [200, { login }];
    if (route === "GET /projects") return [200, projects];
    if (route === "GET /tickets") return [200, page(url.searchParams)];
    if (route === "POST /tickets") {
      if (!projects.some(({ key }) => key === body.project)) return [404, `There is no project "${body.project}".`];
      tickets.set(++lastId, { ...body, id: lastId, state: "open", author: { login }, comments: [] });
      return [201, tickets.get(lastId)];
    }
    const ticket = tickets.get(Number(id));
    if (!ticket) return [404, id ? `There is no ticket ${id}.` : "There is no such address."];
    if (route === "PATCH /tickets/:id") Object.assign(ticket, body);
    if (route === "POST /tickets/:id/comments") ticket.comments.push(body.text);
    if (route === "DELETE /tickets/:id") tickets.delete(ticket.id);
    return [200, ticket];
  }

  const server = createServer(async (request, response) => {
    const { method = "GET", url: path = "/", headers } = request;
    requests.push(`${method} ${path}`);
    const login = users.get(headers.authorization ?? "");
    const body = JSON.parse((await text(request)) || "{}");
    const [status, result] = login ? answer(method, new URL(path, url), login, body) : [401, "The token is not valid."];
    response.writeHead(status).end(status < 400 ? JSON.stringify(result) : result);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return { url, tickets, requests, close: () => void server.close().closeAllConnections() };
}

/** Serve sample tickets until Ctrl-C. */
export default async function serve() {
  const { url } = await startServer();
  return `Log in with: TIX_TOKEN=demo-token tix auth login ${url}`;
}
