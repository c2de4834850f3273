/**
 * A client for an issue tracker.
 * @formats settings
 * @envPrefix ISSUES
 * @module
 */

interface Issue {
  id: number;
  title: string;
  state: "open" | "closed";
  owner: { login: string; team: string };
}

/**
 * List the issues, as their pages arrive.
 * @columns id title owner.login
 * @effect read
 * @example issues list
 * @example issues list --format csv --fields id,state --no-header
 */
export async function* list(state?: Issue["state"]) {
  for (let page = 0; ; page++) {
    const found = await fetchPage(page);
    if (found.length === 0) return;
    yield* found.filter((issue) => !state || issue.state === state);
  }
}

/**
 * Show one issue.
 * @param id @prompt Which issue? @complete ids
 * @columns title state owner.team
 * @effect read
 * @example issues show
 * @example issues show 99
 */
export function show(id: number): Issue {
  const issue = stored.find((one) => one.id === id);
  if (issue) return issue;
  const hint = "`issues list` shows them all.";
  throw Object.assign(new Error(`There is no issue ${id}.`), { hint });
}

/**
 * Close an issue.
 * @param id @complete ids
 * @param dryRun Only say what would happen. @implies yes
 * @confirm Close issue {id}?
 * @noMcp
 * @example issues close 2 --dry-run
 */
export function close(id: number, dryRun = false) {
  return `${dryRun ? "Would close" : "Closed"} "${show(id).title}".`;
}

export function ids() {
  return stored.map(({ id, title }) => ({
    value: String(id),
    description: title,
  }));
}

// The playground has no network, so this stands in for the server.
const stored = [
  "Login times out",
  "Add a dark theme",
  "Export drops rows",
  "Search is slow",
  "Typo in footer",
  "Crash on upload",
].map(
  (title, at): Issue => ({
    id: at + 1,
    title,
    state: at % 3 === 2 ? "closed" : "open",
    owner: at % 2 ? { login: "bob", team: "web" } : { login: "ada", team: "api" },
  }),
);

async function fetchPage(page: number) {
  await new Promise((resume) => setTimeout(resume, 250));
  return stored.slice(page * 2, page * 2 + 2);
}
