import { type Api, paginate } from "./api.ts";
import { failure } from "./errors.ts";
import type { Log } from "./log.ts";
import type { ProjectKey } from "./projects.ts";

/** The ticket's number. @integer @minimum 1 */
type Id = number;

type State = "open" | "closed";

type Priority = "low" | "normal" | "high";

export interface Ticket {
  id: number;
  project: string;
  state: State;
  priority: Priority;
  title: string;
  body: string;
  author: { login: string };
  comments: string[];
}

interface Filter {
  /** Only this project's tickets. */
  project?: ProjectKey;
  /** Only tickets in this state. */
  state?: State | "all";
  /** The most tickets to list. @integer @minimum 1 */
  limit?: number;
}

/**
 * List tickets, newest first.
 * @alias ls
 * @columns id project state title author.login
 * @effect read
 */
export async function* list(api: Api, log: Log, { project, state = "open", limit = 30 }: Filter = {}) {
  const query = new URLSearchParams({ state, ...(project && { project }) });
  let count = 0;
  for await (const ticket of paginate<Ticket>(api, `/tickets?${query}`)) {
    yield ticket;
    if (++count === limit) return;
  }
  if (count === 0) log.info("No tickets match.");
}

/**
 * Show a ticket.
 * @columns id title state priority author.login body comments
 * @effect read
 */
export function show(api: Api, id: Id) {
  return api<Ticket>("GET", `/tickets/${id}`);
}

/**
 * Open a ticket.
 * @param title The problem, in one line. @prompt Title? @minLength 3
 * @param project Where it belongs. @flag @prompt Project?
 * @param priority How urgent it is. @prompt Priority?
 * @param body The details.
 * @columns id project priority title
 * @effect write
 */
export function create(api: Api, title: string, project: ProjectKey, priority: Priority = "normal", body = "") {
  return api<Ticket>("POST", "/tickets", { title, project, priority, body });
}

interface Changes {
  /** The new title. @minLength 3 */
  title?: string;
  /** Close or reopen the ticket. */
  state?: State;
  /** The new priority. */
  priority?: Priority;
}

/**
 * Change a ticket.
 * @param changes @flatten @noConfig
 * @envPrefix off
 * @columns id state priority title
 * @effect write
 */
export function edit(api: Api, id: Id, changes: Changes = {}) {
  return api<Ticket>("PATCH", `/tickets/${id}`, changes);
}

/**
 * Comment on a ticket.
 * @param text What to say.
 * @effect write
 */
export async function comment(api: Api, log: Log, id: Id, text: string) {
  await api("POST", `/tickets/${id}/comments`, { text });
  log.info(`Commented on #${id}.`);
}

/**
 * Delete a ticket for good.
 * @confirm Delete ticket {id}?
 * @param dryRun Only say what would happen. @implies yes
 * @param force Delete an open ticket too, without asking. @implies yes @noMcp
 */
async function remove(api: Api, log: Log, id: Id, dryRun = false, force = false) {
  const { title, state } = await show(api, id);
  if (state === "open" && !force) throw failure(`#${id} is still open.`, "Close it first, or add --force.");
  if (dryRun) return `Would delete #${id}: ${title}`;
  await api("DELETE", `/tickets/${id}`);
  log.info(`Deleted #${id}.`);
}

export { remove as delete };
