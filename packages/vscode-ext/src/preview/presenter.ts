import { basename } from "node:path";
import { quoteWord } from "@sigline/runtime/shell";
import type { Diagnostic } from "@sigline/spec";
import type { Engine } from "../engine/client.js";
import { Latest } from "../logic/latest.js";
import { samePath } from "../logic/places.js";
import type { AnalysedCli, CliText, LineAttempt, Page, PreviewView } from "../protocol.js";
import type { Preview, PreviewNotice, ToWebview } from "./messages.js";

export interface PreviewSubject {
  source: string;
  /** The last valid analysis. */
  cli?: AnalysedCli;
  isStale: boolean;
  diagnostics: Diagnostic[];
}

interface PreviewLayout {
  view: PreviewView;
  columns: number;
}

/** Works out what the webview shows, whenever the CLI, the chosen command, the layout or the typed line changes. */
export class Presenter {
  command: string[] = [];
  pageText = "";
  private subject?: PreviewSubject;
  private layout?: PreviewLayout;
  private typed = { line: "", caret: 0 };
  private wantsTryBox = false;

  private readonly page = new Latest<Page | undefined>({
    compute: () => this.renderPage(),
    deliver: (page) => this.showPage(page),
    fail: ({ message }) => this.showPage({ content: [{ tag: "p", children: [message] }], text: message }),
  });

  private readonly attempt = new Latest<LineAttempt | undefined>({
    compute: () => this.tryLine(),
    deliver: (attempt) => this.showAttempt(attempt),
    fail: ({ message }) => this.showAttempt({ verdict: "refused", headlines: [message], content: [], completions: [] }),
  });

  constructor(
    private readonly engine: Pick<Engine, "ask">,
    private readonly post: (message: ToWebview) => void,
  ) {}

  present(subject: PreviewSubject, command?: string[]): void {
    const isNewSpec = subject.cli?.spec !== this.subject?.cli?.spec;
    const wanted = command ?? (subject.source === this.subject?.source ? this.command : []);
    this.subject = subject;
    this.command = subject.cli ? nearestCommand(subject.cli, wanted) : wanted;
    this.page.request();
    if (isNewSpec) this.attempt.request();
  }

  select(command: string[]): void {
    if (this.subject && !samePath(command, this.command)) this.present(this.subject, command);
  }

  setLayout(layout: PreviewLayout): void {
    this.layout = layout;
    this.page.request();
    this.attempt.request();
  }

  setLine({ line, caret }: { line: string; caret: number }): void {
    this.typed = { line, caret };
    this.attempt.request();
  }

  focusTryBox(): void {
    this.wantsTryBox = true;
    this.page.request();
  }

  dispose(): void {
    this.page.cancel();
    this.attempt.cancel();
  }

  private get cliText(): CliText | undefined {
    const cli = this.subject?.cli;
    return cli && { spec: cli.spec, version: cli.version };
  }

  private async renderPage(): Promise<Page | undefined> {
    const { cliText: cli, command, layout } = this;
    return cli && layout && this.engine.ask("page", { cli, command, view: layout.view, columns: layout.columns });
  }

  private async tryLine(): Promise<LineAttempt | undefined> {
    const { cliText: cli, layout } = this;
    return cli && layout && this.engine.ask("tryLine", { cli, ...this.typed });
  }

  private showPage(page: Page | undefined): void {
    if (!this.subject || !this.layout) return;
    const { source, cli, isStale, diagnostics } = this.subject;
    // Before the first analysis, the webview's own placeholder is all there is to show.
    if (!cli && !isStale) return;
    const preview: Preview = { source, fileName: basename(source), isStale, notices: noticesOf(diagnostics, isStale) };
    if (cli && page) {
      const { command, layout } = this;
      preview.shown = { name: cli.name, commands: cli.commands, command, view: layout.view, content: page.content };
    }
    this.pageText = page?.text ?? "";
    this.post({ kind: "show", preview });
    if (this.wantsTryBox) this.post({ kind: "try", start: this.command.map((word) => `${quoteWord(word)} `).join("") });
    this.wantsTryBox = false;
  }

  private showAttempt(attempt: LineAttempt | undefined): void {
    if (attempt) this.post({ kind: "attempt", ...this.typed, attempt });
  }
}

/** The command at `path`, or the nearest group above it that still exists. */
function nearestCommand(cli: AnalysedCli, path: string[]): string[] {
  const exists = path.length === 0 || cli.commands.some((entry) => samePath(entry.path, path));
  return exists ? path : nearestCommand(cli, path.slice(0, -1));
}

function noticesOf(diagnostics: Diagnostic[], isStale: boolean): PreviewNotice[] {
  const relevant = isStale ? diagnostics.filter(({ severity }) => severity === "error") : diagnostics;
  const notices = relevant.map(({ severity, message, location }) => ({ severity, message, location }));
  // Two commands that share a type give the same warnings. Only the first few are shown, so notes come last.
  const distinct = [...new Map(notices.map((notice) => [JSON.stringify(notice), notice])).values()];
  return distinct.sort((a, b) => Number(a.severity === "note") - Number(b.severity === "note"));
}
