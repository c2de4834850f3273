import type { CommandEntry } from "../protocol.js";
import { byId, element } from "./dom.js";

interface TreeRow {
  path: string[];
  name: string;
  node: HTMLElement;
  isGroup: boolean;
}

const keyOf = (path: string[]): string => JSON.stringify(path);
const groupsAbove = (path: string[]): string[] => path.map((_, depth) => keyOf(path.slice(0, depth)));

/** The command tree. It is one stop for Tab, and has the keys of VS Code's own trees. */
export class Tree {
  private readonly node = byId("tree");
  private readonly collapsed = new Set<string>();
  private rows: TreeRow[] = [];
  private drawn = "";
  private selected?: TreeRow;

  constructor(private readonly actions: { select(path: string[]): void; reveal(path: string[]): void }) {
    this.node.addEventListener("keydown", (event) => {
      if (!event.ctrlKey && !event.metaKey && !event.altKey && this.press(event.key)) event.preventDefault();
    });
  }

  show(name: string, commands: CommandEntry[], command: string[]): void {
    this.node.hidden = commands.length < 2;
    // Most edits change a usage line at most, which no row shows.
    const drawing = JSON.stringify([name, commands], (key, value) => (key === "usage" ? undefined : value));
    if (drawing !== this.drawn) {
      this.drawn = drawing;
      this.rows = commands.map((entry, index) => this.rowOf(entry, index, name, commands[index + 1]));
      this.node.replaceChildren(...this.rows.map(({ node }) => node));
    }
    const row = this.rows.find(({ path }) => keyOf(path) === keyOf(command));
    if (row && row !== this.selected) this.mark(row);
  }

  private rowOf(entry: CommandEntry, index: number, rootName: string, next: CommandEntry | undefined): TreeRow {
    const { path, summary, hidden, deprecated, readiness } = entry;
    const name = path.at(-1) ?? rootName;
    const isGroup = (next?.path.length ?? 0) > path.length;
    const note = readiness === "unavailable" ? "unavailable" : deprecated ? "deprecated" : hidden ? "hidden" : "";
    const twistie = element("span", "twistie");
    const node = element("div", `row ${note}`, twistie, element("span", "name", name));
    node.id = `command-${index}`;
    node.role = "treeitem";
    node.ariaLevel = String(path.length + 1);
    node.ariaLabel = note ? `${name}, ${note}` : name;
    node.title = [summary, note && `(${note})`].filter(Boolean).join(" ");
    node.style.setProperty("--depth", String(path.length));
    const row = { path, name, node, isGroup };
    node.addEventListener("click", ({ target }) => {
      this.select(row);
      if (target === twistie && isGroup) this.fold(row, !this.collapsed.has(keyOf(path)));
    });
    node.addEventListener("dblclick", ({ target }) => target !== twistie && this.actions.reveal(path));
    return row;
  }

  private press(key: string): boolean {
    const row = this.selected;
    if (!row) return false;
    const visible = this.rows.filter(({ node }) => !node.hidden);
    const at = visible.indexOf(row);
    const isOpen = row.isGroup && !this.collapsed.has(keyOf(row.path));
    if (key === "Enter") this.actions.reveal(row.path);
    else if (key === "ArrowDown" || (key === "ArrowRight" && isOpen)) this.select(visible[at + 1]);
    else if (key === "ArrowUp") this.select(visible[at - 1]);
    else if (key === "Home" || key === "End") this.select(visible.at(key === "Home" ? 0 : -1));
    else if (key === "ArrowRight") this.fold(row, false);
    else if (key === "ArrowLeft" && isOpen) this.fold(row, true);
    else if (key === "ArrowLeft") this.select(visible.find(({ path }) => keyOf(path) === keyOf(row.path.slice(0, -1))));
    else if (key.length === 1)
      this.select([...visible.slice(at + 1), ...visible].find(({ name }) => name.startsWith(key.toLowerCase())));
    else return false;
    return true;
  }

  private select(row: TreeRow | undefined): void {
    if (!row) return;
    this.mark(row);
    this.actions.select(row.path);
  }

  private mark(row: TreeRow): void {
    if (this.selected) this.selected.node.ariaSelected = "false";
    this.selected = row;
    row.node.ariaSelected = "true";
    this.node.setAttribute("aria-activedescendant", row.node.id);
    for (const key of groupsAbove(row.path)) this.collapsed.delete(key);
    this.applyFolds();
    row.node.scrollIntoView({ block: "nearest" });
  }

  private fold(row: TreeRow, shut: boolean): void {
    if (shut) this.collapsed.add(keyOf(row.path));
    else this.collapsed.delete(keyOf(row.path));
    this.applyFolds();
  }

  private applyFolds(): void {
    for (const { path, node, isGroup } of this.rows) {
      node.hidden = groupsAbove(path).some((key) => this.collapsed.has(key));
      if (isGroup) node.ariaExpanded = String(!this.collapsed.has(keyOf(path)));
    }
  }
}
